#pragma once

#include "common/values/enum_names.h"
#include "engine/routing/index/ids.h"
#include "engine/routing/index/prefix.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace slcr {

/// Answer ratio in percent; post-dial delay, and average and total duration, in seconds; average and total cost.
/// The value is its place among a rule's bounds.
enum class Metric : std::uint8_t { Asr = 0, Pdd = 1, Acd = 2, Tcd = 3, Acc = 4, Tcc = 5 };

constexpr const char *spellingOf(Metric value)
{
    // clang-format off
    switch (value) {
    case Metric::Asr: return "asr";
    case Metric::Pdd: return "pdd";
    case Metric::Acd: return "acd";
    case Metric::Tcd: return "tcd";
    case Metric::Acc: return "acc";
    case Metric::Tcc: return "tcc";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto metricNames = enumNames<Metric>;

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
    /// Those whose gateways are all down. Sorted, as are the next two.
    std::vector<CarrierId> unreachable;
    /// Those of them that failed while every probe did, so that the fault may be the engine's own.
    std::vector<CarrierId> unconfirmed;
    /// Only of carriers that have several.
    std::vector<std::pair<CarrierId, std::string>> downGateways;

    bool isDown(CarrierId carrier, std::string_view gateway) const
    {
        using Key = std::pair<CarrierId, std::string_view>;
        return std::ranges::binary_search(downGateways, Key(carrier, gateway), {},
                                          [](const auto &down) { return Key(down.first, down.second); });
    }
    Prefix destinationOf(Prefix number) const { return number.first(std::min(destinationDigits, Prefix::maxDigits)); }
};

} // namespace slcr
