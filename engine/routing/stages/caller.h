#pragma once

#include "engine/routing/stages/routing_context.h"

// The calling number.
namespace slcr {

void readCaller(RoutingContext &call);
void noteCaller(const RoutingContext &call);
/// Less the home country's code. Empty if the caller is abroad.
std::string_view nationalCaller(const RoutingContext &call);

} // namespace slcr
