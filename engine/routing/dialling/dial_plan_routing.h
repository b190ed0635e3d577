#pragma once

#include "engine/routing/stages/routing_context.h"

namespace slcr {

/// Routes a call whose trunk group has a dial plan, a service provider or subscribers.
Outcome routeByDialPlan(RoutingContext &call);

/// The number that such a call is for, before any translation. Nothing if the plan takes it for an emergency.
std::optional<Number> calledUnlessEmergency(RoutingContext &call);

} // namespace slcr
