#pragma once

#include "load_generator.h"

namespace slcr::bench {

/// An open loop: sends as fast as it can until the plan's time or count is up, whatever comes back, and counts the
/// answers that arrive meanwhile.
LoadTotals flood(const LoadPlan &plan, const QueryFile &queries);

} // namespace slcr::bench
