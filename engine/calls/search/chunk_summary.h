#pragma once

#include "common/values/timestamp.h"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace slcr {

/// What one filter matches in one chunk of a file.
struct ChunkSummary {
    std::uint32_t matches = 0;
    std::optional<std::uint32_t> routed; ///< Counted only for those who ask.
    std::uint32_t withoutOutcome = 0;
    Timestamp earliest = Timestamp::max();
    Timestamp latest = Timestamp::min();

    void add(Timestamp time)
    {
        ++matches;
        earliest = std::min(earliest, time);
        latest = std::max(latest, time);
    }
};

} // namespace slcr
