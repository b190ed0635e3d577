#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"

namespace slcr {

/// Prices one call from the decks, in the home currency for each minute.
class Pricer
{
public:
    struct Call {
        Prefix number;
        Jurisdiction jurisdiction = Jurisdiction::InterArea;
        PriceTime time = {};
        std::uint32_t seconds = Deck::minute;
        std::string_view ratingCategory = {};
        Prefix routingCode = {}; ///< A row for exactly this is taken before any for the number.
    };

    Pricer(const Snapshot &data, const Call &call) : m_data(data), m_call(call) {}

    /// Adds the carriers that have a rate to the decision, cheapest first, and ties in the order given.
    /// Returns false if no deck has a row for the number, even a blocked one.
    bool offer(std::span<const CarrierId> carriers, Decision &decision, Trace *trace) const;
    /// Gives a cost to each chosen carrier that has none from its list, and has a rate.
    void fillCosts(Decision &decision) const;
    /// noCost if it has none.
    Money costOf(const Carrier &carrier) const;
    /// Of a row that is not blocked; noCost if its currency has no exchange rate.
    Money costOf(const Deck &deck, Deck::Row row) const;
    Deck::Row find(const Deck &deck) const;

private:
    /// What one carrier's deck says of the call.
    struct Quote {
        enum Kind : std::uint8_t { None, Priced, Blocked } kind;
        std::uint8_t prefixLength;
        const Carrier *carrier;
        std::int64_t ticks; ///< Those of noCost if there is no exchange rate.
    };

    void gatherQuotes(std::span<const CarrierId> carriers, InlineList<Quote> &quotes, Trace *trace) const;
    Prefix prefixOf(const Quote &quote) const;
    void explain(const Quote &quote, Trace *trace) const;

    const Snapshot &m_data;
    Call m_call;
};

/// Empty unless it is a routing number that is no telephone number, and that a deck could list.
Prefix routingCodeOf(const Number &lrn);

/// In the home currency; noCost if there is no exchange rate.
Money exchanged(const Snapshot &data, Money amount, Currency currency);

} // namespace slcr
