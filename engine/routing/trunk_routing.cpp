#include "engine/routing/trunk_routing.h"

#include "engine/routing/dialling/dial_plan_routing.h"
#include "engine/routing/model/dialling_tables.h"

namespace slcr {

namespace {

bool isDomesticCall(const RoutingContext &call)
{
    return call.decision.called.view().starts_with(call.data.settings.numbering.countryCode);
}

bool readCalledNumber(RoutingContext &call)
{
    const NumberingPlan &numbering = call.data.settings.numbering;
    const DialledNumber &dialled = call.query.called;
    const Number called = numbering.normalise(dialled, call.mayBeNational());
    if (!numbering.isComplete(called)) {
        note(call.trace, dialled.empty() ? TraceEvent::CalledMissing : TraceEvent::CalledTooShort, dialled);
        return false;
    }
    call.decision.called = called.digits;
    note(call.trace, TraceEvent::CalledNumber, dialled, called.digits);
    return true;
}

Outcome answerPortabilityQuery(RoutingContext &call)
{
    if (call.hasChosenLrn)
        call.readInboundDip();
    else if (isDomesticCall(call))
        call.dipCalledNumber();
    call.decision.portability.isWholeAnswer = true;
    call.decision.carriers.add(ChosenCarrier::costing(Carrier::askingSwitch(), noCost));
    return Outcome::Routed;
}

} // namespace

std::string_view identifyTrunkGroup(const Snapshot &data, const Query &query, Trace *trace)
{
    if (!query.trunkGroup.empty()) {
        note(trace, TraceEvent::TrunkGroupSignalled, query.trunkGroup);
        return query.trunkGroup;
    }
    if (query.source) {
        if (const std::string_view id = data.sources.trunkGroupOf(*query.source); !id.empty()) {
            note(trace, TraceEvent::TrunkGroupBySource, id, *query.source);
            return id;
        }
    }
    const std::string &fallback = data.settings.defaultTrunkGroup;
    note(trace, fallback.empty() ? TraceEvent::TrunkGroupMissing : TraceEvent::TrunkGroupDefault, fallback);
    return fallback;
}

void findTrunkGroup(RoutingContext &call)
{
    takeTrunkGroup(call, identifyTrunkGroup(call.data, call.query, call.trace));
}

void takeTrunkGroup(RoutingContext &call, std::string_view id)
{
    call.decision.trunkGroup = id;
    call.decision.customer = nullptr;
    const auto *found = call.data.trunkGroups.find(id);
    call.trunkGroup = found ? found->get() : nullptr;
    if (!found) {
        if (!id.empty())
            note(call.trace, TraceEvent::TrunkGroupUnknown, id);
    } else if (const std::string &name = (*found)->customer; !name.empty()) {
        const auto *customer = call.data.customers.find(name);
        call.decision.customer = customer ? customer->get() : nullptr;
        note(call.trace, customer ? TraceEvent::Customer : TraceEvent::CustomerUndefined, name);
    }
}

Outcome routeOnTrunkGroup(RoutingContext &call)
{
    const Query &query = call.query;
    const TrunkDialling *dialling = call.trunkDialling();
    call.readCaller();
    const bool asksOnlyForPortability = query.asksOnlyForPortability || (dialling && dialling->asksOnlyForPortability);
    if (dialling && dialling->translates() && !asksOnlyForPortability)
        return routeByDialPlan(call);
    // A + is disregarded, because some switches put one before everything.
    if (const auto number = call.emergencyNumber(query.called.digits.view()))
        return call.routeEmergency(*number);
    if (call.trunkGroup && !call.acceptsSource())
        return Outcome::SourceRefused;
    if (!readCalledNumber(call))
        return Outcome::IncompleteNumber;
    if (asksOnlyForPortability)
        return answerPortabilityQuery(call);
    if (!call.trunkGroup)
        return Outcome::UnknownTrunkGroup;
    call.readInboundDip();
    if (dialling && dialling->dipsCalled &&
        (!query.portabilityChecked || call.decision.portability.ignoresInboundDip) && isDomesticCall(call))
        call.dipCalledNumber();
    call.noteCaller();
    call.findJurisdiction();
    return call.routeByTiers();
}

} // namespace slcr
