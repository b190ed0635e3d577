#include "engine/routing/dialling/dialled_call.h"

namespace slcr {

namespace {

class OnNetChoice
{
public:
    explicit OnNetChoice(DialledCall &call) : m_call(call)
    {
        if (!call.dialled.isInternational() && call.lrn != Lrn::Other)
            m_number = call.tables.directoryNumber(call.dialled.digits.view());
    }

    Outcome run()
    {
        // A carrier could only bring it back.
        if (m_call.lrn != Lrn::None && m_number && m_number->status == NumberStatus::PortedOut)
            return deliverToSubscriber(m_call);
        const Cause failure = retranslate();
        if (m_call.selection == Selection::LocalOperator)
            return routeToLocalOperator(m_call);
        if (m_call.selection == Selection::ServiceProvider)
            return routeByServiceProvider(m_call, m_call.selected);
        const bool goesToCarrier =
            m_call.carrier && (!m_call.carrier->usesDialPlan || !m_call.carrier->dialPlan.empty() ||
                               m_call.carrier->isBlocked || !m_call.carrier->serviceProvider.empty());
        if (goesToCarrier && !bypassesCarrier())
            return routeByCarrier(m_call);
        if (goesToCarrier)
            m_call.note(TraceEvent::CarrierBypassed, m_call.selected);
        return routeWithoutCarrier(goesToCarrier, failure);
    }

    Outcome routeWithoutCarrier(bool hasBypassed, Cause failure)
    {
        if (isForOwnSubscriber(hasBypassed))
            return deliverToSubscriber(m_call);
        if (!m_call.destination)
            return m_call.base.refuse(Outcome::Released, failure);
        if (m_call.lrn != Lrn::Cluster)
            return routeByDestination(m_call);
        // The cluster's routing number goes with the call, but tiers must search on the called number.
        Number &lrn = m_call.base.decision.portability.lrn;
        const Number shared = std::exchange(lrn, {});
        const Outcome outcome = routeByDestination(m_call);
        if (m_call.lrn == Lrn::Cluster)
            lrn = shared;
        return outcome;
    }

private:
    using Lrn = DialledCall::Lrn;
    using Selection = DialledCall::Selection;

    /// A routing number has a destination of its own; the call keeps its first call type.
    Cause retranslate()
    {
        Translation translation{m_call.destination};
        const std::string &clusterPlan = m_call.tables.settings.clusterDialPlan;
        if (m_call.lrn == Lrn::Other) {
            translation = translateLrn(m_call);
        } else if (m_call.lrn == Lrn::Cluster && !m_number && !m_call.trunk.isIntraCluster && !m_call.isInOwnBlock() &&
                   !clusterPlan.empty()) {
            Dialled number = m_call.dialled;
            translation = translate(m_call, clusterPlan, number);
        }
        m_call.destination = translation.destination;
        if (m_call.destination)
            m_call.base.decision.dialPlan.destination = m_call.destination->name;
        return translation.cause;
    }

    bool bypassesCarrier() const
    {
        const Destination *destination = m_call.destination;
        if (!destination || destination->bypass == CarrierBypass::None ||
            destination->routeType == RouteType::Carrier || m_call.selection == Selection::Casual ||
            m_call.dialled.wantsOperator() || m_call.carrier->usesDialPlan ||
            (m_call.callType != CallType::InterLata && m_call.callType != CallType::Toll))
            return false;
        const bool takesAllCalls = destination->bypass == CarrierBypass::AllCalls;
        if (!m_number)
            return takesAllCalls;
        if (m_number->status == NumberStatus::PortedOut)
            return m_call.wasDipped;
        if (m_number->status != NumberStatus::Assigned)
            return m_call.wasDipped && m_call.isInOwnBlock();
        return !m_number->hasTrigger ||
               (m_call.wasDipped && (m_call.isInOwnBlock() || m_call.lrn != Lrn::None || takesAllCalls));
    }

    bool isForOwnSubscriber(bool hasBypassed) const
    {
        if (m_call.lrn == Lrn::Other || m_call.dialled.isInternational() || m_call.dialled.wantsOperator())
            return false;
        if (m_call.lrn != Lrn::None)
            return m_call.lrn == Lrn::Own || m_number || m_call.trunk.isIntraCluster;
        if (!m_number || !m_call.destination || m_call.isInOwnBlock())
            return m_call.isInOwnBlock();
        if (m_number->status == NumberStatus::PortedOut)
            return hasBypassed;
        // A number that is ported in lies in a block whose destination leads to its donor.
        return m_number->status == NumberStatus::Assigned && !m_number->hasTrigger &&
               (hasBypassed || (m_call.destination->nanpQuery != NanpQuery::Never &&
                                m_call.tables.portedOfficeCodes.find(m_call.dialled.digits.view())));
    }

    DialledCall &m_call;
    std::optional<DirectoryNumber> m_number; ///< Unless the routing number says that it is elsewhere.
};

} // namespace

// A short routing number, or one for a plan that routes by nature of address, stands before the called number.
Translation translateLrn(const DialledCall &call)
{
    const NumberingPlan &numbering = call.base.data.settings.numbering;
    const std::string_view whole = call.base.decision.portability.lrn.view();
    const std::string_view lrn = numbering.withoutOwnCountry(whole);
    const DialPlanProfile *profile = call.tables.dialPlanProfiles.find(call.dialPlan);
    const bool standsBefore =
        (profile && !profile->natureRoutes.empty()) || !numbering.readNationalOrShort(lrn).isWhole();
    Dialled number{lrn, lrn.size() == whole.size() ? DialledPrefix::International : DialledPrefix::National, {}};
    if (standsBefore && !number.isInternational())
        number.digits = Digits(lrn, call.dialled.digits.view());
    return translate(call, call.dialPlan, number,
                     standsBefore ? std::optional(Nature::PortedWithRoutingNumber) : std::nullopt);
}

Outcome routeWithoutCarrier(DialledCall &call)
{
    return OnNetChoice(call).routeWithoutCarrier(false, Cause::Unallocated);
}

Outcome routeTranslatedCall(DialledCall &call)
{
    return OnNetChoice(call).run();
}

} // namespace slcr
