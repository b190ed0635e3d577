#pragma once

#include "engine/routing/stages/routing_context.h"

// From the call's jurisdiction to the tier that is searched.
namespace slcr {

void findJurisdiction(RoutingContext &call);
/// The trunk group's tier for the jurisdiction, and its carriers.
Outcome routeByTiers(RoutingContext &call);

} // namespace slcr
