#pragma once

#include "engine/routing/route_prefetcher.h"
#include "engine/signalling/core/call_sequence.h"
#include "engine/signalling/sip/arrival.h"
#include "engine/signalling/sip/reply_cache.h"
#include "engine/signalling/sip/request_parser.h"
#include "engine/signalling/sip/sip_settings.h"

namespace slcr {

class WaitingInvites;

/// One worker's path from a message to its reply, with no socket in it.
class Responder
{
public:
    static constexpr std::size_t batchSize = RoutePrefetcher::maxQueries;

    Responder(const SipSettings &settings, ReplyCache &answers, Services &services, std::string workerName,
              WaitingInvites *waiting = nullptr);

    WorkerContext &context() { return m_context; }

    /// Appends the reply to `out` and returns the port that it goes to over UDP; nothing if no reply is due yet.
    /// A query's CDR is safe by the time this returns.
    std::optional<std::uint16_t> respond(const Snapshot &data, const Arrival &arrival, TextBuffer &out);

    /// The same for up to batchSize messages, in less time for each: read them all, then reply to each by its position.
    void read(const Snapshot &data, std::span<const Arrival> arrivals);
    std::optional<std::uint16_t> replyTo(std::size_t position, const Snapshot &data, const Arrival &arrival,
                                         TextBuffer &out);

    /// Gives a reply that is about to be sent to the capture, and perhaps to the log.
    void recordReply(std::string_view reply, const Endpoint &peer, std::uint16_t port, bool isLogged);
    /// From any thread.
    void reportSendFailure(const Endpoint &peer, const QString &cause);

private:
    struct Reading {
        Request *request = nullptr;
        TransactionId transaction{};
        RequestParser parser;
    };

    class Invite;

    std::optional<Answer> answerWithoutRouting(const Request &request, const Arrival &arrival);
    /// Returns false if the reply is left to the waiting INVITEs' thread.
    bool answerCancel(const Request &request, const Arrival &arrival, TransactionId transaction, TextBuffer &out);
    void takeAck(const Arrival &arrival);
    void warnOfDefaultHosts(std::span<const ChosenCarrier> carriers);
    /// A wildcard, unless there is only one address.
    Endpoint localEndpoint() const;
    void logMessage(const char *direction, const Endpoint &peer, std::string_view message);

    const SipSettings &m_settings;
    ReplyCache &m_answers;
    WorkerContext m_context;
    CallSequence m_sequence{m_context};
    WaitingInvites *m_waiting; ///< Null if there is nothing that a call could wait for.
    std::array<Reading, batchSize> m_readings;
    RoutePrefetcher m_prefetcher;
    HeaderLines m_ackLines;
    TextBuffer m_contacts{4096};
    TextBuffer m_recalled{4096};
};

} // namespace slcr
