#include "engine/routing/stages/tier_choice.h"

#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/carrier_choice.h"
#include "engine/routing/stages/jurisdiction.h"
#include "engine/routing/stages/portability.h"

namespace slcr {

void findJurisdiction(RoutingContext &call)
{
    Decision &decision = call.decision;
    const NumberingPlan &numbering = call.data.settings.numbering;
    const auto isDomestic = [&](const Number &number) { return !numbering.nationalPart(number).empty(); };
    const TrunkDialling *dialling = call.trunkDialling();
    const std::optional<CallType> callType = decision.dialPlan.callType;
    Number origin = decision.calling;
    if (dialling && dialling->dipsCalling && isDomestic(origin) && !decision.isEmergency &&
        !(callType && isEmergency(*callType))) {
        if (const auto lrn = dipNumber(call, origin); lrn && isDomestic(*lrn))
            origin = *lrn;
    }
    decision.jurisdiction = jurisdictionOf(call.data, *call.trunkGroup, origin, decision, call.trace);
}

Outcome routeByTiers(RoutingContext &call)
{
    std::string_view &tier = call.decision.search.tier;
    if (!call.overrides.tier.empty()) {
        tier = call.overrides.tier;
        note(call.trace, TraceEvent::ScriptTier, call.overrides.tier);
        return chooseCarriers(call);
    }
    const Jurisdiction jurisdiction = call.decision.jurisdiction.value_or(Jurisdiction::InterArea);
    tier = ownOrMain(call.trunkGroup->tiers, jurisdiction);
    const bool isOwn = !forJurisdiction(call.trunkGroup->tiers, jurisdiction).empty();
    if (tier.empty())
        note(call.trace, TraceEvent::TierMissing);
    else
        note(call.trace, isOwn ? TraceEvent::TierChosen : TraceEvent::MainTierChosen, nameOf(jurisdiction), tier);
    return chooseCarriers(call);
}

} // namespace slcr
