#pragma once

#include "engine/routing/stages/call_in_hand.h"

namespace slcr {

/// The stages from the decision's tier to its carriers, in order: the search, the filters, the margin and the rule.
Outcome chooseCarriers(CallInHand &call);

/// The stages after the search, for carriers that the decision has already. An emergency call loses only those that
/// are not defined.
Outcome refineCarriers(CallInHand &call, bool sortsByCost);

/// The filters and the margin alone, for a list whose order is settled.
void vetCarriers(CallInHand &call);

} // namespace slcr
