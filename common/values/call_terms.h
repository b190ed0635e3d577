#pragma once

#include "common/values/enum_names.h"

#include <cstdint>

// The vocabulary of a routing decision, spelled the same in CDRs, traces, replies and metrics.
namespace slcr {

/// The value is its place among the four rates of a prefix, the tiers of a trunk group and the like.
enum class Jurisdiction : std::uint8_t { Local = 0, IntraArea = 1, InterArea = 2, Unknown = 3 };

constexpr const char *spellingOf(Jurisdiction value)
{
    // clang-format off
    switch (value) {
    case Jurisdiction::Local: return "local";
    case Jurisdiction::IntraArea: return "intra-area";
    case Jurisdiction::InterArea: return "inter-area";
    case Jurisdiction::Unknown: return "unknown";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto jurisdictionNames = enumNames<Jurisdiction>;

/// The value is the bit in a CDR's filter mask.
enum class SkipReason : std::uint8_t {
    TrunkGroupSkip = 0,
    CustomerSkip = 1,
    Quality = 2,
    TierExclusion = 3,
    UnknownCarrier = 4,
    OutOfService = 5,
    Unreachable = 6,
    BlockedRate = 7,
    NoExchangeRate = 8,
    Margin = 9,
    Rule = 10,
    LiveQuality = 11,
    Script = 12,
};

constexpr const char *spellingOf(SkipReason value)
{
    // clang-format off
    switch (value) {
    case SkipReason::TrunkGroupSkip: return "trunk-group-skip";
    case SkipReason::CustomerSkip: return "customer-skip";
    case SkipReason::Quality: return "quality";
    case SkipReason::TierExclusion: return "tier-exclusion";
    case SkipReason::UnknownCarrier: return "unknown-carrier";
    case SkipReason::OutOfService: return "out-of-service";
    case SkipReason::Unreachable: return "unreachable";
    case SkipReason::BlockedRate: return "blocked-rate";
    case SkipReason::NoExchangeRate: return "no-exchange-rate";
    case SkipReason::Margin: return "margin";
    case SkipReason::Rule: return "rule";
    case SkipReason::LiveQuality: return "live-quality";
    case SkipReason::Script: return "script";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto skipReasonNames = enumNames<SkipReason>;

enum class Outcome : std::uint8_t {
    Routed,
    NoRoute,
    AllFiltered,
    UnknownTrunkGroup,
    UndefinedTier,
    NoEmergencyCarrier,
    SourceRefused,
    IncompleteNumber,
    Blocked,   ///< On purpose, so that the switch must not try another way.
    Released,  ///< With a cause, such as an unallocated number.
    Cancelled, ///< By the switch, while the call waited. Routing never gives this one.
};

constexpr const char *spellingOf(Outcome value)
{
    // clang-format off
    switch (value) {
    case Outcome::Routed: return "routed";
    case Outcome::NoRoute: return "no-route";
    case Outcome::AllFiltered: return "all-filtered";
    case Outcome::UnknownTrunkGroup: return "unknown-trunk-group";
    case Outcome::UndefinedTier: return "undefined-tier";
    case Outcome::NoEmergencyCarrier: return "no-emergency-carrier";
    case Outcome::SourceRefused: return "source-refused";
    case Outcome::IncompleteNumber: return "incomplete-number";
    case Outcome::Blocked: return "blocked";
    case Outcome::Released: return "released";
    case Outcome::Cancelled: return "cancelled";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto outcomeNames = enumNames<Outcome>;

} // namespace slcr
