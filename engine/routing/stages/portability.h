#pragma once

#include "engine/routing/stages/routing_context.h"

// A call's routing number: the one that it came with, or one from a dip.
namespace slcr {

/// The query's routing number; empty if it has none that `called` could have.
Number inboundRoutingNumber(const RoutingContext &call, const Number &called);
/// Takes the routing number and npdi of the query together, or neither. The decision has the called number.
void readInboundDip(RoutingContext &call);
/// The number's routing number, which is empty if it is not ported; nothing if that is not known.
std::optional<Number> dipNumber(const RoutingContext &call, const Number &called);
/// Returns false if the dip has failed, so that the call goes on as it was.
bool dipCalledNumber(RoutingContext &call);

} // namespace slcr
