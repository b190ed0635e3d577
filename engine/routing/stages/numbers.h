#pragma once

#include "engine/routing/stages/routing_context.h"

// The called and calling numbers of a query.
namespace slcr {

/// With no dial plan. Returns false if it is missing, incomplete or refused for its length.
bool readCalledNumber(RoutingContext &call);
/// Whether a setting refuses the whole number, since none of its country has that length.
bool refusesForLength(const RoutingContext &call, const Number &called);

void readCaller(RoutingContext &call);
void noteCaller(const RoutingContext &call);
/// Less the home country's code. Empty if the caller is abroad.
std::string_view nationalCaller(const RoutingContext &call);

} // namespace slcr
