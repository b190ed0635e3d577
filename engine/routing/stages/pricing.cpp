#include "engine/routing/stages/pricing.h"

#include "engine/routing/model/tracing.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace slcr {

namespace {

/// A cost above a position, so that one comparison orders by both.
using OfferKey = std::uint64_t;
constexpr unsigned positionBits = 10;
static_assert(maxListCarriers <= 1U << positionBits);
/// Far above any real price, and low enough for an OfferKey.
constexpr std::int64_t highestCost = std::int64_t{1} << 52;

/// Up to a few dozen, counting the keys below each is quicker than a sort, whose branches cannot be predicted.
void sortOffers(InlineList<OfferKey> &offers)
{
    constexpr std::size_t mostToCount = 64;
    // Four keys are compared at once, if they fit in 31 bits: that holds costs up to 3.3 a minute.
    constexpr unsigned narrowPositionBits = 6;
    constexpr OfferKey narrowBits =
        ((OfferKey{1} << (31 - narrowPositionBits)) - 1) << positionBits | (mostToCount - 1);
    if ((std::reduce(offers.begin(), offers.end(), OfferKey{0}, std::bit_or()) & ~narrowBits) != 0) {
        std::ranges::sort(offers);
        return;
    }
    using Four = std::int32_t __attribute__((vector_size(16)));
    std::array<OfferKey, mostToCount> unsorted;
    std::array<std::int32_t, mostToCount> narrow;
    narrow.fill(std::numeric_limits<std::int32_t>::max());
    const std::size_t count = offers.size();
    for (std::size_t i = 0; i < count; ++i) {
        unsorted[i] = offers[i];
        narrow[i] =
            static_cast<std::int32_t>(offers[i] >> positionBits << narrowPositionBits | offers[i] % mostToCount);
    }
    const auto fours = std::bit_cast<std::array<Four, mostToCount / 4>>(narrow);
    for (std::size_t i = 0; i < count; ++i) {
        Four below{};
#pragma GCC unroll 4
        for (std::size_t four = 0; four < (count + 3) / 4; ++four)
            below -= fours[four] < narrow[i];
        const int position = below[0] + below[1] + below[2] + below[3];
        offers[static_cast<std::size_t>(position)] = unsorted[i];
    }
}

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

Prefix routingCodeOf(const Number &lrn)
{
    return lrn.kind == NumberKind::Routing && ascii::allDigits(lrn.view()) ? Prefix(lrn.view()) : Prefix();
}

Deck::Row Pricer::find(const Deck &deck) const
{
    if (m_call.routingCode != Prefix()) {
        const Deck::Row row = deck.find(m_call.routingCode, m_call.time);
        if (row != Deck::noRow && deck.prefix(row) == m_call.routingCode)
            return row;
    }
    return deck.find(m_call.number, m_call.time);
}

Prefix Pricer::prefixOf(const Quote &quote) const
{
    if (m_call.routingCode == Prefix() || quote.kind == Quote::None)
        return m_call.number.first(quote.prefixLength);
    const Deck &deck = *quote.carrier->deckFor(m_call.ratingCategory);
    return deck.prefix(find(deck));
}

Money Pricer::costOf(const Deck &deck, Deck::Row row) const
{
    return exchanged(m_data, deck.costPerMinute(row, m_call.jurisdiction, m_call.seconds), deck.currency(row));
}

Money Pricer::costOf(const Carrier &carrier) const
{
    const Deck *deck = m_data.ownerOf(carrier).deckFor(m_call.ratingCategory);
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

void Pricer::gatherQuotes(std::span<const CarrierId> carriers, InlineList<Quote> &quotes, Trace *trace) const
{
    const bool hasRoutingCode = m_call.routingCode != Prefix();
    const RateIndex *index = m_call.seconds == Deck::minute && !hasRoutingCode ? m_data.rateIndex.get() : nullptr;
    RateIndex::Found found;
    if (index)
        index->find(m_call.number, m_call.jurisdiction, found);
    InlineList<Deck::Search> searches;
    InlineList<Quote *> searched;
    for (const CarrierId id : carriers) {
        const Carrier &carrier = m_data.carrier(id);
        const Deck *deck = carrier.deckFor(m_call.ratingCategory);
        if (!deck) {
            note(trace, TraceEvent::NoDeck, carrier.name);
            continue;
        }
        quotes.add({Quote::None, 0, &carrier, 0});
        Quote &quote = quotes[quotes.size() - 1];
        const RateIndex::Member *member = index ? index->memberFor(id, *deck, m_call.time.effective) : nullptr;
        const auto position = static_cast<std::size_t>(member ? member - index->members().data() : 0);
        if (!member || found.costs[position] == RateIndex::tooLarge) {
            searches.add({deck, Deck::noRow});
            searched.add(&quote);
        } else if (const RateIndex::Cost cost = found.costs[position]; cost != RateIndex::noRate) {
            quote = {cost == RateIndex::blocked ? Quote::Blocked : Quote::Priced, found.prefixLengths[position],
                     &carrier, exchanged(m_data, {cost}, member->currency).ticks};
        }
    }
    if (hasRoutingCode) {
        for (auto &[deck, row] : searches)
            row = find(*deck);
    } else if (!searches.empty()) {
        Deck::findAll(searches, m_call.number, m_call.time);
    }
    for (std::size_t i = 0; i < searches.size(); ++i) {
        if (const auto [deck, row] = searches[i]; row != Deck::noRow)
            *searched[i] = {deck->isBlocked(row) ? Quote::Blocked : Quote::Priced,
                            static_cast<std::uint8_t>(deck->prefix(row).size()), searched[i]->carrier,
                            costOf(*deck, row).ticks};
    }
}

bool Pricer::offer(std::span<const CarrierId> carriers, Decision &decision, Trace *trace) const
{
    InlineList<Quote> quotes;
    gatherQuotes(carriers, quotes, trace);
    InlineList<OfferKey> offers;
    bool isAnyListed = false;
    for (std::size_t position = 0; position < quotes.size(); ++position) {
        const Quote &quote = quotes[position];
        if (trace) [[unlikely]]
            explain(quote, trace);
        isAnyListed = isAnyListed || quote.kind != Quote::None;
        if (quote.kind == Quote::Priced && quote.ticks != noCost.ticks)
            offers.add(static_cast<OfferKey>(std::min(quote.ticks, highestCost)) << positionBits | position);
        else if (quote.kind != Quote::None)
            decision.skipped.add(
                {quote.carrier, quote.kind == Quote::Blocked ? SkipReason::BlockedRate : SkipReason::NoExchangeRate});
    }
    sortOffers(offers);
    constexpr OfferKey positionMask = (1U << positionBits) - 1;
    for (const OfferKey offer : offers)
        decision.carriers.add(ChosenCarrier::costing(*quotes[offer & positionMask].carrier,
                                                     {static_cast<std::int64_t>(offer >> positionBits)}));
    if (!offers.empty()) {
        decision.search.country = Prefix();
        decision.search.code = prefixOf(quotes[offers[0] & positionMask]);
    }
    return isAnyListed;
}

void Pricer::explain(const Quote &quote, Trace *trace) const
{
    const std::string &name = quote.carrier->name;
    const Prefix prefix = prefixOf(quote);
    const Deck &deck = *quote.carrier->deckFor(m_call.ratingCategory);
    if (quote.kind == Quote::None)
        note(trace, TraceEvent::NoRate, name);
    else if (quote.kind == Quote::Blocked)
        note(trace, TraceEvent::BlockedRate, name, prefix);
    else if (quote.ticks == noCost.ticks)
        note(trace, TraceEvent::NoExchangeRate, name, deck.currency(find(deck)));
    else
        note(trace, TraceEvent::Rate, name, prefix, Money{quote.ticks}.toDecimal(), m_data.settings.currency);
}

} // namespace slcr
