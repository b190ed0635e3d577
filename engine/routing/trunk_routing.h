#pragma once

#include "engine/routing/stages/routing_context.h"

namespace slcr {

/// The stages in order, for a call that has its trunk group: by that one's dial plan, or else straight to its tiers.
Outcome routeOnTrunkGroup(RoutingContext &call);

} // namespace slcr
