#include "engine/routing/stages/emergency.h"

#include "engine/routing/stages/carrier_choice.h"

#include <algorithm>
#include <utility>

namespace slcr {

namespace {

std::optional<std::string_view> listedNumber(const RoutingContext &call, std::string_view digits)
{
    for (const std::string &number : call.data.settings.emergencyNumbers) {
        if (number == digits)
            return number;
    }
    if (!call.trunkGroup || !call.trunkGroup->numbering)
        return std::nullopt;
    const std::vector<std::string> &ofSender = call.trunkGroup->numbering->emergencyNumbers();
    const auto found = std::ranges::find(ofSender, digits);
    return found == ofSender.end() ? std::nullopt : std::optional<std::string_view>(*found);
}

} // namespace

std::optional<std::string_view> emergencyNumber(const RoutingContext &call, const DialledNumber &written)
{
    // A + is disregarded, because some switches put one before everything.
    const std::string_view digits = written.digits.view();
    if (const auto asWritten = listedNumber(call, digits))
        return asWritten;
    // Others put the country code, an exit code and that, or the trunk prefix.
    constexpr std::size_t longestWithPrefix = 9;
    if (digits.size() > longestWithPrefix) [[likely]]
        return std::nullopt;
    const NumberingPlan &numbering = call.senderNumbering();
    const std::string inFull = numbering.readPrefix(written);
    if (!inFull.starts_with(numbering.countryCode()))
        return std::nullopt;
    return listedNumber(call, numbering.withoutOwnCountry(inFull));
}

std::optional<std::string_view> signalledEmergencyNumber(const RoutingContext &call)
{
    if (call.query.asksForEmergency) [[unlikely]]
        return call.data.settings.emergencyNumbers.front();
    return emergencyNumber(call, call.query.called);
}

std::optional<std::string_view> emergencyNumberIn(const RoutingContext &call, const Dialled &dialled)
{
    // What a plan's rewriting leaves of an international number is that number only while it is long enough for one.
    if (dialled.isInternational() && dialled.digits.size() >= Number::shortestWhole)
        return std::nullopt;
    return emergencyNumber(call, {dialled.digits});
}

Outcome routeEmergency(RoutingContext &call, std::string_view number)
{
    Decision &decision = call.decision;
    if (!std::exchange(decision.isEmergency, true))
        note(call.trace, TraceEvent::Emergency, call.query.called);
    decision.called = {number, NumberKind::Short};
    decision.dialPlan.rewritten.reset();
    decision.dialPlan.operatorAccess = decision.dialPlan.carrierCode = {};
    decision.cause = Cause::None;
    decision.skipped.truncate(0);
    for (const CarrierId id : call.data.settings.emergencyCarriers)
        decision.carriers.add(ChosenCarrier::costing(call.data.carrier(id), noCost));
    refineCarriers(call, false);
    return decision.carriers.empty() ? Outcome::NoEmergencyCarrier : Outcome::Routed;
}

} // namespace slcr
