#pragma once

#include "engine/signalling/sip/responder.h"

#include <mutex>
#include <unordered_map>

namespace slcr {

/// The INVITEs that wait. A worker leaves one here and goes on; the thread that ends the wait answers it, from the
/// data that is current by then. Only one thread may end waits, since they share one Responder.
class WaitingInvites
{
public:
    static constexpr std::size_t maxBytes = 64 * 1024 * 1024;

    enum class Held { Now, Already, No };

    WaitingInvites(const SipSettings &settings, ReplyCache &answers, Services &services);

    /// From any thread. An INVITE that is not held is to be answered at once.
    Held hold(TransactionId transaction, const Arrival &arrival, const CallWait &wait);

private:
    struct Invite {
        std::string message;
        Timestamp time;
        Endpoint source;
        LateReply send;
    };

    void resume(TransactionId transaction, const WaitResults &results);

    ReplyCache &m_answers;
    Responder m_responder;
    TextBuffer m_reply;

    std::mutex m_mutex;
    std::unordered_map<TransactionId, Invite> m_invites;
    std::size_t m_bytes = 0;
    TextBuffer m_recalled;
};

} // namespace slcr
