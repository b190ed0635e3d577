#include "engine/routing/dialling/dialled_call.h"
#include "engine/routing/stages/carrier_choice.h"
#include "engine/routing/stages/filters.h"
#include "engine/routing/stages/tier_choice.h"

namespace slcr {

namespace {

/// Takes the destination that another plan gives the call, if it gives one.
bool retranslateIn(DialledCall &call, const std::string &dialPlan)
{
    if (dialPlan.empty())
        return false;
    Dialled dialled = call.dialled;
    const bool isOnLrn = call.lrn == DialledCall::Lrn::Other;
    if (isOnLrn)
        dialled.digits = call.base.data.settings.numbering.withoutOwnCountry(call.base.decision.portability.lrn.view());
    const Translation translation = translate(call, dialPlan, dialled);
    const Destination *destination = translation.destination;
    if (!destination)
        return false;
    call.destination = destination;
    call.base.decision.dialPlan.destination = destination->name;
    if (!isOnLrn) {
        call.dialled = dialled;
        call.noteEmergencyNumber(translation.emergencyNumber);
        noteCalledNumber(call);
    }
    return true;
}

/// The destination may name a carrier whose own dial plan leads back here.
Outcome routeByDestinationAfterCarrier(DialledCall &call)
{
    if (call.destination && call.destination->routeType == RouteType::Carrier &&
        ++call.carriersPassed > maxTranslations) {
        call.note(TraceEvent::TranslationLoop);
        return call.base.refuse(Outcome::Released, Cause::RoutingError);
    }
    return routeWithoutCarrier(call);
}

bool takesDestinationCarrier(CallType type)
{
    using enum CallType;
    return type == TollFree || type == Service500 || type == Service900 || type == Toll || nameOf(type) == "carrier";
}

Cause causeOfUndelivered(const DialledCall &call, const std::optional<DirectoryNumber> &number)
{
    const bool wasSentAsPorted = call.lrn != DialledCall::Lrn::None || call.cameWithRoutingNumber;
    if (!number)
        return wasSentAsPorted && !call.isInOwnBlock() ? Cause::MisroutedPorted : Cause::Unallocated;
    if (number->status == NumberStatus::PortedOut && wasSentAsPorted)
        return Cause::MisroutedPorted;
    return number->status == NumberStatus::Changed ? Cause::NumberChanged : Cause::Unallocated;
}

std::optional<CarrierId> switchServing(const DialledCall &call, std::string_view subscriberId)
{
    const Subscriber *subscriber = named(call.tables.subscribers, subscriberId);
    if (subscriber && subscriber->servingSwitch)
        return subscriber->servingSwitch;
    if (const OfficeCode *code = call.tables.officeCodeOf(call.dialled.digits.view()); code && code->servingSwitch)
        return code->servingSwitch;
    const SubscriberProfile *profile =
        subscriber ? named(call.tables.subscriberProfiles, subscriber->profile) : nullptr;
    const PointOfPresence *home = profile ? named(call.tables.pointsOfPresence, profile->pointOfPresence) : nullptr;
    return home ? home->servingSwitch : std::nullopt;
}

} // namespace

Outcome routeByCarrier(DialledCall &call)
{
    const SelectableCarrier &carrier = *call.carrier;
    const Carrier &record = call.base.data.carrier(carrier.id);
    Decision &decision = call.base.decision;
    if (carrier.isBlocked && !decision.isEmergency) {
        call.note(TraceEvent::CarrierRefusesType, record.name, nameOf(call.callType));
        return call.base.refuse(Outcome::Blocked, Cause::Rejected);
    }
    if (!carrier.serviceProvider.empty())
        return routeByServiceProvider(call, carrier.serviceProvider);
    if (retranslateIn(call, carrier.dialPlan) || carrier.usesDialPlan)
        return routeByDestinationAfterCarrier(call);

    if (ascii::allDigits(record.name))
        decision.dialPlan.carrierCode = record.name;
    if (decision.portability.wasDippedHere && !carrier.allowsDip) {
        decision.portability.hidesDip = true;
        call.note(TraceEvent::DipHidden, record.name);
    }
    const bool hasLocalOperator = call.pointOfPresence && !call.pointOfPresence->localOperatorGuide.empty();
    if (carrier.prefersLocalOperator && hasLocalOperator && call.callType != CallType::Toll)
        return routeToLocalOperator(call);
    if (!carrier.routeGuide.empty())
        return followPolicies(call, PolicyType::RouteGuide, carrier.routeGuide);
    if (record.host.empty() && record.tgids[indexOf(Jurisdiction::InterArea)].empty())
        return routeByDestinationAfterCarrier(call);
    decision.carriers.add(ChosenCarrier::costing(record, noCost));
    return refineCarriers(call.base, false);
}

Outcome routeByServiceProvider(DialledCall &call, std::string_view id)
{
    call.note(TraceEvent::ServiceProvider, id);
    if (const ServiceProvider *provider = call.tables.serviceProviders.find(id)) {
        const bool hasOwnEntry = provider->hasOwnRouting && retranslateIn(call, provider->dialPlan);
        if (!hasOwnEntry && !(provider->usesDialPlan && call.destination) && !provider->routeGuide.empty())
            return followPolicies(call, PolicyType::RouteGuide, provider->routeGuide);
    }
    return routeByDestinationAfterCarrier(call);
}

Outcome routeToLocalOperator(DialledCall &call)
{
    call.note(TraceEvent::LocalOperator, call.pointOfPresenceName);
    return followPolicies(call, PolicyType::RouteGuide, call.pointOfPresence->localOperatorGuide);
}

Outcome routeByDestination(DialledCall &call)
{
    if (!call.destination)
        return call.base.refuse(Outcome::Released, Cause::Unallocated);
    const Destination &destination = *call.destination;
    switch (destination.routeType) {
    case RouteType::Subscriber:
        return deliverToSubscriber(call);
    case RouteType::LeastCost:
        return routeByTiers(call.base);
    case RouteType::Block:
        return call.base.refuse(destination.cause == Cause::Rejected ? Outcome::Blocked : Outcome::Released,
                                destination.cause);
    case RouteType::Carrier:
        if (!takesDestinationCarrier(call.callType) && !call.base.decision.isEmergency) {
            call.note(TraceEvent::CarrierRefusesType, destination.carrierCode, nameOf(call.callType));
            return call.base.refuse(Outcome::NoRoute, Cause::NoRoute);
        }
        if (!takeCarrier(call, destination.carrierCode, DialledCall::Selection::Destination))
            return call.base.refuse(Outcome::NoRoute, Cause::NoTransitNetwork);
        // Its destination is this one again, so its route guide has to do.
        if (call.carrier->usesDialPlan && call.carrier->dialPlan.empty())
            return followPolicies(call, PolicyType::RouteGuide, call.carrier->routeGuide);
        return routeByCarrier(call);
    case RouteType::RouteGuide:
    case RouteType::RouteId:
    case RouteType::DialPlan:
        break;
    }
    return followPolicies(call, destination.start.type, destination.start.id);
}

Outcome deliverToSubscriber(DialledCall &call)
{
    const std::optional<DirectoryNumber> number = call.tables.directoryNumber(call.dialled.digits.view());
    if (!number || number->status != NumberStatus::Assigned) {
        call.note(TraceEvent::NoSubscriber, call.dialled.digits);
        return call.base.refuse(Outcome::Released, causeOfUndelivered(call, number));
    }
    Decision &decision = call.base.decision;
    decision.dialPlan.subscriber = number->subscriber;
    decision.dialPlan.carrierCode = {};
    decision.portability.hidesDip = false;
    const std::optional<CarrierId> servingSwitch = switchServing(call, number->subscriber);
    const Carrier &target = servingSwitch ? call.base.data.carrier(*servingSwitch) : Carrier::askingSwitch();
    call.note(TraceEvent::Subscriber, call.dialled.digits, target.name);
    decision.carriers.add(ChosenCarrier::costing(target, noCost));
    if (servingSwitch)
        filterCarriers(call.base.data, *call.base.trunkGroup, decision, call.base.trace);
    return decision.carriers.empty() ? Outcome::AllFiltered : Outcome::Routed;
}

} // namespace slcr
