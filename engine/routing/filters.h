#pragma once

#include "common/values/trace.h"
#include "engine/routing/decision.h"

namespace slcr {

/// Sorts the list into the decision's chosen and skipped carriers, and falls back on the skip-out carrier.
void filterCarriers(const Snapshot &data, const TrunkGroup &trunkGroup, const CarrierList &list, Decision &decision,
                    Trace *trace);

} // namespace slcr
