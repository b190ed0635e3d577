#pragma once

#include "engine/routing/stages/routing_context.h"

// A call's routing number: the one that it came with, or one from a dip.
namespace slcr {

/// Takes the routing number and npdi of the query, unless the trunk group ignores them.
void readInboundDip(RoutingContext &call);
/// The number's routing number, which is empty if it is not ported; nothing if that is not known.
std::optional<Digits> dipNumber(const RoutingContext &call, const Digits &number);
/// Returns false if the dip has failed, so that the call goes on as it was.
bool dipCalledNumber(RoutingContext &call);

} // namespace slcr
