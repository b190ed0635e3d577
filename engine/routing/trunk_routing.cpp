#include "engine/routing/trunk_routing.h"

#include "engine/routing/dialling/dial_plan_routing.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/emergency.h"
#include "engine/routing/stages/numbers.h"
#include "engine/routing/stages/portability.h"
#include "engine/routing/stages/tier_choice.h"
#include "engine/routing/stages/trunk_group.h"

namespace slcr {

namespace {

bool isDomesticCall(const RoutingContext &call)
{
    return call.data.settings.numbering.isDomestic(call.decision.called);
}

Outcome answerPortabilityQuery(RoutingContext &call)
{
    if (call.overrides.hasLrn)
        readInboundDip(call);
    else if (isDomesticCall(call))
        dipCalledNumber(call);
    call.decision.portability.isWholeAnswer = true;
    call.decision.carriers.add(ChosenCarrier::costing(Carrier::askingSwitch(), noCost));
    return Outcome::Routed;
}

} // namespace

Outcome routeOnTrunkGroup(RoutingContext &call)
{
    const Query &query = call.query;
    const TrunkDialling *dialling = call.trunkDialling();
    readCaller(call);
    const bool asksOnlyForPortability = query.asksOnlyForPortability || (dialling && dialling->asksOnlyForPortability);
    if (dialling && dialling->translates() && !asksOnlyForPortability)
        return routeByDialPlan(call);
    if (const auto number = signalledEmergencyNumber(call))
        return routeEmergency(call, *number);
    if (call.trunkGroup && !acceptsSource(call))
        return Outcome::SourceRefused;
    if (!readCalledNumber(call))
        return Outcome::IncompleteNumber;
    // RFC 4694 section 5.1: a node that does not act on a cic leaves it for the next.
    call.decision.passesOnCarrierCode = !query.carrierCode.empty();
    if (asksOnlyForPortability)
        return answerPortabilityQuery(call);
    if (!call.trunkGroup)
        return Outcome::UnknownTrunkGroup;
    readInboundDip(call);
    if (dialling && dialling->dipsCalled &&
        (!query.portabilityChecked || call.decision.portability.ignoresInboundDip) && isDomesticCall(call))
        dipCalledNumber(call);
    noteCaller(call);
    findJurisdiction(call);
    return routeByTiers(call);
}

} // namespace slcr
