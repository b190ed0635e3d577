#pragma once

#include "engine/routing/prices/deck.h"

namespace slcr {

struct MergeOptions {
    Timestamp now;
    std::optional<Timestamp> effective = {}; ///< No new rate starts before this.
    bool replaces = false;                   ///< Prefixes that the new rates lack end when the first of those starts.
};

/// The rates of `old`, which may be null, with the new ones on top. Each rate ends where the next of its prefix
/// starts, and old rates that ended before now are dropped.
RateList mergedRates(const Deck *old, RateList incoming, const MergeOptions &options);

/// When all the new rates are in force: now at the earliest.
Timestamp lastStartOf(const RateList &incoming, const MergeOptions &options);

} // namespace slcr
