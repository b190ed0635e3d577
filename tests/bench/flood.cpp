#include "flood.h"

#include <charconv>

namespace slcr::bench {

LoadTotals flood(const LoadPlan &plan, const QueryFile &queries)
{
    using Clock = std::chrono::steady_clock;
    const LoopbackSocket socket(0);
    socket.connectTo(plan.serverPort);
    const RequestWriter writer(socket.port(), plan.serverPort);
    Inbox inbox(plan.inFlight);
    Outbox outbox(plan.inFlight);
    LoadTotals totals;
    const Clock::time_point start = Clock::now();
    const std::string runId = '-' + std::to_string(start.time_since_epoch().count());
    const auto accept = [&](std::string_view reply) {
        std::size_t position = 0;
        const std::string_view callId = callIdOf(reply);
        std::from_chars(callId.begin(), callId.end(), position);
        ++totals.answered;
        ++totals.byStatus[statusCode(reply)];
        totals.wrong += plan.checkAnswers && !contactsBeginWith(reply, queries.at(position).expectedHosts) ? 1 : 0;
    };
    while (totals.sent < plan.count && Clock::now() - start < plan.timeLimit) {
        for (std::size_t index = 0; index < plan.inFlight; ++index, ++totals.sent)
            writer.writeInvite(outbox.add(), queries.at(totals.sent), std::to_string(totals.sent) + runId);
        outbox.send(socket);
        const std::size_t count = inbox.receive(socket, MSG_DONTWAIT);
        for (std::size_t index = 0; index < count; ++index)
            accept(inbox.text(index));
    }
    totals.elapsed = Clock::now() - start;
    totals.lost = totals.sent - totals.answered;

    const Clock::time_point ended = Clock::now();
    constexpr std::string_view afterwards = "afterwards";
    for (bool isAnswered = false; !isAnswered && totals.recovery < plan.replyTimeout;
         totals.recovery = Clock::now() - ended) {
        writer.writeInvite(outbox.add(), queries.at(0), std::string(afterwards) + runId);
        outbox.send(socket);
        for (const auto again = Clock::now() + std::chrono::milliseconds(1); Clock::now() < again;) {
            const std::size_t count = inbox.receive(socket, MSG_DONTWAIT);
            for (std::size_t index = 0; index < count; ++index)
                isAnswered = isAnswered || callIdOf(inbox.text(index)).starts_with(afterwards);
        }
    }
    return totals;
}

} // namespace slcr::bench
