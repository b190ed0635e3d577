#include "engine/routing/dialling/dialled_call.h"
#include "engine/routing/index/chance.h"
#include "engine/routing/stages/carrier_choice.h"
#include "engine/routing/stages/numbers.h"
#include "engine/routing/stages/script_stages.h"
#include "engine/routing/stages/tier_choice.h"

namespace slcr {

namespace {

PolicyFacts policyFactsOf(const DialledCall &call)
{
    const Query &query = call.base.query;
    PolicyFacts facts;
    facts.time = query.time;
    facts.zone = call.pointOfPresence ? call.pointOfPresence->zone.get() : nullptr;
    facts.called = call.dialled.digits.view();
    facts.calling = nationalCaller(call.base);
    facts.pointOfPresence = call.pointOfPresenceName;
    facts.source = query.source;
    facts.lineInformation = query.lineInformation;
    facts.circuitCode = query.circuitCode;
    facts.prefix = call.callType == CallType::TollFree && !call.dialled.wantsOperator() ? DialledPrefix::TollFree
                                                                                        : call.dialled.prefix;
    facts.callType = call.callType;
    return facts;
}

std::string_view regionOf(const DialledCall &call, std::string_view profileName, std::string_view caller)
{
    const PatternMap<std::string> *profile = call.tables.regionProfiles.find(profileName);
    if (const std::string *region = profile && !caller.empty() ? profile->find(caller) : nullptr)
        return *region;
    return call.trunk.region.empty() ? call.tables.settings.defaultRegion : call.trunk.region;
}

Settled runScriptOf(const Branch &branch, DialledCall &call, PolicyFacts &policyFacts)
{
    RoutingContext &base = call.base;
    Decision &decision = base.decision;
    if (!base.scripts || decision.isEmergency || !base.scripts->select(branch.script))
        return std::nullopt;
    CallFacts facts = factsOf(decision);
    if (const Settled settled = base.scripts->runQueries(facts, false))
        return settled;
    if (facts.called.view() != decision.called.view())
        call.takeTranslatedNumber(facts.called.written());
    if (facts.lrn.view() != decision.portability.lrn.view()) {
        decision.portability.lrn = facts.lrn;
        decision.portability.isDipped = true;
    }
    if (facts.calling.view() != decision.calling.view())
        decision.calling = facts.calling;
    if (!facts.jurisdiction)
        findJurisdiction(base);
    if (!facts.tier.empty())
        base.overrides.tier = base.scripts->keep(facts.tier);
    policyFacts.called = call.dialled.digits.view();
    policyFacts.calling = nationalCaller(base);
    return std::nullopt;
}

Outcome takeRoute(DialledCall &call, std::string_view id)
{
    if (!call.base.overrides.tier.empty())
        return routeByTiers(call.base);
    const auto *found = call.tables.routes.find(id);
    if (!found) {
        call.note(TraceEvent::Undefined, "route", id);
        return call.base.refuse(Outcome::NoRoute, Cause::NoRoute);
    }
    const Route &route = **found;
    const Snapshot &data = call.base.data;
    Decision &decision = call.base.decision;
    decision.dialPlan.route = id;
    if (!route.tier.empty()) {
        call.note(TraceEvent::RouteToTier, id, route.tier);
        decision.search.tier = route.tier;
        return chooseCarriers(call.base);
    }
    for (const CarrierId carrier : route.carriers)
        decision.carriers.add(ChosenCarrier::costing(data.carrier(carrier), noCost));
    for (const Carrier &plain : route.trunkGroups) {
        const auto *trunkGroup = data.trunkGroups.find(plain.name);
        const TrunkDialling *own = trunkGroup ? (*trunkGroup)->dialling.get() : nullptr;
        decision.carriers.add(ChosenCarrier::costing(own ? own->outgoing : plain, own ? own->outgoingCost : noCost));
    }
    if (call.base.trace)
        call.note(TraceEvent::Route, id, decision.carrierNames());
    return refineCarriers(call.base, route.sortsByCost);
}

} // namespace

// The tables hold no loop, since compiling a branch refuses one.
Outcome followPolicies(DialledCall &call, PolicyType type, std::string_view id)
{
    PolicyFacts facts = policyFactsOf(call);
    std::string_view regionProfile;
    for (std::uint64_t chance = call.base.query.chance; type != PolicyType::Route;) {
        const std::string_view typeName = policyTypeNames[indexOf(type)];
        if (type == PolicyType::Percent) {
            chance = mixed(chance);
            facts.percentile = call.base.query.percentile.value_or(static_cast<int>(chance % 100) + 1);
        } else if (type == PolicyType::Region) {
            facts.region = regionOf(call, regionProfile.empty() ? id : regionProfile, facts.calling);
        }
        const Policy *policy = call.tables.policy(type, id);
        const Branch *branch = policy ? chooseBranch(type, *policy, facts) : nullptr;
        if (!branch) {
            call.note(policy ? TraceEvent::NoBranch : TraceEvent::Undefined, typeName, id);
            return call.base.refuse(Outcome::NoRoute, Cause::NoRoute);
        }
        if (type == PolicyType::RouteGuide) {
            call.note(TraceEvent::RouteGuide, id);
            regionProfile = branch->doesMore ? branch->regionProfile : std::string_view();
        } else {
            call.note(TraceEvent::Policy, typeName, id, branch->name);
        }
        type = branch->next.type;
        id = branch->next.id;
        if (!branch->doesMore)
            continue;
        if (const Settled settled = runScriptOf(*branch, call, facts))
            return *settled;
        if (branch->next.id.empty()) {
            call.translation = branch;
            return Outcome::NoRoute;
        }
        if (!branch->translatedNumber.empty()) {
            call.takeTranslatedNumber(DialledNumber::parse(branch->translatedNumber));
            facts.called = call.dialled.digits.view();
        }
        if (!branch->carrierCode.empty())
            call.base.decision.dialPlan.carrierCode = branch->carrierCode;
    }
    return takeRoute(call, id);
}

} // namespace slcr
