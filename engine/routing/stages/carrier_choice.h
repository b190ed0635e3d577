#pragma once

#include "engine/routing/stages/routing_context.h"

namespace slcr {

/// The stages from the decision's tier to its carriers, in order: the search, the filters, the margin and the rule.
Outcome chooseCarriers(RoutingContext &call);

/// The stages after the search, for carriers that the decision has already. An emergency call loses only those that
/// are not defined.
Outcome refineCarriers(RoutingContext &call, bool sortsByCost);

/// The filters and the margin alone, for a list whose order is settled.
void applyFiltersAndMargin(RoutingContext &call);

} // namespace slcr
