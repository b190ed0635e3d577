#pragma once

#include "engine/calls/quality/tally.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

/// What a switch or an operator says of one call. Lengths of time are in seconds.
struct CallReport {
    static constexpr int longestSeconds = 7 * 86'400;
    /// How far a switch's clock may run ahead.
    static constexpr std::chrono::minutes clockSlack{5};

    const Carrier &carrier;
    std::string_view called = {};
    std::string_view lrn = {};
    std::string_view calling = {};
    bool isAnswered = false;
    std::optional<double> duration = {}; ///< Counts only if it is answered.
    std::optional<double> delay = {};
    std::optional<double> cost = {};
    std::optional<Timestamp> endedAt = {};
};

constexpr bool isAnswerStatus(std::int64_t sipStatus)
{
    return sipStatus < 300;
}

/// Prices the call from the carrier's deck, if it has no cost. Throws a Refusal that names the value at fault.
CallOutcome outcomeOf(const Snapshot &data, const CallReport &report, Timestamp now);

} // namespace slcr
