#pragma once

#include "engine/routing/call_in_hand.h"

namespace slcr {

/// Routes a call whose trunk group has a dial plan, a service provider or subscribers.
Outcome routeByDialPlan(CallInHand &call);

} // namespace slcr
