#include "engine/signalling/sip/waiting_invites.h"

namespace slcr {

WaitingInvites::WaitingInvites(const SipSettings &settings, ReplyCache &answers, Services &services)
    : m_answers(answers), m_responder(settings, answers, services, "sip-dips", this)
{}

WaitingInvites::Held WaitingInvites::hold(TransactionId transaction, const Arrival &arrival, const CallWait &wait)
{
    const auto ask = [&] {
        return wait([this, transaction](const WaitResults &results) { resume(transaction, results); });
    };
    const std::scoped_lock lock(m_mutex);
    if (arrival.waitResults)
        return ask() ? Held::Now : Held::No;
    if (const auto found = m_invites.find(transaction); found != m_invites.end()) {
        // The switch may have given up its first port or connection.
        found->second.source = arrival.source;
        found->second.send = arrival.returnPath->forLater();
        return Held::Already;
    }
    // An answer is remembered before its INVITE leaves here, so under the lock a retransmission finds one of them.
    if (m_answers.find(transaction, arrival.time, m_recalled) || m_bytes + arrival.message.size() > maxBytes || !ask())
        return Held::No;
    m_bytes += arrival.message.size();
    m_invites.emplace(transaction, Invite{std::string(arrival.message.data(), arrival.message.size()), arrival.time,
                                          arrival.source, arrival.returnPath->forLater()});
    return Held::Now;
}

void WaitingInvites::resume(TransactionId transaction, const WaitResults &results)
{
    std::unique_lock lock(m_mutex);
    Invite &invite = m_invites.at(transaction);
    const Arrival arrival{
        .message = invite.message, .source = invite.source, .time = invite.time, .waitResults = &results};
    lock.unlock();

    m_reply.clear();
    const auto port = m_responder.respond(*m_responder.context().pin(), arrival, m_reply);
    if (!port) // It waits again.
        return;

    lock.lock();
    const LateReply send = std::move(invite.send);
    m_bytes -= invite.message.size();
    m_invites.erase(transaction);
    lock.unlock();
    send(m_reply.view(), *port);
}

} // namespace slcr
