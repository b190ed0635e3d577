#include "engine/routing/pricing.h"

#include "engine/routing/tracing.h"

#include <cmath>

namespace slcr {

namespace {

/// A cost above a position, so that one comparison orders by both.
using OfferKey = std::uint64_t;
constexpr unsigned positionBits = 10;
static_assert(maxListCarriers <= 1U << positionBits);
/// Far above any real price, and low enough for an OfferKey.
constexpr std::int64_t highestCost = std::int64_t{1} << 52;

} // namespace

Money exchanged(const Snapshot &data, Money amount, Currency currency)
{
    if (currency == data.settings.currency) [[likely]]
        return amount;
    const double *worth = data.exchangeRates.find(currency);
    if (!worth)
        return noCost;
    return {std::llround(std::min(static_cast<double>(amount.ticks) * *worth, static_cast<double>(highestCost)))};
}

Money Pricer::costOf(const Deck &deck, Deck::Row row) const
{
    return exchanged(m_data, deck.costPerMinute(row, m_call.jurisdiction, m_call.seconds), deck.currency(row));
}

Money Pricer::costOf(const Carrier &carrier) const
{
    const Deck *deck = carrier.deckFor(m_call.ratingCategory);
    const Deck::Row row = deck ? find(*deck) : Deck::noRow;
    return row == Deck::noRow || deck->isBlocked(row) ? noCost : costOf(*deck, row);
}

void Pricer::fillCosts(Decision &decision) const
{
    for (ChosenCarrier &chosen : decision.carriers) {
        if (chosen.cost() == noCost)
            chosen = ChosenCarrier::costing(*chosen.carrier, costOf(*chosen.carrier));
    }
}

bool Pricer::offer(std::span<const CarrierId> carriers, Decision &decision, Trace *trace) const
{
    InlineList<const Carrier *> owners;
    InlineList<Deck::Search> searches;
    for (const CarrierId id : carriers) {
        const Carrier &carrier = m_data.carrier(id);
        if (const Deck *deck = carrier.deckFor(m_call.ratingCategory)) {
            owners.add(&carrier);
            searches.add({deck, Deck::noRow});
        } else {
            note(trace, TraceEvent::NoDeck, carrier.name);
        }
    }
    Deck::findAll(searches, m_call.number, m_call.time);

    InlineList<OfferKey> offers;
    bool isAnyListed = false;
    for (std::size_t position = 0; position < searches.size(); ++position) {
        const auto [deck, row] = searches[position];
        if (trace) [[unlikely]]
            explain(*owners[position], searches[position], trace);
        if (row == Deck::noRow)
            continue;
        isAnyListed = true;
        if (deck->isBlocked(row))
            decision.skipped.add({owners[position], SkipReason::BlockedRate});
        else if (const Money cost = costOf(*deck, row); cost == noCost)
            decision.skipped.add({owners[position], SkipReason::NoExchangeRate});
        else
            offers.add(static_cast<OfferKey>(std::min(cost.ticks, highestCost)) << positionBits | position);
    }
    std::ranges::sort(offers);
    constexpr OfferKey positionMask = (1U << positionBits) - 1;
    for (const OfferKey offer : offers)
        decision.carriers.add(
            ChosenCarrier::costing(*owners[offer & positionMask], {static_cast<std::int64_t>(offer >> positionBits)}));
    if (!offers.empty()) {
        const auto [deck, row] = searches[offers[0] & positionMask];
        decision.country = Prefix();
        decision.code = deck->prefix(row);
    }
    return isAnyListed;
}

void Pricer::explain(const Carrier &carrier, const Deck::Search &search, Trace *trace) const
{
    const auto [deck, row] = search;
    if (row == Deck::noRow)
        note(trace, TraceEvent::NoRate, carrier.name);
    else if (deck->isBlocked(row))
        note(trace, TraceEvent::BlockedRate, carrier.name, deck->prefix(row));
    else if (const Money cost = costOf(*deck, row); cost == noCost)
        note(trace, TraceEvent::NoExchangeRate, carrier.name, deck->currency(row));
    else
        note(trace, TraceEvent::Rate, carrier.name, deck->prefix(row), cost.toDecimal(), m_data.settings.currency);
}

} // namespace slcr
