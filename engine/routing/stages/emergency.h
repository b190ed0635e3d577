#pragma once

#include "engine/routing/stages/dialled.h"
#include "engine/routing/stages/routing_context.h"

// Telling an emergency call, and routing it.
namespace slcr {

/// The emergency number of the site, or of the sender's country, that was written, with or without a prefix.
std::optional<std::string_view> emergencyNumber(const RoutingContext &call, const DialledNumber &written);
/// The same for the query's called number or service URN.
std::optional<std::string_view> signalledEmergencyNumber(const RoutingContext &call);
/// The same for a dial plan's digits, before or after it has rewritten them.
std::optional<std::string_view> emergencyNumberIn(const RoutingContext &call, const Dialled &dialled);
Outcome routeEmergency(RoutingContext &call, std::string_view number);

} // namespace slcr
