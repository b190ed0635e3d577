#pragma once

#include "engine/management/call.h"
#include "engine/routing/model/query.h"

namespace slcr {

/// Traces a call with the dips' answers so far, and sets `wanted` to the number that it needs next, if any.
using Tracer = std::function<Reply(const Snapshot &data, std::span<const Dip> dips, Digits &wanted)>;

/// Traces on the session's data, asking the portability server as a live call would. The main thread never waits.
Result traceWithDips(const Call &call, const Tracer &tracer);

} // namespace slcr
