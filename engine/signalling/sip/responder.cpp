#include "engine/signalling/sip/responder.h"

#include "common/values/ascii.h"
#include "common/values/assertion.h"
#include "engine/signalling/core/decision_json.h"
#include "engine/signalling/sip/contacts.h"
#include "engine/signalling/sip/sip_cdr.h"
#include "engine/signalling/sip/sip_trace.h"
#include "engine/signalling/sip/waiting_invites.h"

#include <QJsonArray>

namespace slcr {

namespace {

DeferredReply deferredReply(std::string_view text, const Request &request, const Arrival &arrival, bool isTraced)
{
    return {std::string(text), arrival.source, request.replyPort(arrival.source),
            arrival.isOverTcp, isTraced,       arrival.returnPath->forLater()};
}

} // namespace

/// SIP's part in the call sequence, for one INVITE.
class Responder::Invite final : public SignalledCall
{
public:
    Invite(Responder &responder, const Snapshot &data, const Request &request, const Arrival &arrival,
           TransactionId transaction, bool isTraced, TextBuffer &out)
        : m_responder(responder),
          m_data(data),
          m_request(request),
          m_arrival(arrival),
          m_transaction(transaction),
          m_isTraced(isTraced),
          m_out(out),
          m_replyStart(out.size())
    {}

    std::string callId() const override { return std::string(m_request.lines->callId); }

    bool isAnswered() override
    {
        return m_responder.m_answers.find(m_transaction, m_arrival.time, m_responder.m_recalled).has_value();
    }

    bool hold(const CallWait &wait) override
    {
        using Held = WaitingInvites::Held;
        WaitingInvites *waiting = m_responder.m_waiting;
        if (!waiting)
            return false;
        const WaitingInvites::Key key{branchOf(*m_request.lines, m_arrival.source.address), m_transaction};
        if (m_arrival.waitResults)
            return waiting->beginWait(key, wait);
        writeTrying(m_request, m_arrival.source, m_out);
        const Held held = waiting->hold(
            key, m_arrival, deferredReply(m_out.view(m_replyStart), m_request, m_arrival, m_isTraced), wait);
        if (held != Held::AlreadyWithTrying)
            m_out.truncate(m_replyStart);
        if (held == Held::Already || held == Held::AlreadyWithTrying)
            m_responder.m_context.counters().count(OtherRequest::Retransmission);
        return held != Held::No;
    }

    bool answer(Decision &decision) override
    {
        const Answer fresh =
            answerFor(m_data, m_request.query, decision, m_responder.m_settings, m_responder.m_contacts);
        const auto earlier =
            m_responder.m_answers.keepFirst(m_transaction, m_arrival.time, fresh, m_responder.m_recalled);
        writeReply(m_request, m_arrival.source, m_transaction, earlier ? *earlier : fresh, m_out);
        if (earlier)
            return false;
        m_status = fresh.status;
        m_carriersSent = fresh.carriers;
        m_responder.warnOfDefaultHosts(decision.carriers.first(m_carriersSent));
        return true;
    }

    void writeCdr(const Decision &decision, std::chrono::microseconds latency, TextBuffer &line) const override
    {
        writeSipCdr({m_data, m_request.query, decision, m_request.lines->callId, m_status, latency, m_carriersSent},
                    m_responder.m_settings.extendedCdrs, line);
    }

    void describe(const Decision &decision, QJsonObject &call) const override
    {
        describeSipAnswer(m_data, m_request.query, decision, m_responder.m_settings, call);
        const std::string peer = m_arrival.source.toString();
        const std::string_view message(m_arrival.message.data(), m_arrival.message.size());
        call["messages"] = QJsonArray{messageJson(m_arrival.time, peer, "slcr", message),
                                      messageJson(currentTime(), "slcr", peer, m_out.view(m_replyStart))};
    }

private:
    Responder &m_responder;
    const Snapshot &m_data;
    const Request &m_request;
    const Arrival &m_arrival;
    TransactionId m_transaction;
    bool m_isTraced;
    TextBuffer &m_out;
    std::size_t m_replyStart;
    SipStatus m_status{};
    std::size_t m_carriersSent = 0;
};

Responder::Responder(const SipSettings &settings, ReplyCache &answers, Services &services, std::string workerName,
                     WaitingInvites *waiting)
    : m_settings(settings),
      m_answers(answers),
      m_context(services, std::move(workerName), SignallingProtocol::Sip),
      m_waiting(waiting)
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
        if (capture.wants(SignallingProtocol::Sip) && !arrival.waitResults && !arrival.message.empty()) [[unlikely]]
            capture.addUdp(arrival.source, localEndpoint(), {arrival.message.data(), arrival.message.size()});
        Reading &reading = m_readings[position];
        Request *request = reading.request = reading.parser.parse(arrival.message);
        if (!request) {
            if (m_waiting && m_waiting->awaitsAcks()) [[unlikely]]
                takeAck(arrival);
            continue;
        }
        reading.transaction = transactionOf(*request, arrival.source.address);
        m_answers.prefetch(reading.transaction);
        request->setSource(arrival.source, arrival.isOverTcp);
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
    if (level == LogLevel::SignalTrace && !arrival.waitResults) [[unlikely]]
        logMessage("received from ", arrival.source, {arrival.message.data(), arrival.message.size()});
    if (!request)
        return std::nullopt;

    const std::size_t start = out.size();
    if (const std::optional<Answer> answer = answerWithoutRouting(*request, arrival)) {
        writeReply(*request, arrival.source, transaction, *answer, out);
    } else if (request->method == SipMethod::Cancel) [[unlikely]] {
        if (!answerCancel(*request, arrival, transaction, out))
            return std::nullopt;
    } else {
        Invite invite(*this, data, *request, arrival, transaction, asksForTrace && level == LogLevel::SignalTrace, out);
        if (m_sequence.run(data, request->query, invite, arrival.waitResults, level) == CallSequence::End::Waiting &&
            out.size() == start)
            return std::nullopt;
    }

    const std::uint16_t port = request->replyPort(arrival.source);
    if (!arrival.waitResults) // Else it is recorded each time that it is sent.
        recordReply(out.view(start), arrival.source, port, level == LogLevel::SignalTrace);
    return port;
}

void Responder::recordReply(std::string_view reply, const Endpoint &peer, std::uint16_t port, bool isLogged)
{
    if (isLogged) [[unlikely]]
        logMessage("reply to ", peer, reply);
    if (Capture &capture = m_context.services().capture; capture.wants(SignallingProtocol::Sip)) [[unlikely]]
        capture.addUdp(localEndpoint(), {peer.address, port}, reply);
}

// RFC 3261 section 9.2: a CANCEL that matches an INVITE gets 200, with that INVITE's To tag, even if it comes too late.
bool Responder::answerCancel(const Request &request, const Arrival &arrival, TransactionId transaction, TextBuffer &out)
{
    const IpAddress &source = arrival.source.address;
    const auto held = m_waiting ? m_waiting->match(branchOf(*request.lines, source)) : std::nullopt;
    const TransactionId invite = held ? held->transaction : transactionCancelledBy(request, source);
    if (!held && !m_answers.find(invite, arrival.time, m_recalled)) {
        m_context.counters().count(OtherRequest::Unsupported);
        writeReply(request, arrival.source, transaction, {SipStatus::CallTransactionDoesNotExist}, out);
        return true;
    }
    m_context.counters().count(OtherRequest::Cancel);
    const std::size_t start = out.size();
    writeReply(request, arrival.source, invite, {SipStatus::Ok}, out);
    // One thread sends both, so that the 200 comes before the 487, as switches expect.
    if (!held || !m_waiting->cancel(*held, deferredReply(out.view(start), request, arrival, false)))
        return true;
    out.truncate(start);
    return false;
}

void Responder::takeAck(const Arrival &arrival)
{
    std::span<char> message = arrival.message;
    while (!message.empty() && ascii::isSpace(message.front()))
        message = message.subspan(1);
    if (!std::string_view(message.data(), message.size()).starts_with("ACK "))
        return;
    m_ackLines.scan(message);
    if (!m_ackLines.vias.empty())
        m_waiting->acknowledge(branchOf(m_ackLines, arrival.source.address));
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
    case SipMethod::Cancel:
        break;
    case SipMethod::Options:
        return counted(OtherRequest::Ping, m_context.services().draining
                                               ? Answer{SipStatus::ServiceUnavailable, {}, "Service Unavailable"}
                                               : Answer{SipStatus::Ok, allow});
    case SipMethod::OtherKnown:
        return counted(OtherRequest::Unsupported, {SipStatus::MethodNotAllowed, allow});
    case SipMethod::Unknown:
        return counted(OtherRequest::Unsupported, {SipStatus::NotImplemented, allow});
    }
    return std::nullopt;
}

void Responder::warnOfDefaultHosts(std::span<const ChosenCarrier> carriers)
{
    for (const ChosenCarrier &chosen : carriers) {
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
