#include "engine/routing/stages/carrier_choice.h"

#include "engine/routing/model/tracing.h"
#include "engine/routing/stages/filters.h"
#include "engine/routing/stages/pricing.h"
#include "engine/routing/stages/strategies.h"

namespace slcr {

namespace {

class CarrierChoice
{
public:
    explicit CarrierChoice(RoutingContext &call)
        : m_data(call.data),
          m_query(call.query),
          m_trunkGroup(call.trunkGroup ? *call.trunkGroup : noTrunkGroup()),
          m_decision(call.decision),
          m_trace(call.trace)
    {
        if (!m_data.rules.empty() && !m_decision.isEmergency)
            findRule();
    }

    Outcome searchAndRefine()
    {
        const std::optional<Outcome> failure = searchTiers();
        return failure ? *failure : refine(false);
    }

    Outcome refine(bool sortsByCost)
    {
        if (m_decision.isEmergency) {
            filterCarriers(m_data, m_trunkGroup, m_decision, m_trace);
            return m_decision.carriers.empty() ? Outcome::NoEmergencyCarrier : Outcome::Routed;
        }
        if (m_decision.customer && !m_decision.customer->sellDeck.empty() && !findHighestCost(*m_decision.customer)) {
            m_decision.carriers.truncate(0);
            m_decision.cause = Cause::Rejected;
            return Outcome::Blocked;
        }
        filterCarriers(m_data, m_trunkGroup, m_decision, m_trace);
        if (m_highestCost || m_rule || sortsByCost)
            pricer().fillCosts(m_decision);
        if (sortsByCost) {
            static const Rule cheapestFirst;
            applyStrategy(m_data, cheapestFirst, 0, m_decision, m_trace);
        }
        if (m_highestCost)
            dropBelowMargin(*m_highestCost);
        if (m_rule)
            applyStrategy(m_data, *m_rule, m_query.chance, m_decision, m_trace);
        if (m_decision.carriers.empty() && !m_decision.skipped.empty() && m_data.settings.skipOutCarrier)
            trySkipOut(m_data.carrier(*m_data.settings.skipOutCarrier));
        if (!m_decision.carriers.empty())
            return Outcome::Routed;
        return m_decision.skipped.empty() ? Outcome::NoRoute : Outcome::AllFiltered;
    }

    void vet()
    {
        if (m_decision.customer && !m_decision.customer->sellDeck.empty() && !findHighestCost(*m_decision.customer))
            m_decision.carriers.truncate(0);
        filterCarriers(m_data, m_trunkGroup, m_decision, m_trace);
        pricer().fillCosts(m_decision);
        if (m_highestCost)
            dropBelowMargin(*m_highestCost);
    }

private:
    /// An emergency call may have none.
    static const TrunkGroup &noTrunkGroup()
    {
        static const TrunkGroup none;
        return none;
    }

    Timestamp effectiveTime() const { return m_query.pricedAt.value_or(m_query.time); }

    Pricer pricer() const
    {
        return {m_data,
                {prefixOf(m_decision.searchedNumber()),
                 m_decision.jurisdiction.value_or(Jurisdiction::InterArea),
                 {effectiveTime(), m_query.time},
                 m_callSeconds,
                 m_rule ? std::string_view(m_rule->ratingCategory) : std::string_view(),
                 routingCodeOf(m_decision.portability.lrn)}};
    }

    void findRule()
    {
        const RuleKeys<std::string> &own = m_trunkGroup.ruleKeys;
        const RuleKeys<std::string_view> keys{own.direction, own.tenant, own.category, own.account,
                                              own.subject.empty() ? m_decision.calling.view() : own.subject};
        m_rule = m_data.rules.find(keys, prefixOf(m_decision.searchedNumber()), effectiveTime(), m_data.prefixLists);
        if (m_rule) {
            m_decision.selection.rule = m_rule->name;
            note(m_trace, TraceEvent::RuleMatched, m_rule->name, nameOf(m_rule->strategy));
        } else {
            note(m_trace, TraceEvent::NoRuleMatched);
        }
    }

    const Tier *findTier(std::string_view name) const
    {
        const Tier *tier = m_data.tiers.find(name);
        if (!tier && !name.empty())
            note(m_trace, TraceEvent::TierUndefined, name);
        return tier;
    }

    std::optional<Outcome> searchTiers()
    {
        const Tier *tier = findTier(m_decision.search.tier);
        if (!tier)
            return Outcome::UndefinedTier;
        if (search(*tier, m_decision.search.tier))
            return std::nullopt;
        if (tier->inheritTier.empty())
            return Outcome::NoRoute;
        m_decision.search.inheritedTier = tier->inheritTier;
        note(m_trace, TraceEvent::InheritTier, m_decision.search.tier, tier->inheritTier);
        const Tier *inherited = findTier(tier->inheritTier);
        if (!inherited)
            return Outcome::UndefinedTier;
        return search(*inherited, tier->inheritTier) ? std::nullopt : std::optional(Outcome::NoRoute);
    }

    bool search(const Tier &tier, std::string_view name)
    {
        m_callSeconds = tier.callSeconds;
        const Number &lrn = m_decision.portability.lrn;
        std::optional<TierMatch> match = lrn.kind == NumberKind::Routing ? searchTier(tier, lrn) : std::nullopt;
        if (!match)
            match = searchTier(tier, m_decision.searchedNumber());
        if (match) {
            takeList(*match, name);
            return true;
        }
        if (!tier.deckCarriers.empty()) {
            note(m_trace, TraceEvent::DeckTier, name, m_decision.searchedNumber());
            if (pricer().offer(tier.deckCarriers, m_decision, m_trace))
                return true;
        }
        note(m_trace, TraceEvent::NoCodeMatched, name, m_decision.searchedNumber());
        return false;
    }

    void takeList(const TierMatch &match, std::string_view tier)
    {
        m_decision.search.country = match.country;
        m_decision.search.code = match.code;
        m_decision.addListed(m_data, match.list);
        if (m_trace)
            note(m_trace, TraceEvent::CodeMatched, tier, match.country, match.code, m_decision.carrierNames());
    }

    /// Returns false if the customer's deck blocks the number.
    bool findHighestCost(const Customer &customer)
    {
        const Pricer prices = pricer();
        const DeckEntry *entry = m_data.decks.find(customer.sellDeck);
        const Deck::Row row = entry ? prices.find(*entry->deck) : Deck::noRow;
        if (row != Deck::noRow && entry->deck->isBlocked(row)) {
            note(m_trace, TraceEvent::SellRateBlocked, customer.sellDeck, entry->deck->prefix(row));
            return false;
        }
        const Money price = row == Deck::noRow ? noCost : prices.costOf(*entry->deck, row);
        if (price == noCost) {
            note(m_trace, TraceEvent::NoSellRate, customer.sellDeck);
            return true;
        }
        m_decision.selection.sellPrice = price;
        m_highestCost = customer.minMargin.highestCostAt(price);
        if (m_trace)
            note(m_trace, TraceEvent::SellRate, customer.sellDeck, price.toDecimal(), m_highestCost->toDecimal());
        return true;
    }

    void dropBelowMargin(Money highestCost)
    {
        m_decision.dropCarriers([&](const ChosenCarrier &chosen) -> std::optional<SkipReason> {
            if (chosen.cost() == noCost || chosen.cost() <= highestCost)
                return std::nullopt;
            if (m_trace)
                note(m_trace, TraceEvent::BelowMargin, chosen.carrier->name, chosen.cost().toDecimal(),
                     highestCost.toDecimal());
            return SkipReason::Margin;
        });
    }

    bool wasDroppedForPrice(const Carrier &carrier) const
    {
        return std::ranges::any_of(m_decision.skipped, [&](const SkippedCarrier &skipped) {
            return skipped.carrier == &carrier &&
                   (skipped.reason == SkipReason::Margin || skipped.reason == SkipReason::BlockedRate);
        });
    }

    void trySkipOut(const Carrier &carrier)
    {
        const Money cost = pricer().costOf(carrier);
        const bool isTooExpensive =
            wasDroppedForPrice(carrier) || (m_highestCost && cost != noCost && cost > *m_highestCost);
        if (!carrier.isDefined) {
            m_decision.selection.skipOutIsUndefined = true;
            note(m_trace, TraceEvent::SkipOutUndefined, carrier.name);
        } else if (isTooExpensive || !maySkipOutTo(m_data, m_trunkGroup, m_decision, carrier)) {
            note(m_trace, TraceEvent::SkipOutUnusable, carrier.name);
        } else {
            m_decision.carriers.add(ChosenCarrier::costing(carrier, cost));
            m_decision.selection.loadShare = nullptr;
            note(m_trace, TraceEvent::SkipOut, carrier.name);
        }
    }

    const Snapshot &m_data;
    const Query &m_query;
    const TrunkGroup &m_trunkGroup;
    Decision &m_decision;
    Trace *m_trace;
    const Rule *m_rule = nullptr;
    std::uint32_t m_callSeconds = Deck::minute;
    std::optional<Money> m_highestCost;
};

} // namespace

Outcome chooseCarriers(RoutingContext &call)
{
    return CarrierChoice(call).searchAndRefine();
}

Outcome refineCarriers(RoutingContext &call, bool sortsByCost)
{
    return CarrierChoice(call).refine(sortsByCost);
}

void applyFiltersAndMargin(RoutingContext &call)
{
    CarrierChoice(call).vet();
}

} // namespace slcr
