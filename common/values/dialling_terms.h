#pragma once

#include "common/values/ascii.h"

#include <array>
#include <cstdint>

// The vocabulary of dial plans, spelled the same in tables, traces and replies.
namespace slcr {

/// Those up to LastWithRules are treated in ways of their own; the rest only tell calls apart for policies.
enum class CallType : std::uint8_t {
    Local,
    Toll,
    InterLata,
    International,
    WorldZone1,
    TollFree,
    Service500,
    Service900,
    Operator,
    CarrierOperator,
    Emergency,
    Fire,
    Police,
    Ambulance,
    National,
};
constexpr auto callTypeNames =
    std::to_array<std::string_view>({"local",     "toll",     "interLATA", "intl",         "intl-wz1",
                                     "toll-free", "500",      "900",       "operator",     "carrier-operator",
                                     "emg",       "fire",     "police",    "ambulance",    "national",
                                     "700",       "976",      "airlines",  "business",     "carrier",
                                     "casual",    "cut-thru", "da",        "da-toll",      "info",
                                     "lrn",       "mobile",   "non-emg",   "pcs",          "premium",
                                     "railways",  "relay",    "repair",    "service-code", "tandem",
                                     "test-call", "time",     "traffic",   "uan",          "vacant",
                                     "weather"});

constexpr std::string_view nameOf(CallType type)
{
    return callTypeNames[static_cast<std::size_t>(type)];
}

constexpr bool isEmergency(CallType type)
{
    return type >= CallType::Emergency && type <= CallType::Ambulance;
}

/// What a route guide, or a branch of a policy, leads to.
enum class PolicyType : std::uint8_t {
    Route,
    RouteGuide,
    TimeOfDay,
    Origin,
    LineInformation,
    Nxx,
    Percent,
    PointOfPresence,
    Prefix,
    Region,
    CallType,
    CircuitCode,
    Server,
};
constexpr auto policyTypeNames =
    std::to_array<std::string_view>({"route", "route-guide", "tod", "odr", "oli", "nxx", "percent", "pop", "prefix",
                                     "region", "call-type", "circuit-code", "server"});

/// What a prefix policy tells apart: how the number was dialled.
enum class DialledPrefix : std::uint8_t {
    None,
    National,
    International,
    Operator,
    InternationalOperator,
    CutThrough,
    TollFree
};
constexpr auto dialledPrefixNames =
    std::to_array<std::string_view>({"none", "national", "intl", "operator", "intl-operator", "cut-thru", "toll-free"});

/// The nature of an address, with the values of ISUP.
enum class Nature : std::uint8_t {
    Subscriber = 1,
    Unknown = 2,
    National = 3,
    International = 4,
    NetworkSpecific = 5,
    PortedWithRoutingNumber = 8,
    SubscriberOperator = 113,
    NationalOperator = 114,
    InternationalOperator = 115,
    OperatorAlone = 116,
    CutThrough = 117,
};
constexpr auto natureNames = std::to_array<std::pair<Nature, std::string_view>>({
    {Nature::Subscriber, "subscriber"},
    {Nature::Unknown, "unknown"},
    {Nature::National, "national"},
    {Nature::International, "intl"},
    {Nature::NetworkSpecific, "network-specific"},
    {Nature::PortedWithRoutingNumber, "ported-number-with-rn"},
    {Nature::SubscriberOperator, "subscriber-operator"},
    {Nature::NationalOperator, "national-operator"},
    {Nature::InternationalOperator, "intl-operator"},
    {Nature::OperatorAlone, "operator"},
    {Nature::CutThrough, "cut-thru"},
});

/// From its name or its number.
inline std::optional<Nature> parseNature(std::string_view text)
{
    if (ascii::equalsIgnoringCase(text, "international"))
        return Nature::International;
    for (const auto &[nature, name] : natureNames) {
        if (ascii::equalsIgnoringCase(text, name))
            return nature;
    }
    const auto number = ascii::toNumber<std::uint8_t>(text);
    return number && *number < 128 ? std::optional(static_cast<Nature>(*number)) : std::nullopt;
}

/// Why a call is released, as ITU-T Q.850 numbers it. Operators may set others.
enum class Cause : std::uint8_t {
    None = 0,
    Unallocated = 1,
    NoTransitNetwork = 2,
    NoRoute = 3,
    Ported = 14,
    Rejected = 21,
    NumberChanged = 22,
    RoutingError = 25,
    MisroutedPorted = 26,
    InvalidNumber = 28,
    Unspecified = 31,
};

} // namespace slcr
