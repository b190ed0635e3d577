#pragma once

#include "common/values/enum_names.h"

#include <cstdint>

// The choices of the tables' fields, which the schema offers and routing acts on.
namespace slcr {

enum class ResponseType : std::uint8_t { Rfc3261, Sonus, Rfc4904 };

constexpr const char *spellingOf(ResponseType value)
{
    // clang-format off
    switch (value) {
    case ResponseType::Rfc3261: return "rfc3261";
    case ResponseType::Sonus: return "Sonus";
    case ResponseType::Rfc4904: return "rfc4904";
    }
    // clang-format on
    return nullptr;
}

enum class NumberFormat : std::uint8_t { E164, Plus, National };

constexpr const char *spellingOf(NumberFormat value)
{
    // clang-format off
    switch (value) {
    case NumberFormat::E164: return "e164";
    case NumberFormat::Plus: return "plus";
    case NumberFormat::National: return "national";
    }
    // clang-format on
    return nullptr;
}

/// Where a query can say who is calling.
enum class CallerSource : std::uint8_t { From, AssertedIdentity, RemotePartyId, Diversion, ChargeInfo };

constexpr const char *spellingOf(CallerSource value)
{
    // clang-format off
    switch (value) {
    case CallerSource::From: return "from";
    case CallerSource::AssertedIdentity: return "p-asserted-identity";
    case CallerSource::RemotePartyId: return "remote-party-id";
    case CallerSource::Diversion: return "diversion";
    case CallerSource::ChargeInfo: return "p-charge-info";
    }
    // clang-format on
    return nullptr;
}

enum class Treatment : std::uint8_t { Route, Continue, Release, Announce, Portability };

constexpr const char *spellingOf(Treatment value)
{
    // clang-format off
    switch (value) {
    case Treatment::Route: return "route";
    case Treatment::Continue: return "continue";
    case Treatment::Release: return "release";
    case Treatment::Announce: return "announce";
    case Treatment::Portability: return "lnp";
    }
    // clang-format on
    return nullptr;
}

enum class Strategy : std::uint8_t { Static, LowestCost, HighestCost, QosThreshold, Qos, LoadDistribution };

constexpr const char *spellingOf(Strategy value)
{
    // clang-format off
    switch (value) {
    case Strategy::Static: return "*static";
    case Strategy::LowestCost: return "*lowest_cost";
    case Strategy::HighestCost: return "*highest_cost";
    case Strategy::QosThreshold: return "*qos_threshold";
    case Strategy::Qos: return "*qos";
    case Strategy::LoadDistribution: return "*load_distribution";
    }
    // clang-format on
    return nullptr;
}

enum class RouteType : std::uint8_t { RouteGuide, RouteId, Subscriber, Carrier, LeastCost, DialPlan, Block };

constexpr const char *spellingOf(RouteType value)
{
    // clang-format off
    switch (value) {
    case RouteType::RouteGuide: return "route";
    case RouteType::RouteId: return "RID";
    case RouteType::Subscriber: return "SUB";
    case RouteType::Carrier: return "carrier";
    case RouteType::LeastCost: return "LCR";
    case RouteType::DialPlan: return "DP";
    case RouteType::Block: return "block";
    }
    // clang-format on
    return nullptr;
}

enum class NanpQuery : std::uint8_t { NotApplicable, Never, Perform, OnTrigger };

constexpr const char *spellingOf(NanpQuery value)
{
    // clang-format off
    switch (value) {
    case NanpQuery::NotApplicable: return "NA";
    case NanpQuery::Never: return "NO-LNP-QUERY";
    case NanpQuery::Perform: return "PERFORM-LNP-QUERY";
    case NanpQuery::OnTrigger: return "UNCONDITIONAL-LNP-TRIGGER-QUERY";
    }
    // clang-format on
    return nullptr;
}

enum class AllCallQuery : std::uint8_t { NotApplicable, Never, Perform, ByCallType };

constexpr const char *spellingOf(AllCallQuery value)
{
    // clang-format off
    switch (value) {
    case AllCallQuery::NotApplicable: return "NA";
    case AllCallQuery::Never: return "NO-LNP-QUERY";
    case AllCallQuery::Perform: return "PERFORM-LNP-QUERY";
    case AllCallQuery::ByCallType: return "ACQ-BASED-ON-CALL-TYPE";
    }
    // clang-format on
    return nullptr;
}

enum class CarrierBypass : std::uint8_t { None, SubscribersOnly, AllCalls };

constexpr const char *spellingOf(CarrierBypass value)
{
    // clang-format off
    switch (value) {
    case CarrierBypass::None: return "NONE";
    case CarrierBypass::SubscribersOnly: return "SUB-ONLY";
    case CarrierBypass::AllCalls: return "ALL-CALLS";
    }
    // clang-format on
    return nullptr;
}

enum class NumberStatus : std::uint8_t { Assigned, PortedOut, Vacant, Disconnected, Changed, Lrn, ClusterLrn };

constexpr const char *spellingOf(NumberStatus value)
{
    // clang-format off
    switch (value) {
    case NumberStatus::Assigned: return "ASSIGNED";
    case NumberStatus::PortedOut: return "PORTED-OUT";
    case NumberStatus::Vacant: return "VACANT";
    case NumberStatus::Disconnected: return "DISC";
    case NumberStatus::Changed: return "CN";
    case NumberStatus::Lrn: return "LRN";
    case NumberStatus::ClusterLrn: return "CLRN";
    }
    // clang-format on
    return nullptr;
}

/// The value is its bit in a set of days.
enum class Weekday : std::uint8_t {
    Sunday = 0,
    Monday = 1,
    Tuesday = 2,
    Wednesday = 3,
    Thursday = 4,
    Friday = 5,
    Saturday = 6
};

constexpr const char *spellingOf(Weekday value)
{
    // clang-format off
    switch (value) {
    case Weekday::Sunday: return "sun";
    case Weekday::Monday: return "mon";
    case Weekday::Tuesday: return "tue";
    case Weekday::Wednesday: return "wed";
    case Weekday::Thursday: return "thu";
    case Weekday::Friday: return "fri";
    case Weekday::Saturday: return "sat";
    }
    // clang-format on
    return nullptr;
}

} // namespace slcr
