#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"

namespace slcr {

/// Drops and reorders the decision's carriers as the rule says. `chance` is the query's.
void applyStrategy(const Snapshot &data, const Rule &rule, std::uint64_t chance, Decision &decision, Trace *trace);

} // namespace slcr
