#include "engine/routing/route.h"

#include "common/values/sip_gateway.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/scripted_routing.h"
#include "engine/routing/stages/jurisdiction.h"
#include "engine/routing/stages/trunk_group.h"
#include "engine/routing/trunk_routing.h"

#include <algorithm>
#include <utility>

namespace slcr {

namespace {

Outcome routeWithoutTechPrefix(const RoutingContext &signalled)
{
    Query query = signalled.query;
    query.called = signalled.decision.withoutTechPrefix(query.called);
    RoutingContext call{signalled.data, query, signalled.decision, signalled.trace, signalled.trunkGroup};
    return routeOnTrunkGroup(call);
}

void runStages(const Snapshot &data, const Query &query, Decision &decision, Trace *trace)
{
    if (data.scripts.empty()) {
        RoutingContext call{data, query, decision, trace};
        findTrunkGroup(call);
        decision.outcome = decision.techPrefixDigits == 0 ? routeOnTrunkGroup(call) : routeWithoutTechPrefix(call);
    } else {
        routeWithScripts(data, query, decision, trace);
    }
}

/// The whole call is routed again, so that every other way out comes first, and every other filter still applies.
[[gnu::noinline]] void retryWithUnconfirmed(const Snapshot &data, const Query &query, Decision &decision, Trace *trace,
                                            std::size_t earlierSteps)
{
    if (!decision.portability.wantedDip.empty())
        return;
    Decision second;
    second.keepsUnconfirmed = true;
    Trace secondTrace;
    runStages(data, query, second, trace ? &secondTrace : nullptr);
    if (second.outcome != Outcome::Routed && second.portability.wantedDip.empty())
        return;
    decision = std::move(second);
    if (trace) {
        trace->steps.resize(earlierSteps);
        trace->steps.insert(trace->steps.end(), secondTrace.steps.begin(), secondTrace.steps.end());
    }
}

void explainProbes(const LiveQuality &live, const Decision &decision, Trace *trace)
{
    for (const ChosenCarrier &chosen : decision.carriers) {
        const Carrier &carrier = *chosen.carrier;
        if (decision.keepsUnconfirmed && std::ranges::binary_search(live.unconfirmed, carrier.id))
            note(trace, TraceEvent::UnreachableKept, carrier.name);
        for (const SipGateway gateway : gatewaysIn(carrier.host)) {
            if (live.isDown(carrier.id, gateway.text))
                note(trace, TraceEvent::GatewayDown, carrier.name, gateway.text);
        }
    }
}

} // namespace

Decision route(const Snapshot &data, const Query &query, Trace *trace)
{
    Decision decision;
    const std::size_t earlierSteps = trace ? trace->steps.size() : 0;
    runStages(data, query, decision, trace);
    if (decision.outcome != Outcome::Routed && data.live && !data.live->unconfirmed.empty()) [[unlikely]]
        retryWithUnconfirmed(data, query, decision, trace, earlierSteps);
    if (trace && data.live)
        explainProbes(*data.live, decision, trace);
    if (trace && decision.outcome == Outcome::Routed)
        note(trace, TraceEvent::Routed, decision.carrierNames());
    else if (trace && decision.cause != Cause::None)
        note(trace, TraceEvent::Released, nameOf(decision.outcome), std::to_string(indexOf(decision.cause)));
    else
        note(trace, TraceEvent::NotRouted, nameOf(decision.outcome));
    return decision;
}

OutgoingNumber outgoingNumber(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    if (const Digits *asDialled = decision.calledAsDialled())
        return {decision.dialPlan.operatorAccess, asDialled->view()};
    OutgoingNumber number{{}, decision.called.view()};
    if (!decision.dialPlan.operatorAccess.empty()) {
        number = {decision.dialPlan.operatorAccess, data.settings.numbering.withoutOwnCountry(number.digits)};
    } else if (carrier.numberFormat == NumberFormat::Plus) {
        number.access = "+";
    } else if (carrier.numberFormat == NumberFormat::National) {
        const NumberingPlan &numbering = data.numberingOf(carrier);
        const std::string_view national = numbering.withoutOwnCountry(number.digits);
        // Or else +39 00252 would go out as a call to Somalia.
        number.isNational = numbering.isDomestic(decision.called) && numbering.canBeginNational(national);
        number.digits = number.isNational ? national : number.digits;
        number.access = number.isNational ? numbering.trunkPrefixFor(number.digits) : numbering.exitCode();
    }
    number.digits.remove_prefix(std::min({carrier.strip, number.digits.size() - 1, number.digits.size()}));
    return number;
}

const Carrier *carrierNamed(const Snapshot &data, std::string_view name)
{
    const SelectableCarrier *carrier = data.dialling ? data.dialling->carriers.find(name) : nullptr;
    return carrier ? &data.carrier(carrier->id) : nullptr;
}

const std::string &tgidFor(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    const auto jurisdiction = data.settings.tgidFromJurisdiction ? decision.jurisdiction : std::nullopt;
    return ownOrMain(carrier.tgids, jurisdiction.value_or(Jurisdiction::InterArea));
}

} // namespace slcr
