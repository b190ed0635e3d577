#pragma once

#include "engine/routing/stages/routing_context.h"

// The trunk group that a call came in on.
namespace slcr {

/// The one that is signalled, or else the source's, or else the default; empty if there is none.
std::string_view identifyTrunkGroup(const Snapshot &data, const Query &query, Trace *trace);

/// These two give the call its trunk group and its customer, where those are defined.
void findTrunkGroup(RoutingContext &call);
void takeTrunkGroup(RoutingContext &call, std::string_view id);

/// Whether the trunk group, which must be defined, may be used from the address of the query.
bool acceptsSource(const RoutingContext &call);

} // namespace slcr
