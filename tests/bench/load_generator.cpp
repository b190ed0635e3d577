#include "load_generator.h"

#include <charconv>

namespace slcr::bench {

LoadGenerator::LoadGenerator(const LoadPlan &plan, const QueryFile &queries)
    : m_plan(plan),
      m_queries(queries),
      m_socket(0),
      m_writer(m_socket.port(), plan.serverPort),
      m_inbox(plan.inFlight),
      m_outbox(2 * plan.inFlight),
      m_slots(plan.inFlight),
      // Without this a server would take the next run's queries for retransmissions.
      m_runId(std::to_string(std::chrono::system_clock::now().time_since_epoch().count()))
{
    m_socket.connectTo(plan.serverPort);
}

LoadTotals LoadGenerator::run()
{
    const Clock::time_point start = Clock::now();
    for (;;) {
        const Clock::time_point now = Clock::now();
        const bool inTime = now - start < m_plan.timeLimit;
        for (std::size_t index = 0; index < m_slots.size(); ++index) {
            Slot &slot = m_slots[index];
            if (!slot.callId.empty() && now > slot.deadline) {
                slot.callId.clear();
                ++m_totals.lost;
            }
            if (slot.callId.empty() && inTime && m_totals.sent < m_plan.count)
                startCall(index, now);
        }
        m_outbox.send(m_socket);
        if (m_totals.answered + m_totals.lost == m_totals.sent)
            break;
        // Polls rather than sleeps: the cost of waking this process would be charged to the server.
        const std::size_t count = m_inbox.receive(m_socket, MSG_DONTWAIT);
        for (std::size_t index = 0; index < count; ++index)
            acceptReply(m_inbox.text(index));
    }
    m_totals.elapsed = Clock::now() - start;
    return m_totals;
}

void LoadGenerator::startCall(std::size_t slotIndex, Clock::time_point now)
{
    Slot &slot = m_slots[slotIndex];
    slot.query = m_queries.at(m_plan.firstQuery + m_totals.sent);
    slot.callId.append(std::to_string(slotIndex)).append("-").append(std::to_string(m_totals.sent));
    slot.callId.append("-").append(m_runId);
    slot.deadline = now + m_plan.replyTimeout;
    m_writer.writeInvite(m_outbox.add(), slot.query, slot.callId);
    ++m_totals.sent;
}

void LoadGenerator::acceptReply(std::string_view reply)
{
    const int status = statusCode(reply);
    Slot *slot = slotAwaiting(callIdOf(reply));
    if (status < 200 || !slot)
        return;
    ++m_totals.answered;
    ++m_totals.byStatus[status];
    const std::string_view expected = slot->query.expectedHosts;
    if (m_plan.checkAnswers && !contactsBeginWith(reply, expected) && ++m_totals.wrong == 1)
        m_totals.firstWrongAnswer.append("expected ").append(expected).append(" but got\n").append(reply);
    if (m_plan.sendAcks)
        m_writer.writeAck(m_outbox.add(), slot->query, slot->callId, reply);
    slot->callId.clear();
}

LoadGenerator::Slot *LoadGenerator::slotAwaiting(std::string_view callId)
{
    std::size_t index = m_slots.size();
    std::from_chars(callId.begin(), callId.end(), index);
    return index < m_slots.size() && m_slots[index].callId == callId ? &m_slots[index] : nullptr;
}

} // namespace slcr::bench
