#pragma once

#include "common/values/routing_choices.h"
#include "engine/routing/model/policy.h"
#include "engine/routing/model/snapshot.h"

// The compiled forms of the dial-plan tables. An empty name is a reference that is not set.
namespace slcr {

struct DialPlanEntry {
    std::string digitString;
    std::size_t leastDigits = 1;
    std::size_t mostDigits = DialledNumber::maxDigits;
    std::size_t deleteDigits = 0;
    std::string prefixDigits;
    std::string destination;
};

struct DialPlanProfile {
    std::string internationalPlan;
    std::string natureRoutes; ///< Empty unless routing by nature of address is on.
    std::string defaultDestination;
};

struct Destination {
    std::string name;
    CallType callType = CallType::Local;
    RouteType routeType = RouteType::RouteGuide;
    PolicyRef start; ///< Its route guide or its route.
    std::string carrierCode;
    std::string dialPlan;
    Cause cause = Cause::Rejected;
    bool allowsZeroPlus = false;
    NanpQuery nanpQuery = NanpQuery::NotApplicable;
    AllCallQuery allCallQuery = AllCallQuery::NotApplicable;
    CarrierBypass bypass = CarrierBypass::None;
};

struct Route {
    std::vector<CarrierId> carriers;
    /// Each as it is if its own record says nothing of outgoing calls.
    std::vector<Carrier> trunkGroups;
    std::string tier;
    bool sortsByCost = false;
};

/// A carrier as a caller, a subscriber or a trunk group selects it.
struct SelectableCarrier {
    CarrierId id{};
    bool carriesInterLata = false;
    bool carriesIntraLata = false;
    bool carriesInternational = false;
    bool takesCasualCalls = true;
    bool takesCutThrough = false;
    bool hasOperators = false;
    bool isBlocked = false;
    bool usesDialPlan = false;
    bool allowsDip = false;
    bool prefersLocalOperator = false;
    std::string routeGuide;
    std::string dialPlan;
    std::string serviceProvider;
};

struct ServiceProvider {
    bool hasOwnRouting = true;
    bool usesDialPlan = false;
    std::string dialPlan;
    std::string routeGuide;
};

struct PointOfPresence {
    bool hasTollPresubscription = false;
    bool blocksCallsWithoutPic = false;
    std::string localOperatorGuide;
    std::string pic2;
    std::string ownLrn;
    std::string supportNumber;
    std::optional<CarrierId> servingSwitch;
    std::shared_ptr<const TimeZone> zone;
};

struct SubscriberProfile {
    std::string dialPlan;
    std::string pointOfPresence;
    bool sendsOperatorCallsToPic = false;
};

struct Subscriber {
    std::string number;
    std::string profile;
    std::array<std::string, 3> pics;
    std::optional<CarrierId> servingSwitch;
    bool isDisconnected = false;
};

struct DirectoryNumber {
    NumberStatus status = NumberStatus::Assigned;
    bool hasTrigger = false;
    std::string_view subscriber = {};
};

struct OfficeCode {
    std::string index;
    std::optional<CarrierId> servingSwitch;
};

struct PortabilityProfile {
    bool queriesAllCalls = false;
    bool routesOnward = false;
    bool queriesOnRelease = false;
    Cause releaseCause = Cause::Ported;
};

/// What a trunk group has beyond the tiers and skips of least-cost routing.
struct TrunkDialling {
    std::string dialPlan;
    std::string serviceProvider;
    std::string carrierCode;
    std::string pointOfPresence;
    std::string region;
    std::string mainSubscriber;
    std::string portabilityProfile;
    bool routesByCaller = false;
    bool dipsCalled = false;
    bool dipsCalling = false;
    bool ignoresInboundDips = false;
    bool isIntraCluster = false;
    bool asksOnlyForPortability = false;
    Carrier outgoing;
    Money outgoingCost = noCost;

    bool translates() const
    {
        return !dialPlan.empty() || !serviceProvider.empty() || routesByCaller || !mainSubscriber.empty();
    }
};

/// The values of ca-config.
struct AgentSettings {
    bool worldZone1UsesPic3 = false;
    std::string defaultRegion;
    std::string clusterDialPlan;
    std::string portabilityProfile;
    std::string supportNumber;
};

struct DiallingTables {
    template <typename Value>
    using ByName = SharedMap<std::string, Value>;
    struct StoredNumber {
        NumberStatus status = NumberStatus::Assigned;
        bool hasTrigger = false;
        std::string subscriber;
    };
    static constexpr std::string_view defaultInternationalPlan = "DEFAULT";

    ByName<PatternMap<DialPlanEntry>> dialPlans;
    ByName<PatternMap<DialPlanEntry>> internationalPlans;
    ByName<DialPlanProfile> dialPlanProfiles;
    ByName<SharedMap<Nature, std::string>> natureRoutes;
    ByName<Destination> destinations;
    ByName<std::shared_ptr<const Route>> routes;
    std::array<ByName<Policy>, policyTypeNames.size()> policies;
    ByName<PatternMap<std::string>> regionProfiles;
    ByName<SelectableCarrier> carriers;
    ByName<ServiceProvider> serviceProviders;
    ByName<PointOfPresence> pointsOfPresence;
    ByName<SubscriberProfile> subscriberProfiles;
    ByName<Subscriber> subscribers;
    SharedMap<Prefix, std::string> subscribersByNumber;
    SharedMap<Prefix, OfficeCode> officeCodes;
    ByName<SharedMap<Prefix, StoredNumber>> numbersByOfficeCode;
    PatternMap<bool> portedOfficeCodes;
    ByName<PortabilityProfile> portabilityProfiles;
    std::array<bool, callTypeNames.size()> callTypeAllowsDip{};
    AgentSettings settings;

    const Policy *policy(PolicyType type, std::string_view id) const { return policies[indexOf(type)].find(id); }
    const OfficeCode *officeCodeOf(std::string_view national) const;
    /// A subscriber's own number is assigned, unless its record says otherwise.
    std::optional<DirectoryNumber> directoryNumber(std::string_view national) const;
};

/// Null for an empty name too, with no search.
template <typename Value>
const Value *named(const SharedMap<std::string, Value> &table, std::string_view name)
{
    return name.empty() ? nullptr : table.find(name);
}

} // namespace slcr
