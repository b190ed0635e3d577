#include "engine/signalling/sip/responder.h"

#include "common/values/assertion.h"
#include "engine/calls/cdr/cdr_ring.h"
#include "engine/routing/route.h"
#include "engine/signalling/core/decision_json.h"
#include "engine/signalling/sip/contacts.h"
#include "engine/signalling/sip/sip_cdr.h"
#include "engine/signalling/sip/sip_trace.h"
#include "engine/signalling/sip/waiting_invites.h"

#include <QJsonArray>

namespace slcr {

Responder::Responder(const SipSettings &settings, ReplyCache &answers, Services &services, std::string workerName,
                     WaitingInvites *waiting)
    : m_settings(settings), m_answers(answers), m_context(services, std::move(workerName)), m_waiting(waiting)
{}

std::optional<std::uint16_t> Responder::respond(const Snapshot &data, const Arrival &arrival, TextBuffer &out)
{
    read(data, {&arrival, 1});
    return replyTo(0, data, arrival, out);
}

void Responder::read(const Snapshot &data, std::span<const Arrival> arrivals)
{
    SLCR_ASSERT(arrivals.size() <= batchSize);
    Capture &capture = m_context.services().capture;
    for (std::size_t position = 0; position < arrivals.size(); ++position) {
        const Arrival &arrival = arrivals[position];
        if (capture.wants(SignallingProtocol::Sip) && !arrival.dips && !arrival.message.empty()) [[unlikely]]
            capture.addUdp(arrival.source, localEndpoint(), {arrival.message.data(), arrival.message.size()});
        Reading &reading = m_readings[position];
        Request *request = reading.request = reading.parser.parse(arrival.message);
        if (!request)
            continue;
        reading.transaction = transactionOf(*request, arrival.source.address);
        m_answers.prefetch(reading.transaction);
        request->query.source = arrival.source.address;
        request->query.sourcePort = request->replyPort != 0 ? request->replyPort : arrival.source.port;
        request->query.time = arrival.time;
        request->query.chance = static_cast<std::uint64_t>(reading.transaction);
        if (arrivals.size() > 1)
            m_prefetcher.add(data, request->query);
    }
    m_prefetcher.finish(data);
}

std::optional<std::uint16_t> Responder::replyTo(std::size_t position, const Snapshot &data, const Arrival &arrival,
                                                TextBuffer &out)
{
    Request *request = m_readings[position].request;
    const TransactionId transaction = m_readings[position].transaction;
    const bool asksForTrace = request && request->asksForTrace && m_settings.allows(arrival.source.address);
    const LogLevel level = m_context.logLevelFor(asksForTrace);
    if (level == LogLevel::SignalTrace && !arrival.dips) [[unlikely]]
        logMessage("received from ", arrival.source, {arrival.message.data(), arrival.message.size()});
    if (!request)
        return std::nullopt;

    std::optional<Answer> answer = answerWithoutRouting(*request, arrival);
    if (!answer)
        answer = answerInvite(data, *request, arrival, transaction, level);
    if (!answer)
        return std::nullopt;

    const std::size_t start = out.size();
    const std::uint16_t port = request->query.sourcePort;
    writeReply(*request, arrival.source, transaction, *answer, out);
    if (level == LogLevel::SignalTrace) [[unlikely]]
        logMessage("reply to ", arrival.source, out.view(start));
    if (Capture &capture = m_context.services().capture; capture.wants(SignallingProtocol::Sip)) [[unlikely]]
        capture.addUdp(localEndpoint(), {arrival.source.address, port}, out.view(start));
    if (!m_watchers.empty()) [[unlikely]]
        notifyWatchers(*request, arrival, out.view(start));
    return port;
}

std::optional<Answer> Responder::answerWithoutRouting(const Request &request, const Arrival &arrival)
{
    constexpr std::string_view allow = "Allow: INVITE, ACK, CANCEL, OPTIONS\r\n";
    const auto counted = [&](OtherRequest kind, const Answer &answer) {
        m_context.counters().count(kind);
        return answer;
    };
    if (!m_settings.allows(arrival.source.address)) {
        m_context.services().alarms.raiseRateLimited(Alarm::SourceRefused, {}, [&] {
            return toQString(arrival.source.address.toString()) + " is not in <main><sip><allow>";
        });
        return counted(OtherRequest::Refused, {SipStatus::Forbidden});
    }
    if (arrival.isTooLarge)
        return counted(OtherRequest::Malformed, {SipStatus::MessageTooLarge});
    if (request.fault)
        return counted(OtherRequest::Malformed, {*request.fault, {}, request.faultText});
    switch (request.method) {
    case SipMethod::Invite:
        break;
    case SipMethod::Options:
        return counted(OtherRequest::Ping, m_context.services().draining
                                               ? Answer{SipStatus::NoRoute, {}, "Service Unavailable"}
                                               : Answer{SipStatus::Ok, allow});
    case SipMethod::Cancel:
        return counted(OtherRequest::Unsupported, {SipStatus::NoSuchTransaction});
    case SipMethod::OtherKnown:
        return counted(OtherRequest::Unsupported, {SipStatus::MethodNotAllowed, allow});
    case SipMethod::Unknown:
        return counted(OtherRequest::Unsupported, {SipStatus::NotImplemented, allow});
    }
    return std::nullopt;
}

// Routing has no side effects and retransmissions are rare, so it runs first, and the memory is searched only once.
std::optional<Answer> Responder::answerInvite(const Snapshot &data, Request &request, const Arrival &arrival,
                                              TransactionId transaction, LogLevel level)
{
    Query &query = request.query;
    Trace trace;
    Trace *const steps = level >= LogLevel::LogicTrace ? &trace : nullptr;
    Decision decision = route(data, query, steps);
    if (!decision.portability.wantedDip.empty()) [[unlikely]] {
        if (waitsForDip(data, query, arrival, transaction, decision, steps))
            return std::nullopt;
    }
    const Answer answer = answerFor(data, query, decision, m_settings, m_contacts);
    if (const auto earlier = m_answers.keepFirst(transaction, query.time, answer, m_recalled)) {
        m_context.counters().count(OtherRequest::Retransmission);
        return earlier;
    }

    const auto latency = std::max(currentTime() - query.time, std::chrono::microseconds(1));
    if (CdrRing *cdrs = m_context.cdrs()) {
        m_cdr.clear();
        writeSipCdr({data, query, decision, request.lines->callId, answer.status, latency}, m_settings.extendedCdrs,
                    m_cdr);
        cdrs->append(m_cdr.view());
    }
    m_watchers = m_context.watchersOf(data, decision);
    if (!m_watchers.empty()) [[unlikely]] // Before this call has moved any load share.
        m_watchedCall = traceQuery(data, query, m_settings);
    m_context.account(data, decision, latency);
    warnOfDefaultHosts(decision);
    if (level >= LogLevel::LogicTrace) [[unlikely]]
        m_context.logSteps(request.lines->callId, trace);
    return answer;
}

bool Responder::waitsForDip(const Snapshot &data, Query &query, const Arrival &arrival, TransactionId transaction,
                            Decision &decision, Trace *trace)
{
    if (!m_waiting || m_answers.find(transaction, query.time, m_recalled))
        return false;
    m_dips = arrival.dips ? *arrival.dips : CallDips();
    if (routeWithKnownDips(*m_context.services().dips, data, query, m_dips, decision, trace))
        return false;
    const WaitingInvites::Held held = m_waiting->hold(transaction, arrival, m_dips, decision.portability.wantedDip);
    if (held == WaitingInvites::Held::Already)
        m_context.counters().count(OtherRequest::Retransmission);
    return held != WaitingInvites::Held::No;
}

void Responder::warnOfDefaultHosts(const Decision &decision)
{
    for (const ChosenCarrier &chosen : decision.carriers.first(maxContacts)) {
        if (chosen.carrier->host.empty() && chosen.carrier->kind == Carrier::Kind::Carrier) [[unlikely]] {
            m_context.services().alarms.raiseRateLimited(Alarm::CarrierHasNoHost, chosen.carrier->name, [&] {
                return QString("carrier %1 was returned as %2")
                    .arg(toQString(chosen.carrier->name), toQString(defaultCarrierHost));
            });
        }
    }
}

void Responder::reportSendFailure(const Endpoint &peer, const QString &cause)
{
    m_context.services().alarms.raiseRateLimited(Alarm::CannotWriteSocket, {}, [&] {
        return QString("cannot answer %1: %2").arg(toQString(peer.toString()), cause);
    });
}

void Responder::notifyWatchers(const Request &request, const Arrival &arrival, std::string_view reply)
{
    const std::string peer = arrival.source.toString();
    QJsonObject call = std::exchange(m_watchedCall, {});
    call["time"] = toQString(isoTime(arrival.time));
    call["call-id"] = toQString(request.lines->callId);
    call["messages"] =
        QJsonArray{messageJson(arrival.time, peer, "slcr", {arrival.message.data(), arrival.message.size()}),
                   messageJson(currentTime(), "slcr", peer, reply)};
    for (const auto &watch : std::exchange(m_watchers, {}))
        watch->deliver(call);
}

Endpoint Responder::localEndpoint() const
{
    return {m_settings.addresses.size() == 1 ? m_settings.addresses.front() : IpAddress(), m_settings.port};
}

void Responder::logMessage(const char *direction, const Endpoint &peer, std::string_view message)
{
    m_context.services().log.writeAlways(LogLevel::SignalTrace,
                                         direction + peer.toString() + ": " + std::string(message));
}

} // namespace slcr
