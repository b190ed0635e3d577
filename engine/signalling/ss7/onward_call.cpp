#include "engine/signalling/ss7/onward_call.h"

#include "engine/routing/route.h"

namespace slcr {

namespace {

PartyNumber partyOf(const NumberingPlan &plan, std::string_view whole)
{
    const std::string_view national = plan.withoutOwnCountry(whole);
    return {std::string(national), national.size() == whole.size() ? Nature::International : Nature::National};
}

PartyNumber calledPartyOf(const NumberingPlan &plan, const Decision &decision)
{
    const Digits *asDialled = decision.calledAsDialled();
    PartyNumber party =
        asDialled ? PartyNumber{asDialled->toString(), Nature::Unknown} : partyOf(plan, decision.called.view());
    if (party.digits.empty())
        party.nature = Nature::CutThrough;
    else if (!decision.dialPlan.operatorAccess.empty() && asDialled)
        party.nature = Nature::SubscriberOperator;
    else if (!decision.dialPlan.operatorAccess.empty())
        party.nature = party.nature == Nature::National ? Nature::NationalOperator : Nature::InternationalOperator;
    return party;
}

/// All but the number. A routing number that is no whole number stands before the called one, and sets `called`.
OnwardCall withDipResult(const NumberingPlan &plan, const Decision &decision, bool carrierGetsDips)
{
    OnwardCall call{.carrierCode = std::string(decision.dialPlan.carrierCode)};
    call.isTranslated =
        isTranslated(decision) && decision.portability.isDipped && !decision.portability.hidesDip && carrierGetsDips;
    if (!call.isTranslated || decision.portability.lrn.empty())
        return call;
    const PartyNumber lrn = partyOf(plan, decision.portability.lrn.view());
    const PartyNumber dialled = partyOf(plan, decision.called.view());
    if (lrn.nature == Nature::National && !decision.portability.lrn.isWhole())
        call.called = {lrn.digits + dialled.digits, Nature::PortedWithRoutingNumber};
    else
        call.ported = dialled;
    return call;
}

PartyNumber destinationFor(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    const OutgoingNumber number = outgoingNumber(data, decision, carrier);
    std::string digits = carrier.prefix;
    // The nature of address stands for a trunk prefix, unless a carrier's prefix has made it unknown.
    digits.append(number.isNational && digits.empty() ? "" : number.access).append(number.digits);
    std::erase_if(digits, [](char sign) { return packDigits({&sign, 1}).empty(); });
    if (digits.empty())
        return {digits, Nature::CutThrough};
    if (!decision.calledAsDialled() && digits == decision.called.view())
        return {digits, Nature::International};
    return {digits, data.numberingOf(carrier).countryCode() + digits == decision.called.view() ? Nature::National
                                                                                               : Nature::Unknown};
}

} // namespace

bool isTranslated(const Decision &decision)
{
    return decision.dialPlan.callType || decision.portability.wasDippedHere || decision.portability.ignoresInboundDip ||
           decision.portability.isWholeAnswer || decision.scripts.haveRewritten;
}

bool isLeftToSwitch(const NumberingPlan &plan, const Decision &decision, const PartyNumber &dialled)
{
    if (decision.portability.isWholeAnswer)
        return !decision.portability.isDipped;
    const std::string_view called = decision.calledDigits();
    return decision.carriers.begin()->carrier->kind == Carrier::Kind::AskingSwitch &&
           (dialled.digits == called || dialled.digits == plan.withoutOwnCountry(called));
}

OnwardCall onwardCallByTrunkGroups(const NumberingPlan &plan, const Decision &decision)
{
    // The switch that asked for a dip itself moves the dialled number and marks the call.
    if (decision.portability.isWholeAnswer)
        return {partyOf(plan, (decision.portability.lrn.empty() ? decision.called : decision.portability.lrn).view())};
    const auto getsDips = [](const ChosenCarrier &chosen) {
        return !chosen.carrier->getsNoDips && chosen.carrier->kind != Carrier::Kind::AskingSwitch;
    };
    OnwardCall call = withDipResult(plan, decision, std::ranges::all_of(decision.carriers, getsDips));
    if (call.called.digits.empty())
        call.called = call.ported ? partyOf(plan, decision.portability.lrn.view()) : calledPartyOf(plan, decision);
    return call;
}

OnwardCall onwardCallByNumber(const Snapshot &data, const NumberingPlan &plan, const Decision &decision)
{
    const Carrier &carrier = *decision.carriers.begin()->carrier;
    const bool isAskingSwitch = carrier.kind == Carrier::Kind::AskingSwitch;
    OnwardCall call =
        withDipResult(plan, decision, decision.portability.isWholeAnswer || !(carrier.getsNoDips || isAskingSwitch));
    if (!call.called.digits.empty())
        return call;
    if (isAskingSwitch) {
        call.called = call.ported ? partyOf(plan, decision.portability.lrn.view()) : calledPartyOf(plan, decision);
    } else if (call.ported) {
        Decision toLrn;
        toLrn.called = decision.portability.lrn;
        call.called = destinationFor(data, toLrn, carrier);
    } else {
        call.called = destinationFor(data, decision, carrier);
    }
    return call;
}

} // namespace slcr
