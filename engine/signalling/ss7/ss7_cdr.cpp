#include "engine/signalling/ss7/ss7_cdr.h"

#include "common/records/cdr.h"
#include "common/records/cdr_format.h"
#include "engine/signalling/core/signalled_facts.h"
#include "engine/signalling/ss7/onward_call.h"

namespace slcr {

void noteQuery(Exchange &exchange, const Decision &decision)
{
    Facts &facts = exchange.received;
    facts.add("trunk-group", decision.trunkGroup);
    facts.add("calling", decision.calling.view());
    facts.add("called", exchange.query.called.toString());
    facts.add("lrn", exchange.query.lrn.toString());
    if (isTranslated(decision)) {
        TextBuffer signalled;
        appendSignalledFacts(exchange.query, decision, signalled);
        facts.details.append(" ").append(signalled.view());
    }
}

void noteDecision(Exchange &exchange, const Decision &decision)
{
    Facts &facts = exchange.response;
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

void writeSs7Cdr(const Exchange &exchange, const Customer *customer, std::chrono::microseconds latency,
                 TextBuffer &line)
{
    appendIsoTime(line << ss7CdrPrefix << ',', exchange.time);
    line << ',' << exchange.callId() << ",\"" << exchange.received.operation << exchange.received.details << "\",";
    appendIsoTime(line, exchange.time + latency);
    line << ",\"" << exchange.response.operation << exchange.response.details << '"';
    if (exchange.settings.extendedCdrs) {
        line << ',' << extendedCdrVersion << ',' << exchange.settings.links[exchange.link.index].name.toStdString()
             << ',' << (customer ? std::string_view(customer->name) : "") << ',';
        line.number(static_cast<std::uint64_t>(exchange.data.revision));
    }
    line << '\n';
}

} // namespace slcr
