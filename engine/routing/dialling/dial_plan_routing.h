#pragma once

#include "engine/routing/stages/call_in_hand.h"

namespace slcr {

/// Routes a call whose trunk group has a dial plan, a service provider or subscribers.
Outcome routeByDialPlan(CallInHand &call);

/// The number that such a call is for, before any translation. Nothing if the plan takes it for an emergency.
std::optional<Digits> calledUnlessEmergency(CallInHand &call);

} // namespace slcr
