#include "engine/routing/jurisdiction.h"

#include "engine/routing/tracing.h"

namespace slcr {

namespace {

Jurisdiction compareAreas(const AreaTable &areas, std::string_view calling, std::string_view called, Trace *trace)
{
    const AreaId callingArea = areas.areaOf(calling);
    const AreaId calledArea = areas.areaOf(called);
    if (callingArea == AreaId::None) {
        note(trace, TraceEvent::CallerInNoArea);
        return Jurisdiction::Unknown;
    }
    const bool same = callingArea == calledArea;
    note(trace, same ? TraceEvent::SameArea : TraceEvent::OtherArea, areas.nameOf(callingArea));
    return same ? Jurisdiction::IntraArea : Jurisdiction::InterArea;
}

} // namespace

Jurisdiction jurisdictionOf(const Snapshot &data, const TrunkGroup &trunkGroup, const Number &calling,
                            const Digits &called, Trace *trace)
{
    using enum Jurisdiction;
    const NumberingPlan &numbering = data.settings.numbering;
    if (numbering.isInternational(calling)) {
        const Jurisdiction jurisdiction = data.settings.internationalIsUnknown ? Unknown : InterArea;
        note(trace, TraceEvent::InternationalCaller, nameOf(jurisdiction));
        return jurisdiction;
    }

    const auto hasTierFor = [&](Jurisdiction which) { return !forJurisdiction(trunkGroup.tiers, which).empty(); };
    const std::string_view nationalCalling = numbering.nationalPart(calling.digits.view());
    const std::string_view nationalCalled = numbering.nationalPart(called.view());
    if (data.localAreas && hasTierFor(Local) && !calling.digits.empty()) {
        const bool isLocal = data.localAreas->isLocal(nationalCalling, nationalCalled);
        note(trace, isLocal ? TraceEvent::LocalCall : TraceEvent::NotLocal);
        if (isLocal)
            return Local;
    }
    if (data.areas && (hasTierFor(IntraArea) || hasTierFor(Unknown)))
        return compareAreas(*data.areas, nationalCalling, nationalCalled, trace);
    note(trace, TraceEvent::NoAreaCheck);
    return InterArea;
}

} // namespace slcr
