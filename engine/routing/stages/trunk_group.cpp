#include "engine/routing/stages/trunk_group.h"

#include "common/values/country.h"
#include "engine/routing/stages/emergency.h"

namespace slcr {

namespace {

/// The digits that a tech prefix may begin, less the last, since a number must follow it.
std::string_view roomForTechPrefix(const Snapshot &data, const Query &query)
{
    const std::string_view digits = query.called.digits.view();
    const NumberingPlan &numbering = data.settings.numbering;
    // Some switches put a + before everything, but a possible number after one is that number.
    if (!query.mayHaveTechPrefix || digits.empty() ||
        (query.called.plus && numbering.hasPossibleLength(numbering.read(query.called)) && countryOfNumber(digits)))
        return {};
    return digits.substr(0, digits.size() - 1);
}

SourceIndex::Match matchOfSource(const Snapshot &data, const Query &query, const IpAddress &source)
{
    return data.sources.trunkGroupOf(source, data.sources.hasTechPrefixes() ? roomForTechPrefix(data, query) : "");
}

std::string_view noteMatch(const SourceIndex::Match &match, const IpAddress &source, Trace *trace)
{
    if (match.techPrefix.empty())
        note(trace, TraceEvent::TrunkGroupBySource, match.trunkGroup, source);
    else
        note(trace, TraceEvent::TrunkGroupByTechPrefix, match.trunkGroup, source, match.techPrefix);
    return match.trunkGroup;
}

/// The source's trunk group, where the name in the query is a label or a tech prefix, and no trunk group's id.
std::string_view inPlaceOfNamed(const Snapshot &data, const Query &query, const IpAddress &source, Trace *trace)
{
    const bool isLabel = query.naming == TrunkGroupNaming::AsLabel;
    const bool mayBePrefix = query.naming == TrunkGroupNaming::BeforeNumber && data.sources.hasTechPrefixes();
    if (!(isLabel || mayBePrefix) || data.trunkGroups.find(query.trunkGroup))
        return {};
    const SourceIndex::Match match =
        isLabel ? matchOfSource(data, query, source) : data.sources.trunkGroupOf(source, query.trunkGroup);
    if (match.trunkGroup.empty() || (mayBePrefix && match.techPrefix != query.trunkGroup))
        return {};
    if (isLabel)
        note(trace, TraceEvent::TrunkGroupPassedOver, query.trunkGroup);
    return noteMatch(match, source, trace);
}

/// A prefix that several trunk groups share at the call's source chooses none of them, but is no part of the number.
std::string_view sharedTechPrefix(const Snapshot &data, const Query &query)
{
    if (!data.sources.hasTechPrefixes() || !query.source || !query.trunkGroup.empty()) [[likely]]
        return {};
    const SourceIndex::Match match = matchOfSource(data, query, *query.source);
    return match.trunkGroup.empty() ? match.techPrefix : "";
}

} // namespace

std::string_view identifyTrunkGroup(const Snapshot &data, const Query &query, Trace *trace)
{
    if (!query.trunkGroup.empty()) {
        if (const std::string_view id = query.source ? inPlaceOfNamed(data, query, *query.source, trace) : "";
            !id.empty())
            return id;
        note(trace, TraceEvent::TrunkGroupSignalled, query.trunkGroup);
        return query.trunkGroup;
    }
    if (query.source) {
        if (const SourceIndex::Match match = matchOfSource(data, query, *query.source); !match.trunkGroup.empty())
            return noteMatch(match, *query.source, trace);
    }
    const std::string &fallback = data.settings.defaultTrunkGroup;
    note(trace, fallback.empty() ? TraceEvent::TrunkGroupMissing : TraceEvent::TrunkGroupDefault, fallback);
    return fallback;
}

std::size_t techPrefixDigitsIn(const Snapshot &data, const Query &query, const TrunkGroup &trunkGroup)
{
    const std::string &prefix = trunkGroup.techPrefix;
    if (prefix.empty()) [[likely]]
        return 0;
    const bool wasSetApart = query.naming == TrunkGroupNaming::BeforeNumber && query.trunkGroup == prefix;
    return !wasSetApart && roomForTechPrefix(data, query).starts_with(prefix) ? prefix.size() : 0;
}

void findTrunkGroup(RoutingContext &call)
{
    takeTrunkGroup(call, identifyTrunkGroup(call.data, call.query, call.trace));
    std::string_view prefix = sharedTechPrefix(call.data, call.query);
    if (prefix.empty() && call.trunkGroup && techPrefixDigitsIn(call.data, call.query, *call.trunkGroup) > 0)
        prefix = call.trunkGroup->techPrefix;
    // 911 is no 11 behind the prefix 9.
    if (prefix.empty() || signalledEmergencyNumber(call))
        return;
    call.decision.techPrefixDigits = static_cast<std::uint8_t>(prefix.size());
    note(call.trace, TraceEvent::TechPrefix, prefix);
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
