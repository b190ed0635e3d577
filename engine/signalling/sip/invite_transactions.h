#pragma once

#include "engine/signalling/sip/arrival.h"
#include "engine/signalling/sip/reply.h"

#include <chrono>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace slcr {

/// A reply that leaves after its worker has gone on to other messages.
struct DeferredReply {
    std::string text;
    Endpoint peer; ///< Where the request came from.
    std::uint16_t port = 0;
    bool isOverTcp = false;
    bool isTraced = false; ///< It is logged whatever the log's level is.
    LateReply send = {};
};

/// The INVITE server transactions of RFC 3261 section 17.2.1, with no clock, lock or socket. Only an INVITE that waits
/// has one. There is no Confirmed state, since an ACK that matches nothing is absorbed anyway.
class InviteTransactions
{
public:
    using Clock = std::chrono::steady_clock;

    static constexpr std::chrono::milliseconds tryingDelay{200};
    static constexpr std::chrono::milliseconds t1{500};
    static constexpr std::chrono::milliseconds t2{4000};
    static constexpr std::chrono::milliseconds timerH = 64 * t1;
    /// Each state has its own room, so that a switch that sends no ACKs cannot keep calls from waiting.
    static constexpr std::size_t maxProceedingBytes = 64 * 1024 * 1024;
    static constexpr std::size_t maxCompletedBytes = 16 * 1024 * 1024;

    struct Key {
        BranchId branch{};
        TransactionId transaction{};

        auto operator<=>(const Key &) const = default;
    };

    struct Transaction {
        std::string invite;
        Timestamp arrivalTime;
        DeferredReply reply; ///< 100 Trying, and then the final one.
        bool hasSentTrying = false;
        bool isCancelled = false;
        bool isCompleted = false;
    };

    /// Null if there is none.
    Transaction *find(const Key &key);
    /// The one that an ACK or a CANCEL is for.
    std::optional<Key> match(BranchId branch) const;

    bool hasRoomFor(const Transaction &transaction) const;
    /// The key must be new, and there must be room.
    void begin(const Key &key, Transaction transaction, Clock::time_point now);
    /// Takes the final reply of one that is proceeding, and returns it to be sent.
    DeferredReply complete(const Key &key, std::string_view finalReply, Clock::time_point now);
    void acknowledge(BranchId branch);
    bool awaitsAcks() const { return m_completedBytes != 0; }

    /// Clock::time_point::max() if no timer runs.
    Clock::time_point nextTimer() const;
    /// Fires the next timer, which must be due, and returns what is to be sent for it, if anything.
    std::optional<DeferredReply> fireTimer(Clock::time_point now);

private:
    struct Entry {
        Transaction transaction;
        std::size_t bytes = 0;
        Clock::time_point due = {};
        std::chrono::milliseconds timerG = t1;
        Clock::time_point timerHFires = {};
    };

    static std::size_t bytesOf(const Transaction &transaction);
    void setTimer(const Key &key, Entry &entry, Clock::time_point due);
    void terminate(Key key);

    std::map<Key, Entry> m_entries;
    std::set<std::pair<Clock::time_point, Key>> m_timers;
    std::size_t m_proceedingBytes = 0;
    std::size_t m_completedBytes = 0;
};

} // namespace slcr
