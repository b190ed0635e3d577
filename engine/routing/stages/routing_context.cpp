#include "engine/routing/stages/routing_context.h"

#include "engine/routing/index/ported_numbers.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/carrier_choice.h"
#include "engine/routing/stages/dialled.h"
#include "engine/routing/stages/jurisdiction.h"

namespace slcr {

std::optional<Digits> RoutingContext::dip(const Digits &number) const
{
    const Digits lrn = data.ported ? data.ported->routingNumberOf(number.view(), query.foundInBase) : Digits();
    if (!lrn.empty()) {
        note(trace, TraceEvent::Ported, number, lrn, "table");
        return lrn;
    }
    if (!data.settings.hasDipServer) {
        note(trace, TraceEvent::NotPorted, number, "table");
        return Digits();
    }
    const auto answer =
        std::ranges::find(query.dips, number.view(), [](const Dip &each) { return each.number.view(); });
    if (answer == query.dips.end() && decision.portability.wantedDip.empty())
        decision.portability.wantedDip = number;
    if (answer == query.dips.end() || answer->hasFailed) {
        note(trace, TraceEvent::DipFailed, number);
        return std::nullopt;
    }
    if (answer->lrn.empty())
        note(trace, TraceEvent::NotPorted, number, "server");
    else
        note(trace, TraceEvent::Ported, number, answer->lrn, "server");
    return answer->lrn;
}

bool RoutingContext::acceptsSource() const
{
    if (trunkGroup->sources.empty() || !query.source || hasChosenTrunkGroup)
        return true;
    const IpAddress source = *query.source;
    if (std::ranges::any_of(trunkGroup->sources, [&](const IpNetwork &listed) { return listed.contains(source); }))
        return true;
    note(trace, TraceEvent::SourceRefused, decision.trunkGroup, source);
    return false;
}

void RoutingContext::readCaller()
{
    calling = data.settings.numbering.normalise(query.calling, mayBeNational() && !query.callingIsNormalised);
    decision.calling = calling.digits;
}

void RoutingContext::noteCaller() const
{
    if (query.calling.empty())
        note(trace, TraceEvent::CallingMissing);
    else
        note(trace, TraceEvent::CallingNumber, query.calling, calling.digits);
}

std::string_view RoutingContext::nationalCaller() const
{
    const NumberingPlan &numbering = data.settings.numbering;
    const std::string_view digits = calling.digits.view();
    if (numbering.isInternational(calling))
        return {};
    if (calling.writtenInternationally || digits.size() > numbering.nationalLength)
        return digits.substr(numbering.countryCode.size());
    return digits.substr(digits.starts_with('0') ? 1 : 0);
}

std::optional<std::string_view> RoutingContext::emergencyNumber(std::string_view digits) const
{
    const auto &numbers = data.settings.emergencyNumbers;
    const auto found = std::ranges::find(numbers, digits);
    return found == numbers.end() ? std::nullopt : std::optional<std::string_view>(*found);
}

std::optional<std::string_view> RoutingContext::emergencyNumberIn(const Dialled &dialled) const
{
    const std::string_view digits = dialled.digits.view();
    if (const auto asSignalled = emergencyNumber(query.called.digits.view()))
        return asSignalled;
    if (const auto afterPrefix = dialled.isInternational() ? std::nullopt : emergencyNumber(digits))
        return afterPrefix;
    const std::string &countryCode = data.settings.numbering.countryCode;
    return digits.starts_with(countryCode) ? emergencyNumber(digits.substr(countryCode.size())) : std::nullopt;
}

Outcome RoutingContext::routeEmergency(std::string_view number)
{
    if (!std::exchange(decision.isEmergency, true))
        note(trace, TraceEvent::Emergency, query.called);
    decision.called = number;
    decision.calledIsAsDialled = true;
    decision.dialPlan.operatorAccess = decision.dialPlan.carrierCode = {};
    decision.cause = Cause::None;
    decision.skipped.truncate(0);
    for (const CarrierId id : data.settings.emergencyCarriers)
        decision.carriers.add(ChosenCarrier::costing(data.carrier(id), noCost));
    refineCarriers(*this, false);
    return decision.carriers.empty() ? Outcome::NoEmergencyCarrier : Outcome::Routed;
}

void RoutingContext::readInboundDip()
{
    const TrunkDialling *dialling = trunkDialling();
    if (dialling && dialling->ignoresInboundDips && !hasChosenLrn) {
        if (query.portabilityChecked || !query.lrn.empty())
            note(trace, TraceEvent::InboundDipIgnored);
        decision.portability.ignoresInboundDip = true;
        return;
    }
    decision.portability.isDipped = query.portabilityChecked;
    if (query.lrn.empty())
        return;
    const NumberingPlan &numbering = data.settings.numbering;
    Number lrn = numbering.normalise(query.lrn, true);
    // A dial plan can route on a routing number of a few digits, as many countries have.
    const bool takesShort = dialling && dialling->translates() && !numbering.isComplete(lrn) &&
                            (numbering.countryCode != "1" || !data.dialling->portabilityProfiles.empty());
    if (takesShort)
        lrn.digits = numbering.withCountry(query.lrn);
    if (takesShort || numbering.isComplete(lrn)) {
        decision.portability.lrn = lrn.digits;
        decision.portability.isDipped = true;
        note(trace, TraceEvent::Lrn, lrn.digits);
    } else {
        note(trace, TraceEvent::LrnIgnored, query.lrn);
    }
}

bool RoutingContext::dipCalledNumber()
{
    const std::optional<Digits> lrn = dip(decision.called);
    if (!lrn)
        return false;
    decision.portability.isDipped = decision.portability.wasDippedHere = true;
    if (!lrn->empty())
        decision.portability.lrn = *lrn;
    return true;
}

void RoutingContext::findJurisdiction()
{
    Number origin = calling;
    const bool isDomestic = !data.settings.numbering.nationalPart(calling.digits.view()).empty();
    if (trunkGroup->dialling && trunkGroup->dialling->dipsCalling && isDomestic && !decision.isEmergency &&
        !(decision.dialPlan.callType && isEmergency(*decision.dialPlan.callType))) {
        if (const auto lrn = dip(calling.digits); lrn && !data.settings.numbering.nationalPart(lrn->view()).empty())
            origin.digits = *lrn;
    }
    decision.jurisdiction = jurisdictionOf(data, *trunkGroup, origin, decision, trace);
}

Outcome RoutingContext::routeByTiers()
{
    if (!chosenTier.empty()) {
        decision.search.tier = chosenTier;
        note(trace, TraceEvent::ScriptTier, chosenTier);
        return chooseCarriers(*this);
    }
    const Jurisdiction jurisdiction = decision.jurisdiction.value_or(Jurisdiction::InterArea);
    decision.search.tier = ownOrMain(trunkGroup->tiers, jurisdiction);
    const bool isOwn = !forJurisdiction(trunkGroup->tiers, jurisdiction).empty();
    if (decision.search.tier.empty())
        note(trace, TraceEvent::TierMissing);
    else
        note(trace, isOwn ? TraceEvent::TierChosen : TraceEvent::MainTierChosen, nameOf(jurisdiction),
             decision.search.tier);
    return chooseCarriers(*this);
}

Outcome RoutingContext::refuse(Outcome outcome, Cause cause)
{
    decision.cause = cause;
    return outcome;
}

} // namespace slcr
