#include "engine/routing/dialling/dial_plan_routing.h"

#include "engine/routing/dialling/dialled_call.h"
#include "engine/routing/stages/emergency.h"
#include "engine/routing/stages/numbers.h"
#include "engine/routing/stages/portability.h"
#include "engine/routing/stages/tier_choice.h"
#include "engine/routing/stages/trunk_group.h"

namespace slcr {

namespace {

class DialPlanRouting
{
public:
    explicit DialPlanRouting(RoutingContext &base)
        : m_call{base, *base.data.dialling, *base.trunkGroup->dialling}, m_base(base), m_decision(base.decision)
    {}

    Outcome run()
    {
        const Query &query = m_base.query;
        readCall();
        m_call.cameWithRoutingNumber = query.nature == Nature::PortedWithRoutingNumber;
        if (const auto number = dialledEmergencyNumber())
            return routeEmergencyNumber(*number);
        if (!acceptsSource(m_base) && !isTranslatedToEmergency())
            return Outcome::SourceRefused;
        if (query.called.empty() && m_call.dialled.digits.empty() &&
            m_call.dialled.prefix != DialledPrefix::CutThrough) {
            m_call.note(TraceEvent::CalledMissing);
            return Outcome::IncompleteNumber;
        }
        m_call.note(TraceEvent::Dialled, query.called, m_call.dialled.digits,
                    dialledPrefixNames[indexOf(m_call.dialled.prefix)]);
        noteCaller(m_base);
        noteCalledNumber(m_call);
        readInboundDip(m_base);

        Outcome outcome = routeOnce(query.nature, query.carrierCode.view());
        for (int round = 1; m_call.translation; ++round) {
            if (round == maxTranslations) {
                m_call.note(TraceEvent::TranslationLoop);
                outcome = m_base.refuse(Outcome::Released, Cause::RoutingError);
                break;
            }
            outcome = routeTranslation(*std::exchange(m_call.translation, nullptr));
        }
        // A policy, a script or a carrier's own plan may have been the last to rewrite it.
        if (m_call.emergencyNumber && !m_decision.isEmergency)
            return routeEmergencyNumber(*m_call.emergencyNumber);
        return finish(outcome);
    }

    std::optional<Number> calledUnlessEmergency()
    {
        readCall();
        noteCalledNumber(m_call);
        if (dialledEmergencyNumber() || isTranslatedToEmergency(true))
            return std::nullopt;
        return m_decision.called;
    }

private:
    void readCall()
    {
        const Query &query = m_base.query;
        findOrigin();
        m_call.dialled = Dialled::read(query.called, query.nature, m_base.data.settings.numbering,
                                       m_base.senderNumbering(), m_base.senderForm());
    }

    std::optional<std::string_view> dialledEmergencyNumber() const
    {
        const auto signalled = signalledEmergencyNumber(m_base);
        return signalled || m_call.dialled.isInternational() ? signalled : emergencyNumberIn(m_base, m_call.dialled);
    }

    /// Looks ahead, and changes nothing.
    bool isTranslatedToEmergency(bool countsCallTypes = false) const
    {
        Dialled dialled = m_call.dialled;
        const Translation translation = translate(m_call, m_call.dialPlan, dialled, m_base.query.nature);
        return translation.emergencyNumber ||
               (countsCallTypes && translation.destination && isEmergency(translation.destination->callType));
    }

    void findOrigin()
    {
        const DiallingTables &tables = m_call.tables;
        std::string_view id = m_call.trunk.mainSubscriber;
        if (m_call.trunk.routesByCaller) {
            const auto number = tables.directoryNumber(nationalCaller(m_base));
            if (number && number->status == NumberStatus::Assigned && !number->subscriber.empty())
                id = number->subscriber;
        }
        m_call.subscriber = named(tables.subscribers, id);
        m_call.dialPlan = m_call.trunk.dialPlan;
        m_call.pointOfPresenceName = m_call.trunk.pointOfPresence;
        if (m_call.subscriber) {
            m_call.note(TraceEvent::CallingSubscriber, id);
            m_call.profile = named(tables.subscriberProfiles, m_call.subscriber->profile);
        }
        if (m_call.profile && !m_call.profile->dialPlan.empty())
            m_call.dialPlan = m_call.profile->dialPlan;
        if (m_call.profile && !m_call.profile->pointOfPresence.empty())
            m_call.pointOfPresenceName = m_call.profile->pointOfPresence;
        m_call.pointOfPresence = named(tables.pointsOfPresence, m_call.pointOfPresenceName);
    }

    /// A dial plan may know the right answering point; the emergency carriers stand behind it.
    Outcome routeEmergencyNumber(std::string_view number)
    {
        // Whatever was found for the number before it was rewritten no longer holds.
        m_decision.carriers.truncate(0);
        m_decision.skipped.truncate(0);
        m_decision.cause = Cause::None;
        m_decision.portability = {};
        m_decision.search = {};
        m_decision.selection = {};
        m_decision.dialPlan = {};
        m_call.translation = nullptr;
        m_call.dialled = {number, DialledPrefix::None, {}};
        const Destination *destination = translate(m_call, m_call.dialPlan, m_call.dialled).destination;
        if (!destination || !isEmergency(destination->callType))
            return routeEmergency(m_base, number);
        adopt(destination);
        return routeEmergencyCallType();
    }

    Outcome routeEmergencyCallType()
    {
        const Digits number = m_call.dialled.digits;
        m_decision.isEmergency = true;
        m_decision.portability.lrn = {};
        m_decision.portability.isDipped = false;
        m_call.lrn = DialledCall::Lrn::None;
        m_call.note(TraceEvent::Emergency, number);
        Outcome outcome = routeByDestination(m_call);
        for (int round = 1; m_call.translation && round < maxTranslations; ++round)
            outcome = routeTranslation(*std::exchange(m_call.translation, nullptr));
        m_call.translation = nullptr;
        return outcome == Outcome::Routed ? outcome : routeEmergency(m_base, number.view());
    }

    void adopt(const Destination *destination)
    {
        m_call.destination = destination;
        m_call.callType = destination ? destination->callType : impliedCallType();
        if (destination)
            m_decision.dialPlan.destination = destination->name;
        // A translated number does not change what the call is billed as.
        m_decision.dialPlan.callType = m_decision.dialPlan.callType.value_or(m_call.callType);
        noteCalledNumber(m_call);
        findJurisdiction(m_base);
    }

    /// For a number that no entry has, which a carrier or a service provider may still take.
    CallType impliedCallType() const
    {
        return m_call.dialled.isInternational() ? CallType::International : CallType::National;
    }

    Outcome routeOnce(std::optional<Nature> nature, std::string_view signalledCarrier)
    {
        Translation translation = translate(m_call, m_call.dialPlan, m_call.dialled, nature);
        m_call.noteEmergencyNumber(translation.emergencyNumber);
        if (m_call.emergencyNumber && !m_decision.isEmergency &&
            !(translation.destination && isEmergency(translation.destination->callType)))
            return routeEmergencyNumber(*m_call.emergencyNumber);
        // A call that arrives with a routing number needs no entry for its called number.
        if (!translation.destination && translation.cause == Cause::Unallocated && !m_call.dialled.isInternational()) {
            classifyLrn(m_call);
            if (m_call.lrn == DialledCall::Lrn::Other)
                translation = translateLrn(m_call);
        }
        adopt(translation.destination);
        if (m_decision.isEmergency)
            return routeByDestination(m_call);
        if (isEmergency(m_call.callType))
            return routeEmergencyCallType();
        if (m_call.subscriber && m_call.subscriber->isDisconnected && !m_isDiverted)
            return divertToSupport();
        if (hasImpossibleLength())
            return m_base.refuse(Outcome::IncompleteNumber, Cause::InvalidNumber);
        if (translation.cause != Cause::Unallocated)
            return m_base.refuse(translation.cause == Cause::InvalidNumber ? Outcome::IncompleteNumber
                                                                           : Outcome::Released,
                                 translation.cause);
        if (!m_call.destination && m_call.lrn != DialledCall::Lrn::None && m_call.lrn != DialledCall::Lrn::Other)
            return routeTranslatedCall(m_call);
        // No choice of carrier gets a call past a dial plan that lacks its number.
        if (!m_call.destination && !m_call.dialPlan.empty() && m_call.trunk.serviceProvider.empty() &&
            m_call.dialled.prefix != DialledPrefix::CutThrough)
            return m_base.refuse(Outcome::Released, Cause::Unallocated);
        if (m_call.destination && m_call.destination->routeType == RouteType::Block)
            return routeByDestination(m_call);
        if (m_call.destination && !m_call.destination->allowsZeroPlus && !m_decision.dialPlan.operatorAccess.empty()) {
            m_call.note(TraceEvent::ZeroPlusRefused, m_call.destination->name);
            return m_base.refuse(Outcome::Blocked, Cause::Rejected);
        }
        if (const Settled settled = selectCarrier(m_call, signalledCarrier))
            return *settled;
        if (const Settled settled = applyPortability(m_call))
            return *settled;
        return routeTranslatedCall(m_call);
    }

    /// Digits with no prefix may be a private number, of any length.
    bool hasImpossibleLength() const
    {
        const bool isPublic = m_call.dialled.prefix != DialledPrefix::None && !m_call.cameWithRoutingNumber;
        return isPublic && !m_decision.dialPlan.rewritten && m_decision.called.isWhole() &&
               refusesForLength(m_base, m_decision.called);
    }

    Outcome divertToSupport()
    {
        const PointOfPresence *pop = m_call.pointOfPresence;
        const std::string &number =
            pop && !pop->supportNumber.empty() ? pop->supportNumber : m_call.tables.settings.supportNumber;
        m_call.note(TraceEvent::SubscriberDisconnected);
        if (number.empty())
            return m_base.refuse(Outcome::Blocked, Cause::Rejected);
        m_isDiverted = true;
        m_call.takeTranslatedNumber(DialledNumber::parse(number));
        return routeOnce({}, {});
    }

    /// An NXX policy has given a number, a carrier or both.
    Outcome routeTranslation(const Branch &branch)
    {
        m_call.selection = DialledCall::Selection::None;
        m_call.carrier = nullptr;
        if (!branch.translatedNumber.empty())
            m_call.takeTranslatedNumber(DialledNumber::parse(branch.translatedNumber));
        if (branch.carrierCode.empty())
            return routeOnce({}, {});

        // A number with no entry of its own keeps the destination that it was translated from.
        if (!branch.translatedNumber.empty()) {
            const Translation translation = translate(m_call, m_call.dialPlan, m_call.dialled);
            m_call.noteEmergencyNumber(translation.emergencyNumber);
            if (translation.destination)
                adopt(translation.destination);
        }
        if (!takeCarrier(m_call, branch.carrierCode, DialledCall::Selection::Nxx))
            return m_base.refuse(Outcome::NoRoute, Cause::NoTransitNetwork);
        if (m_decision.isEmergency)
            return routeByCarrier(m_call);
        const Settled settled = applyPortability(m_call);
        return settled ? *settled : routeTranslatedCall(m_call);
    }

    Outcome finish(Outcome outcome)
    {
        if (outcome != Outcome::Routed && m_decision.cause == Cause::None)
            m_decision.cause = outcome == Outcome::IncompleteNumber ? Cause::InvalidNumber : Cause::NoRoute;
        return outcome;
    }

    DialledCall m_call;
    RoutingContext &m_base;
    Decision &m_decision;
    bool m_isDiverted = false;
};

} // namespace

void DialledCall::takeTranslatedNumber(const DialledNumber &number)
{
    const NumberingPlan &site = base.data.settings.numbering;
    dialled = Dialled::read(number, {}, site, site, SenderForm::AsDialled);
    note(TraceEvent::DigitsChanged, dialled.digits);
    noteEmergencyNumber(emergencyNumberIn(base, dialled));
    noteCalledNumber(*this);
    // What was known of the old number's porting says nothing of the new.
    Decision &decision = base.decision;
    decision.portability.lrn = {};
    decision.portability.isDipped = decision.portability.wasDippedHere = decision.portability.hidesDip = wasDipped =
        cameWithRoutingNumber = false;
    lrn = Lrn::None;
}

Outcome routeByDialPlan(RoutingContext &call)
{
    return DialPlanRouting(call).run();
}

std::optional<Number> calledUnlessEmergency(RoutingContext &call)
{
    Decision scratch;
    scratch.calling = call.decision.calling;
    RoutingContext trial{call.data, call.query, scratch, nullptr, call.trunkGroup};
    return DialPlanRouting(trial).calledUnlessEmergency();
}

} // namespace slcr
