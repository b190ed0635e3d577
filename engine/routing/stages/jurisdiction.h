#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"

namespace slcr {

/// The decision has the customer and the called number.
Jurisdiction jurisdictionOf(const Snapshot &data, const TrunkGroup &trunkGroup, const Number &calling,
                            const Decision &decision, Trace *trace);

/// With every check made, whatever tiers a trunk group has.
Jurisdiction fullJurisdictionOf(const Snapshot &data, const Number &calling, const Number &called);

template <typename Value>
const Value &forJurisdiction(const ByJurisdiction<Value> &values, Jurisdiction jurisdiction)
{
    return values[static_cast<std::size_t>(jurisdiction)];
}

/// The jurisdiction's own tier or tgid where one is set, else the main one.
inline const std::string &ownOrMain(const ByJurisdiction<std::string> &names, Jurisdiction jurisdiction)
{
    const std::string &own = forJurisdiction(names, jurisdiction);
    return own.empty() ? forJurisdiction(names, Jurisdiction::InterArea) : own;
}

constexpr Jurisdiction jurisdictionBetween(AreaId calling, AreaId called)
{
    if (calling == AreaId::None)
        return Jurisdiction::Unknown;
    return calling == called ? Jurisdiction::IntraArea : Jurisdiction::InterArea;
}

} // namespace slcr
