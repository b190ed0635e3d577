#pragma once

#include "engine/routing/stages/routing_context.h"

// The trunk group that a call came in on.
namespace slcr {

/// The one that is signalled, or else the source's, or else the default; empty if there is none. A signalled label
/// that is not defined gives way to the source's, but never to the default.
std::string_view identifyTrunkGroup(const Snapshot &data, const Query &query, Trace *trace);

/// How many digits at the start of the called number are the trunk group's tech prefix.
std::size_t techPrefixDigitsIn(const Snapshot &data, const Query &query, const TrunkGroup &trunkGroup);

/// These two give the call its trunk group and its customer, where those are defined. The first also finds any tech
/// prefix, which the later stages must be given a query without.
void findTrunkGroup(RoutingContext &call);
void takeTrunkGroup(RoutingContext &call, std::string_view id);

/// Whether the trunk group, which must be defined, may be used from the address of the query.
bool acceptsSource(const RoutingContext &call);

} // namespace slcr
