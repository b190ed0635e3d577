#pragma once

#include "common/values/timestamp.h"

#include <algorithm>
#include <vector>

namespace slcr {

/// A zone's offsets from UTC, worked out beforehand so that a call asks the system for nothing.
struct TimeZone {
    struct Period {
        Timestamp start;
        std::chrono::seconds offset;
    };

    /// What the zone's clocks show, as if it were a time in UTC.
    Timestamp wallClockAt(Timestamp time) const
    {
        return time + std::prev(std::ranges::upper_bound(periods, time, {}, &Period::start))->offset;
    }

    std::vector<Period> periods{{Timestamp::min(), {}}}; ///< In order.
};

} // namespace slcr
