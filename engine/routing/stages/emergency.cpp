#include "engine/routing/stages/emergency.h"

#include "engine/routing/stages/carrier_choice.h"

#include <utility>

namespace slcr {

std::optional<std::string_view> emergencyNumber(const RoutingContext &call, std::string_view digits)
{
    const auto &numbers = call.data.settings.emergencyNumbers;
    const auto found = std::ranges::find(numbers, digits);
    return found == numbers.end() ? std::nullopt : std::optional<std::string_view>(*found);
}

std::optional<std::string_view> emergencyNumberIn(const RoutingContext &call, const Dialled &dialled)
{
    const std::string_view digits = dialled.digits.view();
    if (const auto asSignalled = emergencyNumber(call, call.query.called.digits.view()))
        return asSignalled;
    if (const auto afterPrefix = dialled.isInternational() ? std::nullopt : emergencyNumber(call, digits))
        return afterPrefix;
    const std::string &countryCode = call.data.settings.numbering.countryCode;
    return digits.starts_with(countryCode) ? emergencyNumber(call, digits.substr(countryCode.size())) : std::nullopt;
}

Outcome routeEmergency(RoutingContext &call, std::string_view number)
{
    Decision &decision = call.decision;
    if (!std::exchange(decision.isEmergency, true))
        note(call.trace, TraceEvent::Emergency, call.query.called);
    decision.called = number;
    decision.calledIsAsDialled = true;
    decision.dialPlan.operatorAccess = decision.dialPlan.carrierCode = {};
    decision.cause = Cause::None;
    decision.skipped.truncate(0);
    for (const CarrierId id : call.data.settings.emergencyCarriers)
        decision.carriers.add(ChosenCarrier::costing(call.data.carrier(id), noCost));
    refineCarriers(call, false);
    return decision.carriers.empty() ? Outcome::NoEmergencyCarrier : Outcome::Routed;
}

} // namespace slcr
