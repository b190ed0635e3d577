#pragma once

#include "engine/routing/index/ids.h"
#include "engine/routing/index/prefix.h"

#include <array>
#include <optional>

namespace slcr {

/// Answer ratio in percent; post-dial delay, and average and total duration, in seconds; average and total cost.
enum class Metric : std::uint8_t { Asr, Pdd, Acd, Tcd, Acc, Tcc };
constexpr std::array<std::string_view, 6> metricNames{"asr", "pdd", "acd", "tcd", "acc", "tcc"};

/// By Metric. One that no call has given a value for is empty.
using Measures = std::array<std::optional<double>, metricNames.size()>;

/// What routing knows of how calls have been ending. It is replaced whole, and makes no revision.
struct LiveQuality {
    static constexpr std::uint32_t allCalls = 10'000;

    /// A destination is this many leading digits of the number searched.
    std::size_t destinationDigits = 0;
    /// Of every `allCalls` from which a rule drops carriers for quality, how many try one of those first.
    std::uint32_t testCalls = 0;
    /// By destination, then by carrier. Only those with the minimum sample are here.
    SharedMap<Prefix, SharedMap<CarrierId, Measures>> measures;
    /// Sorted.
    std::vector<CarrierId> unreachable;

    Prefix destinationOf(std::string_view number) const { return Prefix(number.substr(0, destinationDigits)); }
};

} // namespace slcr
