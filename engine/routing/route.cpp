#include "engine/routing/route.h"

#include "engine/routing/dialling/dial_plan_routing.h"
#include "engine/routing/dialling/dialling_tables.h"
#include "engine/routing/jurisdiction.h"

namespace slcr {

namespace {

/// Finds a call's trunk group, and takes it through the flow that the trunk group has.
class Routing
{
public:
    Routing(const Snapshot &data, const Query &query, Decision &decision, Trace *trace)
        : m_call{data, query, decision, trace}, m_data(data), m_query(query), m_decision(decision), m_trace(trace)
    {}

    Outcome run()
    {
        const TrunkGroup *trunkGroup = m_call.trunkGroup = findTrunkGroup();
        const TrunkDialling *dialling = trunkGroup ? trunkGroup->dialling.get() : nullptr;
        const bool mayBeNational = !trunkGroup || !trunkGroup->sendsE164;
        m_call.calling = numbering().normalise(m_query.calling, mayBeNational && !m_query.callingIsNormalised);
        m_decision.calling = m_call.calling.digits;
        const bool asksOnlyForPortability =
            m_query.asksOnlyForPortability || (dialling && dialling->asksOnlyForPortability);
        if (dialling && dialling->translates() && !asksOnlyForPortability)
            return routeByDialPlan(m_call);
        // A + is disregarded, because some switches put one before everything.
        if (const auto number = m_call.emergencyNumber(m_query.called.digits.view()))
            return m_call.routeEmergency(*number);
        if (trunkGroup && !m_call.acceptsSource())
            return Outcome::SourceRefused;
        if (!readCalledNumber(mayBeNational))
            return Outcome::IncompleteNumber;
        if (asksOnlyForPortability)
            return answerPortabilityQuery();
        if (!trunkGroup)
            return Outcome::UnknownTrunkGroup;
        m_call.readInboundDip();
        if (dialling && dialling->dipsCalled && (!m_query.portabilityChecked || dialling->ignoresInboundDips) &&
            isDomestic())
            m_call.dipCalledNumber();
        m_call.noteCaller();
        m_call.findJurisdiction();
        return m_call.routeByTiers();
    }

private:
    const NumberingPlan &numbering() const { return m_data.settings.numbering; }
    bool isDomestic() const { return m_decision.called.view().starts_with(numbering().countryCode); }

    std::string_view identifyTrunkGroup() const
    {
        if (!m_query.trunkGroup.empty()) {
            note(m_trace, TraceEvent::TrunkGroupSignalled, m_query.trunkGroup);
            return m_query.trunkGroup;
        }
        if (m_query.source) {
            if (const std::string_view id = m_data.sources.trunkGroupOf(*m_query.source); !id.empty()) {
                note(m_trace, TraceEvent::TrunkGroupBySource, id, *m_query.source);
                return id;
            }
        }
        const std::string &fallback = m_data.settings.defaultTrunkGroup;
        note(m_trace, fallback.empty() ? TraceEvent::TrunkGroupMissing : TraceEvent::TrunkGroupDefault, fallback);
        return fallback;
    }

    const TrunkGroup *findTrunkGroup()
    {
        m_decision.trunkGroup = identifyTrunkGroup();
        const auto *found = m_data.trunkGroups.find(m_decision.trunkGroup);
        if (!found) {
            if (!m_decision.trunkGroup.empty())
                note(m_trace, TraceEvent::TrunkGroupUnknown, m_decision.trunkGroup);
            return nullptr;
        }
        if (const std::string &name = (*found)->customer; !name.empty()) {
            const auto *customer = m_data.customers.find(name);
            m_decision.customer = customer ? customer->get() : nullptr;
            note(m_trace, customer ? TraceEvent::Customer : TraceEvent::CustomerUndefined, name);
        }
        return found->get();
    }

    bool readCalledNumber(bool mayBeNational)
    {
        const Number called = numbering().normalise(m_query.called, mayBeNational);
        if (!numbering().isComplete(called)) {
            note(m_trace, m_query.called.empty() ? TraceEvent::CalledMissing : TraceEvent::CalledTooShort,
                 m_query.called);
            return false;
        }
        m_decision.called = called.digits;
        note(m_trace, TraceEvent::CalledNumber, m_query.called, called.digits);
        return true;
    }

    Outcome answerPortabilityQuery()
    {
        if (isDomestic())
            m_call.dipCalledNumber();
        m_decision.answersPortability = true;
        m_decision.carriers.add(ChosenCarrier::costing(Carrier::askingSwitch(), noCost));
        return Outcome::Routed;
    }

    CallInHand m_call;
    const Snapshot &m_data;
    const Query &m_query;
    Decision &m_decision;
    Trace *m_trace;
};

} // namespace

Decision route(const Snapshot &data, const Query &query, Trace *trace)
{
    Decision decision;
    decision.outcome = Routing(data, query, decision, trace).run();
    if (trace && decision.outcome == Outcome::Routed)
        note(trace, TraceEvent::Routed, decision.carrierNames());
    else if (trace && decision.cause != Cause::None)
        note(trace, TraceEvent::Released, nameOf(decision.outcome), std::to_string(indexOf(decision.cause)));
    else
        note(trace, TraceEvent::NotRouted, nameOf(decision.outcome));
    return decision;
}

std::optional<TierMatch> searchTier(const Tier &tier, std::string_view number)
{
    const auto country = longestPrefix(Prefix(number), tier.countries);
    if (!country.key)
        return std::nullopt;
    const CodeTable::Match code = country.value->longestMatch(Prefix(number.substr(country.key->size())));
    if (!code.key)
        return std::nullopt;
    return TierMatch{*country.key, *code.key, code.list};
}

OutgoingNumber outgoingNumber(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    OutgoingNumber number{{}, decision.called.view()};
    if (decision.calledIsAsDialled) {
        number.access = decision.operatorAccess;
        return number;
    }
    if (!decision.operatorAccess.empty()) {
        number = {decision.operatorAccess, data.settings.numbering.withoutOwnCountry(number.digits)};
    } else if (carrier.numberFormat == NumberFormat::Plus) {
        number.access = "+";
    } else if (carrier.numberFormat == NumberFormat::National) {
        const std::string &countryCode = data.settings.numbering.countryCode;
        if (number.digits.starts_with(countryCode))
            number.digits.remove_prefix(countryCode.size());
        else
            number.access = countryCode == "1" ? "011" : "00";
    }
    number.digits.remove_prefix(std::min({carrier.strip, number.digits.size() - 1, number.digits.size()}));
    return number;
}

const std::string &tgidFor(const Snapshot &data, const Decision &decision, const Carrier &carrier)
{
    const auto jurisdiction = data.settings.tgidFromJurisdiction ? decision.jurisdiction : std::nullopt;
    return ownOrMain(carrier.tgids, jurisdiction.value_or(Jurisdiction::InterArea));
}

} // namespace slcr
