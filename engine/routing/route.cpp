#include "engine/routing/route.h"

#include "engine/routing/carrier_choice.h"
#include "engine/routing/jurisdiction.h"
#include "engine/routing/tracing.h"

namespace slcr {

namespace {

/// One call on its way through the stages.
class Routing
{
public:
    Routing(const Snapshot &data, const Query &query, Decision &decision, Trace *trace)
        : m_data(data), m_query(query), m_decision(decision), m_trace(trace)
    {}

    Outcome run()
    {
        const TrunkGroup *trunkGroup = findTrunkGroup();
        const bool mayBeNational = !trunkGroup || !trunkGroup->sendsE164;
        const Number calling = numbering().normalise(m_query.calling, mayBeNational && !m_query.callingIsNormalised);
        m_decision.calling = calling.digits;
        if (isEmergency())
            return routeEmergency();
        if (trunkGroup && !acceptsSource(*trunkGroup))
            return Outcome::SourceRefused;
        if (!readCalledNumber(mayBeNational))
            return Outcome::IncompleteNumber;
        if (!trunkGroup)
            return Outcome::UnknownTrunkGroup;
        readLrn();
        if (m_query.calling.empty())
            note(m_trace, TraceEvent::CallingMissing);
        else
            note(m_trace, TraceEvent::CallingNumber, m_query.calling, calling.digits);

        const Jurisdiction jurisdiction = jurisdictionOf(m_data, *trunkGroup, calling, m_decision, m_trace);
        m_decision.jurisdiction = jurisdiction;
        chooseTier(*trunkGroup, jurisdiction);
        return chooseCarriers(m_data, m_query, *trunkGroup, m_decision, m_trace);
    }

private:
    const NumberingPlan &numbering() const { return m_data.settings.numbering; }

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

    bool acceptsSource(const TrunkGroup &trunkGroup) const
    {
        if (trunkGroup.sources.empty() || !m_query.source)
            return true;
        const IpAddress source = *m_query.source;
        if (std::ranges::any_of(trunkGroup.sources, [&](const IpNetwork &listed) { return listed.contains(source); }))
            return true;
        note(m_trace, TraceEvent::SourceRefused, m_decision.trunkGroup, source);
        return false;
    }

    // A + is disregarded, because some switches put one before everything.
    bool isEmergency() const
    {
        const auto &numbers = m_data.settings.emergencyNumbers;
        return std::ranges::find(numbers, m_query.called.digits.view()) != numbers.end();
    }

    Outcome routeEmergency()
    {
        m_decision.isEmergency = true;
        m_decision.called = m_query.called.digits;
        note(m_trace, TraceEvent::Emergency, m_query.called);
        for (const CarrierId id : m_data.settings.emergencyCarriers) {
            const Carrier &carrier = m_data.carrier(id);
            if (carrier.isDefined) {
                m_decision.carriers.add(ChosenCarrier::costing(carrier, noCost));
            } else {
                m_decision.skipped.add({&carrier, SkipReason::UnknownCarrier});
                note(m_trace, TraceEvent::UnknownCarrier, carrier.name);
            }
        }
        return m_decision.carriers.empty() ? Outcome::NoEmergencyCarrier : Outcome::Routed;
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

    void readLrn()
    {
        if (m_query.lrn.empty())
            return;
        const Number lrn = numbering().normalise(m_query.lrn, true);
        if (numbering().isComplete(lrn)) {
            m_decision.lrn = lrn.digits;
            note(m_trace, TraceEvent::Lrn, lrn.digits);
        } else {
            note(m_trace, TraceEvent::LrnIgnored, m_query.lrn);
        }
    }

    void chooseTier(const TrunkGroup &trunkGroup, Jurisdiction jurisdiction)
    {
        m_decision.tier = ownOrMain(trunkGroup.tiers, jurisdiction);
        const bool isOwn = !forJurisdiction(trunkGroup.tiers, jurisdiction).empty();
        if (m_decision.tier.empty())
            note(m_trace, TraceEvent::TierMissing);
        else
            note(m_trace, isOwn ? TraceEvent::TierChosen : TraceEvent::MainTierChosen, nameOf(jurisdiction),
                 m_decision.tier);
    }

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
    if (decision.isEmergency)
        return number;
    if (carrier.numberFormat == NumberFormat::Plus) {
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
