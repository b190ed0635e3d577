#pragma once

#include "common/records/cdr_filter.h"
#include "engine/calls/search/cdr_source.h"
#include "engine/management/call.h"

// Which CDRs a search, a replay or a watch is about.
namespace slcr {

/// The fleet's while its database can be reached, and otherwise the engine's own. Throws a Refusal if CDRs are off.
CdrSource &cdrSearchOf(const Call &call);
CdrNumbering cdrNumberingOf(const Snapshot &data);
/// The filter that a command's arguments give.
CdrFilter cdrFilterOf(const Call &call, Timestamp now = currentTime());

} // namespace slcr
