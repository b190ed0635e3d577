#include "engine/signalling/sip/waiting_invites.h"

namespace slcr {

WaitingInvites::WaitingInvites(const SipSettings &settings, ReplyCache &answers, Services &services)
    : m_answers(answers), m_responder(settings, answers, services, "sip-dips", this)
{}

void WaitingInvites::start()
{
    m_thread.start("sip-waiting", std::bind_front(&WaitingInvites::run, this));
}

WaitingInvites::Held WaitingInvites::hold(const Key &key, const Arrival &arrival, DeferredReply trying,
                                          const CallWait &wait)
{
    InviteTransactions::Transaction fresh{std::string(arrival.message.data(), arrival.message.size()), arrival.time,
                                          std::move(trying)};
    const std::scoped_lock lock(m_mutex);
    if (InviteTransactions::Transaction *known = m_transactions.find(key)) {
        if (known->isCompleted)
            return Held::Already;
        // The switch may have given up its first port or connection. The text stays, since its room has been counted.
        fresh.reply.text = std::move(known->reply.text);
        known->reply = std::move(fresh.reply);
        return known->hasSentTrying ? Held::AlreadyWithTrying : Held::Already;
    }
    // An answer is remembered before its INVITE leaves here, so under the lock a retransmission finds one of them.
    if (m_answers.find(key.transaction, arrival.time, m_recalled) || !m_transactions.hasRoomFor(fresh) ||
        !beginWait(key, wait))
        return Held::No;
    const Clock::time_point earlierTimer = m_transactions.nextTimer();
    m_transactions.begin(key, std::move(fresh), Clock::now());
    if (m_transactions.nextTimer() < earlierTimer)
        m_hasWork.notify_one();
    return Held::Now;
}

bool WaitingInvites::beginWait(const Key &key, const CallWait &wait)
{
    return wait([this, key](const WaitResults &results) {
        const std::scoped_lock lock(m_mutex);
        m_endedWaits.push_back({key, results});
        m_hasWork.notify_one();
    });
}

std::optional<WaitingInvites::Key> WaitingInvites::match(BranchId branch)
{
    const std::scoped_lock lock(m_mutex);
    return m_transactions.match(branch);
}

bool WaitingInvites::cancel(const Key &key, DeferredReply ok)
{
    const std::scoped_lock lock(m_mutex);
    InviteTransactions::Transaction *transaction = m_transactions.find(key);
    if (!transaction || transaction->isCompleted || transaction->isCancelled)
        return false;
    transaction->isCancelled = true;
    WaitResults results;
    results.isCancelled = true;
    m_endedWaits.push_back({key, results, std::move(ok)});
    m_hasWork.notify_one();
    return true;
}

void WaitingInvites::acknowledge(BranchId branch)
{
    const std::scoped_lock lock(m_mutex);
    m_transactions.acknowledge(branch);
    m_awaitsAcks = m_transactions.awaitsAcks();
}

void WaitingInvites::run(const std::stop_token &stop)
{
    Lock lock(m_mutex);
    while (!stop.stop_requested() || !m_endedWaits.empty()) {
        const Clock::time_point now = Clock::now();
        const Clock::time_point nextTimer = m_transactions.nextTimer();
        if (nextTimer <= now) {
            const std::optional<DeferredReply> reply = m_transactions.fireTimer(now);
            m_awaitsAcks = m_transactions.awaitsAcks();
            if (reply)
                send(*reply, lock);
        } else if (m_endedWaits.empty()) {
            m_hasWork.wait_until(lock, stop, std::min(nextTimer, now + std::chrono::hours(1)),
                                 [&] { return !m_endedWaits.empty() || m_transactions.nextTimer() < nextTimer; });
        }
        if (!m_endedWaits.empty()) {
            const EndedWait ended = std::move(m_endedWaits.front());
            m_endedWaits.pop_front();
            resume(ended, lock);
        }
    }
}

void WaitingInvites::resume(const EndedWait &ended, Lock &lock)
{
    if (ended.replyToCancel)
        send(*ended.replyToCancel, lock);
    // Only this thread ends a transaction that is proceeding, so it stays while the lock is let go.
    InviteTransactions::Transaction *transaction = m_transactions.find(ended.key);
    if (!transaction || transaction->isCompleted)
        return;
    const Arrival arrival{.message = transaction->invite,
                          .source = transaction->reply.peer,
                          .time = transaction->arrivalTime,
                          .isOverTcp = transaction->reply.isOverTcp,
                          .waitResults = &ended.results};
    lock.unlock();
    m_reply.clear();
    const bool isAnswered = m_responder.respond(*m_responder.context().pin(), arrival, m_reply).has_value();
    lock.lock();
    if (!isAnswered)
        return;
    const DeferredReply reply = m_transactions.complete(ended.key, m_reply.view(), Clock::now());
    m_awaitsAcks = m_transactions.awaitsAcks();
    send(reply, lock);
}

void WaitingInvites::send(const DeferredReply &reply, Lock &lock)
{
    lock.unlock();
    m_responder.recordReply(reply.text, reply.peer, reply.port,
                            reply.isTraced || m_responder.context().services().log.records(LogLevel::SignalTrace));
    reply.send(reply.text, reply.port);
    lock.lock();
}

} // namespace slcr
