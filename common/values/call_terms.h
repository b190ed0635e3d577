#pragma once

#include <array>
#include <cstdint>
#include <string_view>

// The vocabulary of a routing decision, spelled the same in CDRs, traces, replies and metrics.
namespace slcr {

enum class Jurisdiction : std::uint8_t { Local, IntraArea, InterArea, Unknown };
constexpr std::array<std::string_view, 4> jurisdictionNames{"local", "intra-area", "inter-area", "unknown"};

/// The value is the bit in a CDR's filter mask.
enum class SkipReason : std::uint8_t {
    TrunkGroupSkip,
    CustomerSkip,
    Quality,
    TierExclusion,
    UnknownCarrier,
    OutOfService,
    Unreachable,
    BlockedRate,
    NoExchangeRate,
    Margin,
    Rule,
    LiveQuality,
    Script,
};
constexpr std::array<std::string_view, 13> skipReasonNames{"trunk-group-skip",
                                                           "customer-skip",
                                                           "quality",
                                                           "tier-exclusion",
                                                           "unknown-carrier",
                                                           "out-of-service",
                                                           "unreachable",
                                                           "blocked-rate",
                                                           "no-exchange-rate",
                                                           "margin",
                                                           "rule",
                                                           "live-quality",
                                                           "script"};

enum class Outcome : std::uint8_t {
    Routed,
    NoRoute,
    AllFiltered,
    UnknownTrunkGroup,
    UndefinedTier,
    NoEmergencyCarrier,
    SourceRefused,
    IncompleteNumber,
    Blocked,  ///< On purpose, so that the switch must not try another way.
    Released, ///< With a cause, such as an unallocated number.
};
constexpr std::array<std::string_view, 10> outcomeNames{"routed",         "no-route",
                                                        "all-filtered",   "unknown-trunk-group",
                                                        "undefined-tier", "no-emergency-carrier",
                                                        "source-refused", "incomplete-number",
                                                        "blocked",        "released"};

constexpr std::string_view nameOf(Jurisdiction jurisdiction)
{
    return jurisdictionNames[static_cast<std::size_t>(jurisdiction)];
}

constexpr std::string_view nameOf(SkipReason reason)
{
    return skipReasonNames[static_cast<std::size_t>(reason)];
}

constexpr std::string_view nameOf(Outcome outcome)
{
    return outcomeNames[static_cast<std::size_t>(outcome)];
}

} // namespace slcr
