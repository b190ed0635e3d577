#pragma once

#include "common/values/ascii.h"
#include "common/values/enum_names.h"

#include <cstdint>

// The vocabulary of dial plans, spelled the same in tables, traces and replies.
namespace slcr {

/// Those up to National are treated in ways of their own; the rest only tell calls apart for policies.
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
    Service700,
    Service976,
    Airlines,
    Business,
    CarrierService,
    Casual,
    CutThroughCall,
    DirectoryAssistance,
    DirectoryAssistanceToll,
    Information,
    RoutingNumber,
    Mobile,
    NonEmergency,
    PersonalCommunications,
    Premium,
    Railways,
    Relay,
    Repair,
    ServiceCode,
    Tandem,
    TestCall,
    SpeakingClock,
    Traffic,
    UniversalAccess,
    VacantCode,
    Weather,
};

constexpr const char *spellingOf(CallType value)
{
    // clang-format off
    switch (value) {
    case CallType::Local: return "local";
    case CallType::Toll: return "toll";
    case CallType::InterLata: return "interLATA";
    case CallType::International: return "intl";
    case CallType::WorldZone1: return "intl-wz1";
    case CallType::TollFree: return "toll-free";
    case CallType::Service500: return "500";
    case CallType::Service900: return "900";
    case CallType::Operator: return "operator";
    case CallType::CarrierOperator: return "carrier-operator";
    case CallType::Emergency: return "emg";
    case CallType::Fire: return "fire";
    case CallType::Police: return "police";
    case CallType::Ambulance: return "ambulance";
    case CallType::National: return "national";
    case CallType::Service700: return "700";
    case CallType::Service976: return "976";
    case CallType::Airlines: return "airlines";
    case CallType::Business: return "business";
    case CallType::CarrierService: return "carrier";
    case CallType::Casual: return "casual";
    case CallType::CutThroughCall: return "cut-thru";
    case CallType::DirectoryAssistance: return "da";
    case CallType::DirectoryAssistanceToll: return "da-toll";
    case CallType::Information: return "info";
    case CallType::RoutingNumber: return "lrn";
    case CallType::Mobile: return "mobile";
    case CallType::NonEmergency: return "non-emg";
    case CallType::PersonalCommunications: return "pcs";
    case CallType::Premium: return "premium";
    case CallType::Railways: return "railways";
    case CallType::Relay: return "relay";
    case CallType::Repair: return "repair";
    case CallType::ServiceCode: return "service-code";
    case CallType::Tandem: return "tandem";
    case CallType::TestCall: return "test-call";
    case CallType::SpeakingClock: return "time";
    case CallType::Traffic: return "traffic";
    case CallType::UniversalAccess: return "uan";
    case CallType::VacantCode: return "vacant";
    case CallType::Weather: return "weather";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto callTypeNames = enumNames<CallType>;

constexpr bool isEmergency(CallType type)
{
    return type == CallType::Emergency || type == CallType::Fire || type == CallType::Police ||
           type == CallType::Ambulance;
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

constexpr const char *spellingOf(PolicyType value)
{
    // clang-format off
    switch (value) {
    case PolicyType::Route: return "route";
    case PolicyType::RouteGuide: return "route-guide";
    case PolicyType::TimeOfDay: return "tod";
    case PolicyType::Origin: return "odr";
    case PolicyType::LineInformation: return "oli";
    case PolicyType::Nxx: return "nxx";
    case PolicyType::Percent: return "percent";
    case PolicyType::PointOfPresence: return "pop";
    case PolicyType::Prefix: return "prefix";
    case PolicyType::Region: return "region";
    case PolicyType::CallType: return "call-type";
    case PolicyType::CircuitCode: return "circuit-code";
    case PolicyType::Server: return "server";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto policyTypeNames = enumNames<PolicyType>;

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

constexpr const char *spellingOf(DialledPrefix value)
{
    // clang-format off
    switch (value) {
    case DialledPrefix::None: return "none";
    case DialledPrefix::National: return "national";
    case DialledPrefix::International: return "intl";
    case DialledPrefix::Operator: return "operator";
    case DialledPrefix::InternationalOperator: return "intl-operator";
    case DialledPrefix::CutThrough: return "cut-thru";
    case DialledPrefix::TollFree: return "toll-free";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto dialledPrefixNames = enumNames<DialledPrefix>;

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

constexpr const char *spellingOf(Nature value)
{
    // clang-format off
    switch (value) {
    case Nature::Subscriber: return "subscriber";
    case Nature::Unknown: return "unknown";
    case Nature::National: return "national";
    case Nature::International: return "intl";
    case Nature::NetworkSpecific: return "network-specific";
    case Nature::PortedWithRoutingNumber: return "ported-number-with-rn";
    case Nature::SubscriberOperator: return "subscriber-operator";
    case Nature::NationalOperator: return "national-operator";
    case Nature::InternationalOperator: return "intl-operator";
    case Nature::OperatorAlone: return "operator";
    case Nature::CutThrough: return "cut-thru";
    }
    // clang-format on
    return nullptr;
}

/// From its name or its number.
inline std::optional<Nature> parseNature(std::string_view text)
{
    if (ascii::equalsIgnoringCase(text, "international"))
        return Nature::International;
    for (const Nature nature : enumerators<Nature>) {
        if (ascii::equalsIgnoringCase(text, spellingOf(nature)))
            return nature;
    }
    const auto number = ascii::toNumber<std::uint8_t>(text);
    return number && *number < 128 ? std::optional(static_cast<Nature>(*number)) : std::nullopt;
}

/// Why a call is released, as ITU-T Q.850 numbers it. Operators may set others.
enum class Cause : std::uint8_t {
    None = 0,
    Unallocated = 1,          ///< Unallocated (unassigned) number
    NoTransitNetwork = 2,     ///< No route to specified transit network
    NoRoute = 3,              ///< No route to destination
    Ported = 14,              ///< QoR: ported number
    Rejected = 21,            ///< Call rejected
    NumberChanged = 22,       ///< Number changed
    RoutingError = 25,        ///< Exchange routing error
    MisroutedPorted = 26,     ///< ANSI's misrouted call to a ported number; in Q.850, non-selected user clearing
    InvalidNumber = 28,       ///< Invalid number format (address incomplete)
    Unspecified = 31,         ///< Normal, unspecified
    NoCircuit = 34,           ///< No circuit/channel available
    NetworkOutOfOrder = 38,   ///< Network out of order
    TemporaryFailure = 41,    ///< Temporary failure
    Congestion = 42,          ///< Switching equipment congestion
    ResourceUnavailable = 47, ///< Resource unavailable, unspecified
};

} // namespace slcr
