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
        if (!m_call.destination)
            return m_call.base.refuse(Outcome::Released, failure);
        return isForOwnSubscriber(goesToCarrier) ? deliverToSubscriber(m_call) : routeByDestination(m_call);
    }

private:
    using Lrn = DialledCall::Lrn;
    using Selection = DialledCall::Selection;

    bool ownsBlock() const { return m_call.destination && m_call.destination->routeType == RouteType::Subscriber; }

    /// A routing number has a destination of its own; the call keeps its first call type.
    Cause retranslate()
    {
        Translation translation{m_call.destination};
        const std::string &clusterPlan = m_call.tables.settings.clusterDialPlan;
        if (m_call.lrn == Lrn::Other) {
            translation = translateLrn();
        } else if (m_call.lrn == Lrn::Cluster && !m_number && !m_call.trunk.isIntraCluster && !ownsBlock() &&
                   !clusterPlan.empty()) {
            Dialled number = m_call.dialled;
            translation = translate(m_call, clusterPlan, number);
        }
        m_call.destination = translation.destination;
        if (m_call.destination)
            m_call.base.decision.destination = m_call.destination->name;
        return translation.cause;
    }

    /// A short routing number, or one for a plan that routes by nature of address, stands before the called number.
    Translation translateLrn() const
    {
        const NumberingPlan &numbering = m_call.base.data.settings.numbering;
        const std::string_view whole = m_call.base.decision.lrn.view();
        const std::string_view lrn = numbering.withoutOwnCountry(whole);
        const DialPlanProfile *profile = m_call.tables.dialPlanProfiles.find(m_call.dialPlan);
        const bool standsBefore = (profile && !profile->natureRoutes.empty()) || !numbering.isWholeNational(lrn);
        Dialled number{lrn, lrn.size() == whole.size() ? DialledPrefix::International : DialledPrefix::National, {}};
        if (standsBefore && !number.isInternational())
            number.digits = Digits(lrn, m_call.dialled.digits.view());
        return translate(m_call, m_call.dialPlan, number,
                         standsBefore ? std::optional(Nature::PortedWithRoutingNumber) : std::nullopt);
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
            return m_call.wasDipped && ownsBlock();
        return !m_number->hasTrigger || (m_call.wasDipped && (ownsBlock() || m_call.lrn != Lrn::None || takesAllCalls));
    }

    bool isForOwnSubscriber(bool hasBypassed) const
    {
        if (m_call.lrn == Lrn::Other || m_call.dialled.isInternational() || m_call.dialled.wantsOperator())
            return false;
        if (m_call.lrn != Lrn::None)
            return m_call.lrn == Lrn::Own || m_number || m_call.trunk.isIntraCluster;
        if (!m_number || ownsBlock())
            return ownsBlock();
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

Outcome routeTranslatedCall(DialledCall &call)
{
    return OnNetChoice(call).run();
}

} // namespace slcr
