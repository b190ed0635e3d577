#include "engine/routing/stages/jurisdiction.h"

#include "common/values/country.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/model/tracing.h"

namespace slcr {

namespace {

AreaId findArea(const Snapshot &data, std::string_view national, Trace *trace)
{
    const AreaTable &areas = *data.areas;
    if (const AreaId listed = areas.areaOf(national); listed != AreaId::None || !data.settings.infersFromAreaCode)
        return listed;
    const AreaId inferred = areas.areaOfAreaCode(national);
    if (inferred != AreaId::None)
        note(trace, TraceEvent::AreaOfAreaCode, national, areas.nameOf(inferred));
    return inferred;
}

Jurisdiction compareAreas(const Snapshot &data, const Number &calling, std::string_view nationalCalling,
                          const Number &called, std::string_view nationalCalled, Trace *trace)
{
    const AreaTable &areas = *data.areas;
    const AreaId callingArea = findArea(data, nationalCalling, trace);
    const AreaId calledArea = findArea(data, nationalCalled, trace);
    // A number of another country is in another area, even if the two share a country code.
    if (data.settings.infersFromAreaCode && callingArea != AreaId::None && calledArea == AreaId::None &&
        !nationalCalled.empty() && areOfOneCountry(calling.view(), called)) {
        note(trace, TraceEvent::CalledInNoArea);
        return Jurisdiction::Unknown;
    }
    const Jurisdiction jurisdiction = jurisdictionBetween(callingArea, calledArea);
    if (jurisdiction == Jurisdiction::Unknown)
        note(trace, TraceEvent::CallerInNoArea);
    else
        note(trace, jurisdiction == Jurisdiction::IntraArea ? TraceEvent::SameArea : TraceEvent::OtherArea,
             areas.nameOf(callingArea));
    return jurisdiction;
}

/// Decks have a rate for each jurisdiction, so they need it worked out whatever tiers the trunk group names.
bool pricesFromDecks(const Snapshot &data, const TrunkGroup &trunkGroup, const Customer *customer)
{
    if (data.decks.empty())
        return false;
    const Tier *tier = data.tiers.find(forJurisdiction(trunkGroup.tiers, Jurisdiction::InterArea));
    const Tier *inherited = tier && !tier->inheritTier.empty() ? data.tiers.find(tier->inheritTier) : nullptr;
    return (tier && !tier->deckCarriers.empty()) || (inherited && !inherited->deckCarriers.empty()) ||
           (customer && !customer->sellDeck.empty()) || (trunkGroup.dialling && trunkGroup.dialling->translates());
}

/// Makes only the checks whose answers `matters` says would be used.
template <typename Matters>
Jurisdiction jurisdictionFor(const Snapshot &data, const Number &calling, const Number &called, Trace *trace,
                             Matters matters)
{
    using enum Jurisdiction;
    const NumberingPlan &numbering = data.settings.numbering;
    if (numbering.isForeign(calling)) {
        const Jurisdiction jurisdiction = data.settings.internationalIsUnknown ? Unknown : InterArea;
        note(trace, TraceEvent::InternationalCaller, nameOf(jurisdiction));
        return jurisdiction;
    }
    const std::string_view nationalCalling = numbering.nationalPart(calling);
    const std::string_view nationalCalled = numbering.nationalPart(called);
    if (data.localAreas && matters(Local) && !calling.empty()) {
        const bool isLocal = data.localAreas->isLocal(nationalCalling, nationalCalled);
        note(trace, isLocal ? TraceEvent::LocalCall : TraceEvent::NotLocal);
        if (isLocal)
            return Local;
    }
    if (data.areas && (matters(IntraArea) || matters(Unknown)))
        return compareAreas(data, calling, nationalCalling, called, nationalCalled, trace);
    note(trace, TraceEvent::NoAreaCheck);
    return InterArea;
}

} // namespace

Jurisdiction jurisdictionOf(const Snapshot &data, const TrunkGroup &trunkGroup, const Number &calling,
                            const Decision &decision, Trace *trace)
{
    // A script may choose a deck tier, or read the jurisdiction.
    const bool allMatter = decision.scripts.wereSelected || pricesFromDecks(data, trunkGroup, decision.customer);
    return jurisdictionFor(data, calling, decision.called, trace, [&](Jurisdiction which) {
        return allMatter || !forJurisdiction(trunkGroup.tiers, which).empty();
    });
}

Jurisdiction fullJurisdictionOf(const Snapshot &data, const Number &calling, const Number &called)
{
    return jurisdictionFor(data, calling, called, nullptr, [](Jurisdiction) { return true; });
}

} // namespace slcr
