#include "engine/signalling/sip/waiting_invites.h"

namespace slcr {

WaitingInvites::WaitingInvites(const SipSettings &settings, ReplyCache &answers, Services &services)
    : m_answers(answers), m_source(*services.dips), m_responder(settings, answers, services, "sip-dips", this)
{}

WaitingInvites::Held WaitingInvites::hold(TransactionId transaction, const Arrival &arrival, const CallDips &dips,
                                          const Digits &wanted)
{
    const auto ask = [&] {
        return m_source.ask(wanted, [this, transaction](const Dip &dip) { resume(transaction, dip); });
    };
    const std::scoped_lock lock(m_mutex);
    if (arrival.dips) {
        m_invites.at(transaction).dips = dips;
        return ask() ? Held::Now : Held::No;
    }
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
                                          dips, arrival.source, arrival.returnPath->forLater()});
    return Held::Now;
}

void WaitingInvites::resume(TransactionId transaction, const Dip &dip)
{
    std::unique_lock lock(m_mutex);
    Invite &invite = m_invites.at(transaction);
    invite.dips.add(dip);
    const Arrival arrival{
        .message = invite.message, .source = invite.source, .time = invite.time, .dips = &invite.dips};
    lock.unlock();

    m_reply.clear();
    const auto port = m_responder.respond(*m_responder.context().pin(), arrival, m_reply);
    if (!port) // It waits for another dip.
        return;

    lock.lock();
    const LateReply send = std::move(invite.send);
    m_bytes -= invite.message.size();
    m_invites.erase(transaction);
    lock.unlock();
    send(m_reply.view(), *port);
}

} // namespace slcr
