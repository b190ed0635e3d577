#include "engine/routing/stages/trunk_group.h"

namespace slcr {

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

bool acceptsSource(const RoutingContext &call)
{
    if (call.trunkGroup->sources.empty() || !call.query.source || call.overrides.hasTrunkGroup)
        return true;
    const IpAddress source = *call.query.source;
    if (std::ranges::any_of(call.trunkGroup->sources, [&](const IpNetwork &listed) { return listed.contains(source); }))
        return true;
    note(call.trace, TraceEvent::SourceRefused, call.decision.trunkGroup, source);
    return false;
}

} // namespace slcr
