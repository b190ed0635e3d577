#pragma once

#include "engine/routing/stages/dialled.h"
#include "engine/routing/stages/routing_context.h"

// Telling an emergency call, and routing it.
namespace slcr {

/// The listed emergency number that these digits are, if they are one.
std::optional<std::string_view> emergencyNumber(const RoutingContext &call, std::string_view digits);
/// The same, whatever was dialled in front of it.
std::optional<std::string_view> emergencyNumberIn(const RoutingContext &call, const Dialled &dialled);
Outcome routeEmergency(RoutingContext &call, std::string_view number);

} // namespace slcr
