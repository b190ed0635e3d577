#include "engine/routing/dialling/dialled_call.h"

namespace slcr {

namespace {

const SelectableCarrier *usableCarrier(const DialledCall &call, std::string_view code)
{
    const SelectableCarrier *carrier = named(call.tables.carriers, code);
    return carrier && (call.base.data.carrier(carrier->id).inService || call.base.decision.isEmergency) ? carrier
                                                                                                        : nullptr;
}

class CarrierSelection
{
public:
    explicit CarrierSelection(DialledCall &call)
        : m_call(call),
          m_type(call.callType),
          m_pop(call.pointOfPresence ? *call.pointOfPresence : noPointOfPresence),
          m_wantsOperator(call.dialled.wantsOperator() || m_type == CallType::Operator ||
                          m_type == CallType::CarrierOperator)
    {}

    Settled run(std::string_view signalledCode)
    {
        using enum CallType;
        // The number, and not the caller, decides who carries these.
        if (m_type == TollFree || m_type == Service500 || m_type == Service900)
            return std::nullopt;
        const std::string_view casualCode = m_call.dialled.casualCarrier.view();
        if (m_call.subscriber && !casualCode.empty())
            return selectCasual(casualCode);
        if (!m_call.subscriber && m_type == Local && m_call.dialled.prefix != DialledPrefix::CutThrough)
            return std::nullopt;
        if (!casualCode.empty())
            return selectCasual(casualCode);
        if (!signalledCode.empty()) {
            takeCarrier(m_call, signalledCode, Selection::Signalled);
            return std::nullopt;
        }
        if (m_call.subscriber)
            return selectPresubscribed();
        if (m_call.trunk.carrierCode.empty() || !takeCarrier(m_call, m_call.trunk.carrierCode, Selection::TrunkGroup))
            takeServiceProvider(m_call.trunk.serviceProvider);
        return std::nullopt;
    }

private:
    using Selection = DialledCall::Selection;
    static inline const PointOfPresence noPointOfPresence;

    void takeServiceProvider(std::string_view id)
    {
        if (named(m_call.tables.serviceProviders, id)) {
            m_call.selection = Selection::ServiceProvider;
            m_call.selected = id;
        }
    }

    Settled block() const { return m_call.base.refuse(Outcome::Blocked, Cause::Rejected); }

    Settled takeLocalOperator()
    {
        if (m_pop.localOperatorGuide.empty()) {
            m_call.note(TraceEvent::NoLocalOperator);
            return block();
        }
        m_call.selection = Selection::LocalOperator;
        return std::nullopt;
    }

    bool carries(const SelectableCarrier &carrier) const
    {
        if (m_call.dialled.prefix == DialledPrefix::CutThrough)
            return carrier.takesCutThrough;
        switch (m_type) {
        case CallType::InterLata:
            return carrier.carriesInterLata;
        case CallType::WorldZone1:
            return carrier.carriesInterLata || carrier.carriesInternational;
        case CallType::International:
            return carrier.carriesInternational;
        case CallType::Toll:
            return carrier.carriesIntraLata;
        default:
            return true;
        }
    }

    /// An operator call, or one within the LATA, that its carrier cannot take goes to the local operator.
    Settled takeIfItCarries(std::string_view code, Selection how)
    {
        const SelectableCarrier *carrier = usableCarrier(m_call, code);
        if (!carrier || !carries(*carrier)) {
            m_call.note(carrier ? TraceEvent::CarrierRefusesType : TraceEvent::CarrierUnusable, code, nameOf(m_type));
            return m_type == CallType::Toll || (m_wantsOperator && !carrier) ? takeLocalOperator() : block();
        }
        if (m_wantsOperator && !carrier->hasOperators && !(carrier->usesDialPlan && m_pop.localOperatorGuide.empty())) {
            m_call.note(TraceEvent::CarrierHasNoOperators, code);
            return takeLocalOperator();
        }
        takeCarrier(m_call, code, how);
        return std::nullopt;
    }

    Settled selectCasual(std::string_view code)
    {
        const SelectableCarrier *carrier = usableCarrier(m_call, code);
        if (!carrier && !m_call.subscriber) {
            m_call.note(TraceEvent::CarrierUnusable, code);
            takeServiceProvider(code);
            return std::nullopt;
        }
        if (carrier && !carrier->takesCasualCalls) {
            m_call.note(TraceEvent::CarrierRefusesType, code, "casual");
            return block();
        }
        return takeIfItCarries(code, Selection::Casual);
    }

    Settled selectPresubscribed()
    {
        const auto &[pic1, pic2, pic3] = m_call.subscriber->pics;
        const std::string &international = pic3.empty() ? pic1 : pic3;
        switch (m_type) {
        case CallType::InterLata:
        case CallType::CarrierOperator:
            return selectLongDistance(pic1);
        case CallType::WorldZone1:
            return selectLongDistance(m_call.tables.settings.worldZone1UsesPic3 ? international : pic1);
        case CallType::International:
            return selectLongDistance(international);
        case CallType::Toll:
            return selectToll(pic2);
        default:
            return m_wantsOperator && !m_pop.localOperatorGuide.empty() ? takeLocalOperator() : std::nullopt;
        }
    }

    Settled selectLongDistance(const std::string &pic)
    {
        if (pic.empty()) {
            m_call.note(m_pop.blocksCallsWithoutPic ? TraceEvent::NoPicBlocked : TraceEvent::NoPic);
            return m_pop.blocksCallsWithoutPic ? block() : takeLocalOperator();
        }
        if (m_wantsOperator && !(m_call.profile && m_call.profile->sendsOperatorCallsToPic))
            return takeLocalOperator();
        return takeIfItCarries(pic, Selection::Presubscribed);
    }

    Settled selectToll(const std::string &pic)
    {
        if (!m_pop.hasTollPresubscription)
            return m_wantsOperator ? takeLocalOperator() : std::nullopt;
        if (!pic.empty())
            return takeIfItCarries(pic, Selection::Presubscribed);
        m_call.note(TraceEvent::NoPic);
        if (m_wantsOperator)
            return m_pop.pic2.empty() ? takeLocalOperator() : block();
        return m_pop.pic2.empty() ? std::nullopt : takeIfItCarries(m_pop.pic2, Selection::Presubscribed);
    }

    DialledCall &m_call;
    CallType m_type;
    const PointOfPresence &m_pop;
    bool m_wantsOperator;
};

const char *spellingOf(DialledCall::Selection how)
{
    using enum DialledCall::Selection;
    // clang-format off
    switch (how) {
    case Casual: return "casual";
    case Signalled: return "signalled";
    case Presubscribed: return "presubscribed";
    case TrunkGroup: return "trunk-group";
    case Destination: return "destination";
    case Nxx: return "nxx";
    case None: case LocalOperator: case ServiceProvider: break; // These choose no carrier.
    }
    // clang-format on
    return "";
}

} // namespace

bool takeCarrier(DialledCall &call, std::string_view code, DialledCall::Selection how)
{
    call.carrier = usableCarrier(call, code);
    if (!call.carrier) {
        call.note(TraceEvent::CarrierUnusable, code);
        return false;
    }
    call.selection = how;
    call.selected = call.base.data.carrier(call.carrier->id).name;
    call.note(TraceEvent::CarrierSelected, code, spellingOf(how));
    return true;
}

Settled selectCarrier(DialledCall &call, std::string_view signalledCode)
{
    return CarrierSelection(call).run(signalledCode);
}

} // namespace slcr
