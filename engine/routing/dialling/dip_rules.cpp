#include "engine/routing/dialling/dialled_call.h"
#include "engine/routing/stages/portability.h"

namespace slcr {

namespace {

class DipRules
{
public:
    explicit DipRules(DialledCall &call)
        : m_call(call),
          m_decision(call.base.decision),
          m_destination(*call.destination),
          m_profile(profileOf(call)),
          m_number(call.tables.directoryNumber(call.dialled.digits.view())),
          m_mayDipForCaller(call.subscriber || call.trunk.dipsCalled)
    {}

    Settled run()
    {
        m_call.wasDipped = m_decision.portability.isDipped || m_call.cameWithRoutingNumber;
        if (m_call.base.query.releaseCause != Cause::None && m_call.base.query.releaseCause == m_profile.releaseCause)
            return afterRelease();
        if (!m_call.wasDipped && mayDip() && queriesAllCalls()) {
            dip("all-call-query");
            return std::nullopt;
        }
        const bool wasSentAsPorted = m_call.lrn == Lrn::None ? m_call.cameWithRoutingNumber : m_call.lrn == Lrn::Own;
        if (wasSentAsPorted && m_profile.queriesOnRelease && m_number && m_number->status == NumberStatus::PortedOut)
            return release(Cause::Unallocated); // The origin has dipped already, so it is not asked to.
        if (m_number && m_call.lrn == Lrn::None && !m_call.cameWithRoutingNumber &&
            (m_profile.routesOnward || m_profile.queriesOnRelease))
            return asDonor(*m_number);
        if (!m_call.wasDipped && mayDip() && meetsNanpCriteria())
            dip("nanp-lnp-query");
        return std::nullopt;
    }

private:
    using Lrn = DialledCall::Lrn;

    static PortabilityProfile profileOf(const DialledCall &call)
    {
        const auto &profiles = call.tables.portabilityProfiles;
        const std::string &own = call.trunk.portabilityProfile;
        const PortabilityProfile *profile =
            named(profiles, own.empty() ? call.tables.settings.portabilityProfile : own);
        if (!profile && profiles.size() == 1)
            profiles.visit([&](const std::string &, const PortabilityProfile &only) { return profile = &only, false; });
        return profile ? *profile : PortabilityProfile();
    }

    bool mayDip() const
    {
        return m_destination.nanpQuery != NanpQuery::Never && m_destination.allCallQuery != AllCallQuery::Never &&
               !m_decision.calledAsDialled() && !m_call.dialled.wantsOperator();
    }

    bool carrierAllowsDip() const
    {
        const SelectableCarrier *carrier = m_call.carrier;
        if (!carrier && m_destination.routeType == RouteType::Carrier)
            carrier = named(m_call.tables.carriers, m_destination.carrierCode);
        return !carrier || carrier->usesDialPlan || carrier->allowsDip;
    }

    bool callTypeAllowsDip() const { return m_call.tables.callTypeAllowsDip[indexOf(m_call.callType)]; }

    bool queriesAllCalls() const
    {
        if (!m_profile.queriesAllCalls || !m_mayDipForCaller)
            return false;
        if (m_destination.allCallQuery == AllCallQuery::NotApplicable)
            return carrierAllowsDip();
        return m_destination.allCallQuery == AllCallQuery::Perform || callTypeAllowsDip();
    }

    bool meetsNanpCriteria() const
    {
        using enum CallType;
        if (m_destination.nanpQuery == NanpQuery::OnTrigger)
            return m_number && m_number->status == NumberStatus::Assigned && m_number->hasTrigger;
        const CallType type = m_call.callType;
        const bool isPortableType =
            type == Local || type == InterLata || type == Toll || type == TollFree || type == WorldZone1;
        if (m_destination.nanpQuery == NanpQuery::NotApplicable &&
            !((isPortableType || callTypeAllowsDip()) && carrierAllowsDip()))
            return false;
        if (!m_call.tables.portedOfficeCodes.find(m_call.dialled.digits.view()))
            return false;
        return m_number ? m_number->status == NumberStatus::PortedOut || m_number->hasTrigger
                        : m_destination.routeType != RouteType::Subscriber;
    }

    void dip(std::string_view rule)
    {
        m_call.note(TraceEvent::DipRule, rule);
        if (!dipCalledNumber(m_call.base))
            return;
        m_call.wasDipped = true;
        classifyLrn(m_call);
    }

    Settled release(Cause cause) const { return m_call.base.refuse(Outcome::Released, cause); }

    /// The switch asks again, because the donor has released the call as ported.
    Settled afterRelease()
    {
        if (!m_profile.queriesOnRelease || !m_mayDipForCaller || !mayDip())
            return release(m_profile.releaseCause);
        const bool wasDippedBefore = m_call.wasDipped || queriesAllCalls();
        if (!m_call.wasDipped)
            dip("query-on-release");
        const bool isPorted = m_call.lrn != Lrn::None || m_call.cameWithRoutingNumber;
        if (isPorted && !wasDippedBefore)
            return std::nullopt;
        return release(isPorted ? Cause::Unspecified : Cause::Unallocated);
    }

    Settled asDonor(const DirectoryNumber &number)
    {
        const bool goesOnward = m_profile.routesOnward || m_mayDipForCaller;
        if (number.status == NumberStatus::PortedOut) {
            if (!goesOnward || !mayDip())
                return release(m_profile.queriesOnRelease ? m_profile.releaseCause : Cause::Unallocated);
            dip(m_profile.routesOnward ? "onward-call-routing" : "query-on-release");
            return m_call.lrn == Lrn::Other ? std::nullopt : release(Cause::Unallocated);
        }
        if (!number.hasTrigger || m_decision.portability.wasDippedHere || !mayDip())
            return std::nullopt;
        dip("lnp-trigger");
        return m_call.lrn == Lrn::Other && !goesOnward ? release(m_profile.releaseCause) : std::nullopt;
    }

    DialledCall &m_call;
    Decision &m_decision;
    const Destination &m_destination;
    PortabilityProfile m_profile;
    std::optional<DirectoryNumber> m_number;
    bool m_mayDipForCaller; ///< The call starts here, or comes from a switch that cannot dip.
};

} // namespace

void classifyLrn(DialledCall &call)
{
    using Lrn = DialledCall::Lrn;
    const Number &whole = call.base.decision.portability.lrn;
    // No table of a dial plan holds hexadecimal digits, so such a call is routed on its called number.
    if (!ascii::allDigits(whole.view()) || call.lrn != Lrn::None)
        return;
    const std::string_view lrn = call.base.data.settings.numbering.withoutOwnCountry(whole.view());
    const NumberStatus status = call.tables.directoryNumber(lrn).value_or(DirectoryNumber()).status;
    if (status == NumberStatus::Lrn || (call.pointOfPresence && call.pointOfPresence->ownLrn == lrn))
        call.lrn = Lrn::Own;
    else
        call.lrn = status == NumberStatus::ClusterLrn ? Lrn::Cluster : Lrn::Other;
    if (call.lrn != Lrn::Other)
        call.note(call.lrn == Lrn::Own ? TraceEvent::OwnLrn : TraceEvent::ClusterLrn, whole);
}

Settled applyPortability(DialledCall &call)
{
    if (!call.destination || call.dialled.isInternational())
        return std::nullopt;
    classifyLrn(call);
    return DipRules(call).run();
}

} // namespace slcr
