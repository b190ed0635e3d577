#pragma once

#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/dialled.h"
#include "engine/routing/stages/routing_context.h"

namespace slcr {

constexpr int maxTranslations = 8;

/// Set by the step that settles a call.
using Settled = std::optional<Outcome>;

/// A call on its way through a dial plan: what the steps have found so far.
struct DialledCall {
    RoutingContext &base;
    const DiallingTables &tables;
    const TrunkDialling &trunk;

    const Subscriber *subscriber = nullptr; ///< The caller, if it is one; with the next.
    const SubscriberProfile *profile = nullptr;
    std::string_view pointOfPresenceName = {};
    const PointOfPresence *pointOfPresence = nullptr;
    std::string_view dialPlan = {};

    Dialled dialled = {};
    CallType callType = CallType::Local;
    const Destination *destination = nullptr;
    bool cameWithRoutingNumber = false; ///< In front of the called number.

    enum class Selection {
        None,
        Casual,
        Signalled,
        Presubscribed,
        TrunkGroup,
        Destination,
        Nxx,
        LocalOperator,
        ServiceProvider
    };
    Selection selection = Selection::None;
    std::string_view selected = {}; ///< The carrier's code or the service provider's id.
    const SelectableCarrier *carrier = nullptr;

    /// Of the called number, whether another switch or this one dipped it.
    bool wasDipped = false;
    /// Where the routing number leads, if there is one.
    enum class Lrn { None, Own, Cluster, Other };
    Lrn lrn = Lrn::None;

    /// Set by an NXX policy, for the call to begin again with.
    const Branch *translation = nullptr;
    int carriersPassed = 0;
    /// The first that the digits were rewritten to, which a later rewriting does not undo.
    std::optional<std::string_view> emergencyNumber = {};

    /// The dial plan says that the called number lies among those of this network's subscribers.
    bool isInOwnBlock() const { return destination && destination->routeType == RouteType::Subscriber; }
    void noteEmergencyNumber(std::optional<std::string_view> number)
    {
        emergencyNumber = emergencyNumber ? emergencyNumber : number;
    }
    void takeTranslatedNumber(const DialledNumber &number);

    template <typename... Facts>
    void note(TraceEvent event, const Facts &...facts) const
    {
        slcr::note(base.trace, event, facts...);
    }
};

// translation.cpp

/// The destination of the digits in a plan, which may change them. With none, the cause says why.
struct Translation {
    const Destination *destination = nullptr;
    Cause cause = Cause::Unallocated;
    std::optional<std::string_view> emergencyNumber = {}; ///< Set if the digits were rewritten to one on the way.
};
Translation translate(const DialledCall &call, std::string_view dialPlan, Dialled &dialled,
                      std::optional<Nature> nature = {});
/// Puts the call's number in the decision.
void noteCalledNumber(DialledCall &call);

// carrier_selection.cpp

/// Casual dialling, a signalled code, the subscriber's PICs, or the trunk group's carrier or service provider.
Settled selectCarrier(DialledCall &call, std::string_view signalledCode);
/// Returns false, and leaves the call with no carrier, if that one is not defined or is out of service.
bool takeCarrier(DialledCall &call, std::string_view code, DialledCall::Selection how);

// dip_rules.cpp

/// Finds where the call's routing number leads, if it has one.
void classifyLrn(DialledCall &call);
/// Dips the called number if the rules say so, and finds where any routing number leads.
Settled applyPortability(DialledCall &call);

// on_net.cpp

/// Chooses between the selected carrier, the destination's route and a subscriber, and routes the call.
Outcome routeTranslatedCall(DialledCall &call);
/// Chooses between the last two, for a call that its carrier or service provider leaves to the dial plan.
Outcome routeWithoutCarrier(DialledCall &call);
/// The destination of another switch's routing number.
Translation translateLrn(const DialledCall &call);

// route_following.cpp

Outcome routeByCarrier(DialledCall &call);
Outcome routeByServiceProvider(DialledCall &call, std::string_view id);
Outcome routeByDestination(DialledCall &call);
Outcome routeToLocalOperator(DialledCall &call);
Outcome deliverToSubscriber(DialledCall &call);

// route_guide.cpp

/// Through policies to a route, and its carriers.
Outcome followPolicies(DialledCall &call, PolicyType type, std::string_view id);

} // namespace slcr
