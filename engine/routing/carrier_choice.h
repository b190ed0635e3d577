#pragma once

#include "common/values/trace.h"
#include "engine/routing/decision.h"
#include "engine/routing/query.h"

namespace slcr {

/// The stages from the decision's tier to its carriers, in order: the search, the filters, the margin and the rule.
Outcome chooseCarriers(const Snapshot &data, const Query &query, const TrunkGroup &trunkGroup, Decision &decision,
                       Trace *trace);

} // namespace slcr
