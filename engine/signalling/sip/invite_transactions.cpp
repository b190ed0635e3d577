#include "engine/signalling/sip/invite_transactions.h"

#include "common/values/assertion.h"

#include <algorithm>

namespace slcr {

InviteTransactions::Transaction *InviteTransactions::find(const Key &key)
{
    const auto found = m_entries.find(key);
    return found == m_entries.end() ? nullptr : &found->second.transaction;
}

std::optional<InviteTransactions::Key> InviteTransactions::match(BranchId branch) const
{
    const auto found = m_entries.lower_bound({branch, {}});
    return found != m_entries.end() && found->first.branch == branch ? std::optional(found->first) : std::nullopt;
}

std::size_t InviteTransactions::bytesOf(const Transaction &transaction)
{
    return sizeof(Entry) + transaction.invite.size() + transaction.reply.text.size();
}

bool InviteTransactions::hasRoomFor(const Transaction &transaction) const
{
    return m_proceedingBytes + bytesOf(transaction) <= maxProceedingBytes;
}

void InviteTransactions::begin(const Key &key, Transaction transaction, Clock::time_point now)
{
    SLCR_ASSERT(hasRoomFor(transaction) && !m_entries.contains(key));
    const std::size_t bytes = bytesOf(transaction);
    m_proceedingBytes += bytes;
    setTimer(key, m_entries.emplace(key, Entry{std::move(transaction), bytes}).first->second, now + tryingDelay);
}

DeferredReply InviteTransactions::complete(const Key &key, std::string_view finalReply, Clock::time_point now)
{
    Entry &entry = m_entries.at(key);
    Transaction &transaction = entry.transaction;
    SLCR_ASSERT(!transaction.isCompleted);
    std::string().swap(transaction.invite);
    transaction.reply.text = finalReply;
    DeferredReply reply = transaction.reply;

    // A switch that has had no reply is still retransmitting, and so makes up for a loss itself.
    const bool isRepeated = !reply.isOverTcp && (transaction.hasSentTrying || transaction.isCancelled);
    if (!isRepeated || m_completedBytes + bytesOf(transaction) > maxCompletedBytes) {
        terminate(key);
        return reply;
    }
    m_proceedingBytes -= entry.bytes;
    entry.bytes = bytesOf(transaction);
    m_completedBytes += entry.bytes;
    transaction.isCompleted = true;
    entry.timerHFires = now + timerH;
    setTimer(key, entry, now + entry.timerG);
    return reply;
}

void InviteTransactions::acknowledge(BranchId branch)
{
    if (const std::optional<Key> key = match(branch); key && m_entries.at(*key).transaction.isCompleted)
        terminate(*key);
}

InviteTransactions::Clock::time_point InviteTransactions::nextTimer() const
{
    return m_timers.empty() ? Clock::time_point::max() : m_timers.begin()->first;
}

std::optional<DeferredReply> InviteTransactions::fireTimer(Clock::time_point now)
{
    SLCR_ASSERT(nextTimer() <= now);
    const Key key = m_timers.begin()->second;
    m_timers.erase(m_timers.begin());
    Entry &entry = m_entries.at(key);
    if (!entry.transaction.isCompleted) {
        entry.transaction.hasSentTrying = true;
    } else if (now < entry.timerHFires) {
        entry.timerG = std::min(2 * entry.timerG, t2);
        setTimer(key, entry, std::min(now + entry.timerG, entry.timerHFires));
    } else {
        terminate(key);
        return std::nullopt;
    }
    return entry.transaction.reply;
}

void InviteTransactions::setTimer(const Key &key, Entry &entry, Clock::time_point due)
{
    m_timers.erase({entry.due, key});
    entry.due = due;
    m_timers.emplace(due, key);
}

void InviteTransactions::terminate(Key key)
{
    const Entry &entry = m_entries.at(key);
    (entry.transaction.isCompleted ? m_completedBytes : m_proceedingBytes) -= entry.bytes;
    m_timers.erase({entry.due, key});
    m_entries.erase(key);
}

} // namespace slcr
