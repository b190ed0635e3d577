#pragma once

#include "common/values/timestamp.h"
#include "engine/routing/model/live_quality.h"

namespace slcr {

/// One quantity over the calls that gave it. The total is a whole number, in a double so that it cannot overflow.
struct Sum {
    std::int64_t count = 0;
    double total = 0;

    Sum &operator+=(const Sum &other);
};

/// All that is kept of some calls. Tallies add up, whether over time, destinations or engines.
struct Tally {
    std::int64_t calls = 0;
    std::int64_t answered = 0;
    Sum delayMilliseconds = {};
    Sum talkMilliseconds = {};
    Sum answeredCostTicks = {};
    Sum unansweredCostTicks = {};

    Tally &operator+=(const Tally &other);
    Measures measures() const;
};

/// How one attempt on one carrier ended.
struct CallOutcome {
    std::string carrier;
    Prefix number; ///< The one searched.
    Timestamp endedAt;
    Tally tally;
};

} // namespace slcr
