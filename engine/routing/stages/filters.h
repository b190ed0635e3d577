#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"

namespace slcr {

/// Moves the carriers that the trunk group, the customer or their own state rules out to the skipped ones.
void filterCarriers(const Snapshot &data, const TrunkGroup &trunkGroup, Decision &decision, Trace *trace);

/// Whether the carrier may stand in for a list that the filters have emptied.
bool maySkipOutTo(const Snapshot &data, const TrunkGroup &trunkGroup, const Decision &decision, const Carrier &carrier);

} // namespace slcr
