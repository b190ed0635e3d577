#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace slcr {

enum class ClusterId : std::uint32_t {};
enum class PlanId : std::uint32_t {};

/// Local calling areas: which exchanges are local to which.
struct LocalAreas {
    static constexpr std::size_t exchangeDigits = 6;

    struct Exchange {
        ClusterId cluster;
        PlanId residentialPlan;
        PlanId businessPlan;
        bool operator==(const Exchange &) const = default;
    };
    /// Holds in this direction only.
    struct Relation {
        PlanId plan;
        ClusterId from;
        ClusterId to;
        auto operator<=>(const Relation &) const = default;
    };

    std::unordered_map<std::uint32_t, Exchange> exchanges; ///< By NPA-NXX.
    std::vector<Relation> relations;                       ///< Sorted.

    bool isLocal(std::string_view nationalCalling, std::string_view nationalCalled) const;
};

} // namespace slcr
