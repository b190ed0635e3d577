#include "engine/signalling/ss7/tcap_responder.h"

#include "engine/signalling/core/decision_json.h"
#include "engine/signalling/ss7/inap_service.h"
#include "engine/signalling/ss7/sccp_log.h"
#include "engine/signalling/ss7/ss7_cdr.h"

#include <QJsonArray>

namespace slcr {

namespace {

std::string decodedText(const Facts &facts, std::string_view octets)
{
    std::string details = facts.details;
    std::ranges::replace(details, ' ', '\n');
    return facts.operation + details + "\n\nTCAP: " + ber::toHex(octets);
}

/// TCAP's part in the call sequence, for one query.
class TcapCall final : public SignalledCall
{
public:
    TcapCall(Exchange &exchange, const AnswerEncoder &encoder, WaitingQueries &waiting)
        : m_exchange(exchange), m_encoder(encoder), m_waiting(waiting)
    {}

    std::string callId() const override { return m_exchange.callId(); }
    bool hold(const CallWait &wait) override { return m_waiting.hold(m_exchange, wait); }

    bool answer(Decision &decision) override
    {
        noteQuery(m_exchange, decision);
        const tcap::Message message = m_encoder(decision);
        noteDecision(m_exchange, decision);
        package = message.package;
        octets = tcap::encode(message);
        return true;
    }

    void writeCdr(const Decision &decision, std::chrono::microseconds latency, TextBuffer &line) const override
    {
        writeSs7Cdr(m_exchange, decision.customer, latency, line);
    }

    void describe(const Decision & /*decision*/, QJsonObject &call) const override
    {
        const Unitdata &received = m_exchange.unitdata;
        const std::string peer =
            addressText(received.calling, m_exchange.settings.links[m_exchange.link.index].variant);
        call["protocol"] = "ss7";
        call["reason"] = toQString(m_exchange.response.operation);
        call["messages"] =
            QJsonArray{messageJson(m_exchange.time, peer, "slcr", decodedText(m_exchange.received, received.data)),
                       messageJson(currentTime(), "slcr", peer, decodedText(m_exchange.response, octets))};
    }

    // Of the answer.
    tcap::Package package{};
    std::string octets;

private:
    Exchange &m_exchange;
    const AnswerEncoder &m_encoder;
    WaitingQueries &m_waiting;
};

} // namespace

TcapResponder::TcapResponder(const Ss7Settings &settings, Services &services, const UnitdataSender &send,
                             std::function<void()> wake)
    : m_settings(settings),
      m_context(services, "ss7", SignallingProtocol::Ss7),
      m_send(send),
      m_ain(settings, services.alarms),
      m_announcements(settings, services.alarms, send),
      m_waiting(services, std::move(wake))
{}

void TcapResponder::respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now)
{
    respond(link, unitdata, now, currentTime(), nullptr);
}

void TcapResponder::answerWaiting()
{
    for (const WaitingQueries::Waiting &query : m_waiting.takeReady())
        respond(query.link, query.unitdata, query.now, query.time, &query.results);
}

void TcapResponder::respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now, Timestamp time,
                            const WaitResults *results)
{
    const auto data = m_context.pin();
    const tcap::Decoded decoded = tcap::decode(unitdata.data);
    Trace trace;
    Exchange exchange{*data, m_settings, link, unitdata, decoded.message, time, now};
    const LogLevel level = m_context.services().log.level();
    if (level >= LogLevel::LogicTrace)
        exchange.trace = &trace;
    const Reaction reaction = handle(exchange, decoded);
    if (const auto *encoder = std::get_if<AnswerEncoder>(&reaction)) {
        TcapCall call(exchange, *encoder, m_waiting);
        if (m_sequence.run(*data, exchange.query, call, results, level) == CallSequence::End::Answered)
            send(exchange, call.package, std::move(call.octets));
    } else if (const auto *answer = std::get_if<tcap::Message>(&reaction)) {
        recordWithoutRouting(exchange);
        send(exchange, answer->package, tcap::encode(*answer));
    } else {
        closeIfEnded(exchange, decoded.message.package);
    }
}

void TcapResponder::send(const Exchange &exchange, tcap::Package package, std::string octets)
{
    closeIfEnded(exchange, package);
    m_send(exchange.link, exchange.unitdata.reply(std::move(octets)));
}

void TcapResponder::closeIfEnded(const Exchange &exchange, tcap::Package last)
{
    if (last == tcap::Package::Continue)
        return;
    if (exchange.message.standard == tcap::Standard::Ansi)
        m_ain.forget(exchange);
    else
        m_announcements.finish(exchange);
}

Reaction TcapResponder::handle(Exchange &exchange, const tcap::Decoded &decoded)
{
    using Kind = tcap::Component::Kind;
    const tcap::Message &message = decoded.message;
    exchange.received.operation = "unreadable";
    // Only a message that has its sender's id can be answered.
    if (message.originatingId.empty()) {
        if (decoded.transactionFault)
            m_context.counters().count(OtherRequest::Malformed);
        return std::monostate();
    }
    if (decoded.transactionFault)
        return exchange.abort(*decoded.transactionFault);
    const bool isAnsi = message.standard == tcap::Standard::Ansi;
    const auto invoke = std::ranges::find(message.components, Kind::Invoke, &tcap::Component::kind);
    if (invoke != message.components.end()) {
        exchange.received.operation = isAnsi ? nameOf(static_cast<ain::Operation>(invoke->code))
                                             : nameOf(static_cast<inap::Operation>(invoke->code));
    }
    const bool begins = message.package == tcap::Package::Begin;
    if (!begins && !(isAnsi ? m_ain.knows(exchange) : m_announcements.knows(exchange)))
        return exchange.abort(tcap::PAbortCause::UnrecognizedTransactionId);
    if (decoded.componentFault)
        return exchange.reject(*decoded.componentFault);
    if (invoke != message.components.end())
        return handleInvoke(exchange, *invoke);

    exchange.received.operation = "no-operation";
    const auto isFailure = [](const tcap::Component &each) { return each.kind != Kind::ReturnResult; };
    if (std::ranges::any_of(message.components, isFailure) || (begins && message.components.empty()))
        return exchange.endWith("end", {});
    if (begins)
        return exchange.reject(tcap::Problem::UnrecognizedInvokeId, message.components.front().correlationId);
    return std::monostate();
}

Reaction TcapResponder::handleInvoke(Exchange &exchange, const tcap::Component &invoke)
{
    const bool begins = exchange.message.package == tcap::Package::Begin;
    try {
        if (exchange.message.standard == tcap::Standard::Ansi)
            return begins ? m_ain.begin(exchange, invoke) : m_ain.proceed(exchange, invoke);
        return begins ? beginInap(exchange, invoke, m_announcements) : proceedInap(exchange, invoke);
    } catch (const ber::Malformed &) {
        return exchange.reject(tcap::Problem::MistypedParameter, invoke.id);
    }
}

void TcapResponder::expire(DialogueClock::time_point now)
{
    m_ain.expire(now);
    m_announcements.expire(now);
}

void TcapResponder::recordWithoutRouting(const Exchange &exchange)
{
    const Customer *customer = exchange.afterBusy ? exchange.afterBusy->customer : nullptr;
    m_context.appendCdr([&](TextBuffer &line) { writeSs7Cdr(exchange, customer, latencySince(exchange.time), line); });
    if (exchange.trace)
        m_context.logSteps(exchange.callId(), *exchange.trace);
    if (exchange.afterBusy)
        m_context.settleScripts(*exchange.afterBusy);
    else if (exchange.response.operation == "error")
        m_context.counters().count(OtherRequest::Refused);
    else if (exchange.response.operation == "reject" || exchange.response.operation == "abort")
        m_context.counters().count(OtherRequest::Malformed);
}

} // namespace slcr
