#pragma once

#include "common/system/thread.h"
#include "engine/signalling/sip/invite_transactions.h"
#include "engine/signalling/sip/responder.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>

namespace slcr {

/// The INVITEs that wait. A worker leaves one here and goes on. This class's own thread sends its 100 Trying, answers
/// it from the data that is current when the wait ends, and repeats that answer. Any thread may end a wait.
class WaitingInvites
{
public:
    using Key = InviteTransactions::Key;

    enum class Held {
        Now,
        Already,
        AlreadyWithTrying, ///< So the retransmission is to get it again.
        No,                ///< It is to be answered at once.
    };

    WaitingInvites(const SipSettings &settings, ReplyCache &answers, Services &services);

    void start();
    /// Answers those whose waits have ended, which must be all of them. Nothing is sent after it returns.
    void stop() { m_thread.stop(); }

    // The rest are for any thread.
    Held hold(const Key &key, const Arrival &arrival, DeferredReply trying, const CallWait &wait);
    /// For an INVITE that is held, and has something more to wait for. False if it cannot.
    bool beginWait(const Key &key, const CallWait &wait);

    std::optional<Key> match(BranchId branch);
    /// Ends the INVITE with 487, after sending `ok` to its CANCEL. Does neither, and returns false, unless it still
    /// waits.
    bool cancel(const Key &key, DeferredReply ok);

    /// Takes no lock. While it is false, an ACK need not be read.
    bool awaitsAcks() const { return m_awaitsAcks; }
    void acknowledge(BranchId branch);

private:
    using Clock = InviteTransactions::Clock;
    using Lock = std::unique_lock<std::mutex>;

    struct EndedWait {
        Key key;
        WaitResults results;
        std::optional<DeferredReply> replyToCancel = {};
    };

    void run(const std::stop_token &stop);
    // These two let go of the lock while they work.
    void resume(const EndedWait &ended, Lock &lock);
    void send(const DeferredReply &reply, Lock &lock);

    std::atomic<bool> m_awaitsAcks = false;
    ReplyCache &m_answers;
    Responder m_responder;
    TextBuffer m_reply;

    std::mutex m_mutex;
    std::condition_variable_any m_hasWork;
    InviteTransactions m_transactions;
    std::deque<EndedWait> m_endedWaits;
    TextBuffer m_recalled;
    Thread m_thread;
};

} // namespace slcr
