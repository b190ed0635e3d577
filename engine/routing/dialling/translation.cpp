#include "engine/routing/dialling/dialled_call.h"
#include "engine/routing/stages/emergency.h"

namespace slcr {

namespace {

const Destination *destinationNamed(const DialledCall &call, const std::string &name)
{
    const Destination *destination = call.tables.destinations.find(name);
    if (destination)
        call.note(TraceEvent::Destination, name, nameOf(destination->callType));
    else
        call.note(TraceEvent::Undefined, "destination", name);
    return destination;
}

const std::string *natureRouteOf(const DialledCall &call, const DialPlanProfile *profile, std::optional<Nature> nature)
{
    const auto *routes = profile ? named(call.tables.natureRoutes, profile->natureRoutes) : nullptr;
    return routes && nature ? routes->find(*nature) : nullptr;
}

Translation translateOnce(const DialledCall &call, std::string_view planName, Dialled &dialled,
                          std::optional<Nature> nature)
{
    const DialPlanProfile *profile = call.tables.dialPlanProfiles.find(planName);
    if (const std::string *destination = natureRouteOf(call, profile, nature)) {
        call.note(TraceEvent::NatureRoute, planName, *destination);
        return {destinationNamed(call, *destination)};
    }
    if (dialled.isInternational())
        planName = profile && !profile->internationalPlan.empty() ? profile->internationalPlan
                                                                  : DiallingTables::defaultInternationalPlan;
    const auto *plan =
        (dialled.isInternational() ? call.tables.internationalPlans : call.tables.dialPlans).find(planName);
    const std::string_view digits = dialled.digits.view();
    bool hasWrongLength = false;
    const auto fits = [&](const DialPlanEntry &entry) {
        const bool hasRightLength = digits.size() >= entry.leastDigits && digits.size() <= entry.mostDigits;
        hasWrongLength = hasWrongLength || !hasRightLength;
        return hasRightLength;
    };
    if (const DialPlanEntry *entry = plan ? plan->find(digits, fits) : nullptr) {
        call.note(dialled.isInternational() ? TraceEvent::InternationalPlanEntry : TraceEvent::DialPlanEntry, planName,
                  entry->digitString, digits);
        if (entry->deleteDigits > 0 || !entry->prefixDigits.empty()) {
            dialled.digits = Digits(entry->prefixDigits, digits.substr(std::min(entry->deleteDigits, digits.size())));
            dialled.isRewritten = true;
            call.note(TraceEvent::DigitsChanged, dialled.digits);
        }
        return {destinationNamed(call, entry->destination)};
    }
    call.note(hasWrongLength ? TraceEvent::WrongLength : TraceEvent::NoDialPlanEntry, planName, digits);
    if (!hasWrongLength && profile && !profile->defaultDestination.empty())
        return {destinationNamed(call, profile->defaultDestination)};
    return {nullptr, hasWrongLength ? Cause::InvalidNumber : Cause::Unallocated};
}

} // namespace

Translation translate(const DialledCall &call, std::string_view dialPlan, Dialled &dialled,
                      std::optional<Nature> nature)
{
    std::optional<std::string_view> emergency;
    for (int round = 0; round < maxTranslations; ++round) {
        const Digits before = dialled.digits;
        Translation translation = translateOnce(call, dialPlan, dialled, std::exchange(nature, std::nullopt));
        if (!emergency && dialled.digits.view() != before.view())
            emergency = emergencyNumberIn(call.base, dialled);
        translation.emergencyNumber = emergency;
        if (!translation.destination || translation.destination->routeType != RouteType::DialPlan)
            return translation;
        dialPlan = translation.destination->dialPlan;
    }
    call.note(TraceEvent::TranslationLoop);
    return {nullptr, Cause::RoutingError, emergency};
}

void noteCalledNumber(DialledCall &call)
{
    const NumberingPlan &plan = call.base.data.settings.numbering;
    const Dialled &dialled = call.dialled;
    const std::string_view digits = dialled.digits.view();
    Decision &decision = call.base.decision;
    decision.called = dialled.number(plan);
    const bool lacksCountry = decision.called.isWhole() && !dialled.isInternational();
    const bool isAsRead = decision.called.view() == Digits(lacksCountry ? plan.countryCode() : "", digits).view();
    decision.dialPlan.rewritten = isAsRead ? std::nullopt : std::optional(dialled.digits);
    decision.dialPlan.operatorAccess = {};
    if (dialled.wantsOperator() && !dialled.isOperatorAlone())
        decision.dialPlan.operatorAccess = dialled.isInternational() ? "01" : "0";
}

} // namespace slcr
