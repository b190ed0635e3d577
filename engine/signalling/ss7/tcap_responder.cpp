#include "engine/signalling/ss7/tcap_responder.h"

#include "common/records/cdr_format.h"
#include "engine/calls/cdr/cdr_ring.h"
#include "engine/signalling/core/decision_json.h"
#include "engine/signalling/ss7/inap_service.h"
#include "engine/signalling/ss7/sccp_log.h"

#include <QJsonArray>

namespace slcr {

namespace {

void addDecision(const Decision &decision, Facts &facts)
{
    facts.add("result", nameOf(decision.outcome));
    facts.add("tier", decision.search.tier);
    facts.add("jurisdiction", decision.jurisdiction ? nameOf(*decision.jurisdiction) : "");
    facts.add("country", decision.search.country ? decision.search.country->toString() : "");
    facts.add("code", decision.search.code ? decision.search.code->toString() : "");
    std::string skipped;
    unsigned filters = 0;
    for (const SkippedCarrier &gone : decision.skipped) {
        appendItem(skipped, gone.carrier->name);
        filters |= 1U << static_cast<unsigned>(gone.reason);
    }
    facts.add("skipped", skipped);
    facts.add("filters", filters == 0 ? "" : std::to_string(filters));
    facts.add("lrn", decision.portability.wasDippedHere ? decision.portability.lrn.view() : "");
    facts.add("call-type", decision.dialPlan.callType ? nameOf(*decision.dialPlan.callType) : "");
    facts.add("destination-id", decision.dialPlan.destination);
    facts.add("route", decision.dialPlan.route);
    facts.add("cause", decision.cause == Cause::None ? "" : std::to_string(indexOf(decision.cause)));
    facts.add("cic", decision.dialPlan.carrierCode);
}

std::string callIdOf(const tcap::Message &message)
{
    return ber::toHex(message.senderId.empty() ? message.receiverId : message.senderId);
}

std::string decodedText(const Facts &facts, std::string_view octets)
{
    std::string details = facts.details;
    std::ranges::replace(details, ' ', '\n');
    return facts.operation + details + "\n\nTCAP: " + ber::toHex(octets);
}

} // namespace

TcapResponder::TcapResponder(const Ss7Settings &settings, Services &services, const UnitdataSender &send,
                             std::function<void()> wake)
    : m_settings(settings),
      m_context(services, std::string(workerName), SignallingProtocol::Ss7),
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
        respond(query.link, query.unitdata, query.now, query.time, &query.dips);
}

void TcapResponder::respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now, Timestamp time,
                            const CallDips *dips)
{
    const auto data = m_context.pin();
    const tcap::Decoded decoded = tcap::decode(unitdata.data);
    Trace trace;
    Exchange exchange{*data, m_settings, link, unitdata, decoded.message, time, now};
    exchange.waiting = &m_waiting;
    exchange.earlierDips = dips;
    if (m_context.services().log.records(LogLevel::LogicTrace))
        exchange.trace = &trace;
    const std::optional<tcap::Message> answer = handle(exchange, decoded);
    if (exchange.waitsForDip)
        return;

    const bool staysOpen = (answer ? *answer : decoded.message).package == tcap::Package::Continue;
    if (!staysOpen && decoded.message.standard == tcap::Standard::Ansi)
        m_ain.forget(exchange);
    else if (!staysOpen)
        m_announcements.finish(exchange);
    if (!answer)
        return;
    const Unitdata reply = unitdata.reply(tcap::encode(*answer));
    // The CDR comes first, so that no answered query can lack one.
    record(exchange, reply.data);
    m_send(link, reply);
    if (exchange.trace)
        m_context.logSteps(callIdOf(decoded.message), trace);
}

std::optional<tcap::Message> TcapResponder::handle(Exchange &exchange, const tcap::Decoded &decoded)
{
    using Kind = tcap::Component::Kind;
    const tcap::Message &message = decoded.message;
    exchange.received.operation = "unreadable";
    // Only a message that has its sender's id can be answered.
    if (message.senderId.empty()) {
        if (decoded.transactionFault)
            m_context.counters().count(OtherRequest::Malformed);
        return std::nullopt;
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
        return exchange.abort(tcap::AbortCause::UnknownTransaction);
    if (decoded.componentFault)
        return exchange.reject(*decoded.componentFault);
    if (invoke != message.components.end())
        return handleInvoke(exchange, *invoke);

    exchange.received.operation = "no-operation";
    const auto isFailure = [](const tcap::Component &each) { return each.kind != Kind::Result; };
    if (std::ranges::any_of(message.components, isFailure) || (begins && message.components.empty()))
        return exchange.endWith("end", {});
    if (begins)
        return exchange.reject(tcap::Problem::UnknownInvokeId, message.components.front().answeredId);
    return std::nullopt;
}

tcap::Message TcapResponder::handleInvoke(Exchange &exchange, const tcap::Component &invoke)
{
    const bool begins = exchange.message.package == tcap::Package::Begin;
    try {
        if (exchange.message.standard == tcap::Standard::Ansi)
            return begins ? m_ain.begin(exchange, invoke) : m_ain.proceed(exchange, invoke);
        return begins ? beginInap(exchange, invoke, m_announcements) : proceedInap(exchange, invoke);
    } catch (const ber::Malformed &) {
        return exchange.reject(tcap::Problem::BadParameter, invoke.id);
    }
}

void TcapResponder::expire(DialogueClock::time_point now)
{
    m_ain.expire(now);
    m_announcements.expire(now);
}

void TcapResponder::record(Exchange &exchange, std::string_view answer)
{
    const Timestamp answered = std::max(currentTime(), exchange.time + std::chrono::microseconds(1));
    if (exchange.decision && exchange.isAfterBusy) {
        m_context.settleScripts(*exchange.decision);
    } else if (exchange.decision) {
        addDecision(*exchange.decision, exchange.response);
        if (const CallWatches watchers = m_context.watchersOf(exchange.data, *exchange.decision); !watchers.empty())
            notifyWatchers(exchange, watchers, answer);
        m_context.account(exchange.data, *exchange.decision, answered - exchange.time);
    } else if (exchange.response.operation == "error") {
        m_context.counters().count(OtherRequest::Refused);
    } else if (exchange.response.operation == "reject" || exchange.response.operation == "abort") {
        m_context.counters().count(OtherRequest::Malformed);
    }
    if (m_context.cdrs())
        writeCdr(exchange, answered);
}

void TcapResponder::writeCdr(const Exchange &exchange, Timestamp answered)
{
    m_cdr.clear();
    appendIsoTime(m_cdr << workerName << ',', exchange.time);
    m_cdr << ',' << callIdOf(exchange.message) << ",\"" << exchange.received.operation << exchange.received.details
          << "\",";
    appendIsoTime(m_cdr, answered);
    m_cdr << ",\"" << exchange.response.operation << exchange.response.details << '"';
    if (m_settings.extendedCdrs) {
        const Customer *customer = exchange.decision ? exchange.decision->customer : nullptr;
        m_cdr << ',' << extendedCdrVersion << ',' << m_settings.links[exchange.link.index].name.toStdString() << ','
              << (customer ? std::string_view(customer->name) : "") << ',';
        m_cdr.number(static_cast<std::uint64_t>(exchange.data.revision));
    }
    m_context.cdrs()->append((m_cdr << '\n').view());
}

void TcapResponder::notifyWatchers(const Exchange &exchange, const CallWatches &watchers, std::string_view answer)
{
    Trace trace;
    const Decision decision = route(exchange.data, exchange.query, &trace);
    const std::string peer = addressText(exchange.unitdata.calling, m_settings.links[exchange.link.index].variant);
    QJsonObject call = decisionJson(exchange.data, decision, trace);
    call["time"] = toQString(isoTime(exchange.time));
    call["call-id"] = toQString(callIdOf(exchange.message));
    call["protocol"] = "ss7";
    call["reason"] = toQString(exchange.response.operation);
    call["messages"] =
        QJsonArray{messageJson(exchange.time, peer, "slcr", decodedText(exchange.received, exchange.unitdata.data)),
                   messageJson(currentTime(), "slcr", peer, decodedText(exchange.response, answer))};
    for (const auto &watch : watchers)
        watch->deliver(call);
}

} // namespace slcr
