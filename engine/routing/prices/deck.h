#pragma once

#include "engine/routing/prices/deck_format.h"

#include <span>

namespace slcr {

/// When a call is priced.
struct PriceTime {
    Timestamp effective; ///< Decides which rates are in force.
    Timestamp call;      ///< Decides the time band.
};

/// One price list, read in place from the bytes of its file. It never changes.
class Deck
{
public:
    using Row = std::uint32_t;
    static constexpr Row noRow = deck_format::noRow;
    static constexpr std::uint32_t minute = 60;

    /// `owner` keeps `bytes` alive. Throws std::runtime_error, saying why, if they are no deck.
    Deck(std::string_view bytes, std::shared_ptr<const void> owner);

    /// Rows are in order of prefix.
    Row size() const { return m_header.rows; }
    Prefix prefix(Row row) const { return head(row).prefix; }
    bool isBlocked(Row row) const { return storedRate(row, 0) == deck_format::blockedRate; }
    Money rate(Row row, Jurisdiction jurisdiction) const;
    Rates rates(Row row) const;
    const RateTerms &terms(Row row) const { return m_terms[head(row).terms]; }
    Currency currency(Row row) const { return m_digests[head(row).terms].currency; }
    std::string_view name(Row row) const;
    std::span<const RateTerms> allTerms() const { return {m_terms, m_header.terms}; }

    bool hasSameRates(Jurisdiction a, Jurisdiction b) const
    {
        return m_header.columnOf[static_cast<std::size_t>(a)] == m_header.columnOf[static_cast<std::size_t>(b)];
    }
    std::string_view bytes() const { return m_bytes; }

    /// What a call of `seconds` costs for each of its minutes, with the fee and the increments.
    Money costPerMinute(Row row, Jurisdiction jurisdiction, std::uint32_t seconds) const;

    /// The row in force with the longest prefix of `number`, which may be a blocked one; or noRow.
    Row find(Prefix number, PriceTime time) const;
    /// The first row whose prefix is not below `prefix`.
    Row lowerBound(Prefix prefix) const;

    /// Moves `cursor` past the rows of `prefix` that it stands at, and returns the one in force; or noRow.
    Row takeRowsOf(Prefix prefix, Row &cursor, Timestamp time) const;

    struct Search {
        const Deck *deck;
        Row row;
    };
    /// find() in many decks, a step of each at a time, so that their waits for memory overlap.
    static void findAll(std::span<Search> searches, Prefix number, PriceTime time);

private:
    /// What the search needs of a RateTerms, in a fraction of the cache lines.
    struct TermsDigest {
        Timestamp from;
        Timestamp until;
        Currency currency;
        bool hasBand;
        bool minuteCostsTheRate;
    };

    template <typename Value>
    static Value load(const char *bytes)
    {
        Value value;
        std::memcpy(static_cast<void *>(&value), bytes, sizeof value);
        return value;
    }

    const char *rowAt(Row row) const { return m_rows + m_rowBytes * row; }
    deck_format::RowHead head(Row row) const { return load<deck_format::RowHead>(rowAt(row)); }
    std::uint32_t storedRate(Row row, std::size_t column) const
    {
        return load<std::uint32_t>(rowAt(row) + sizeof(deck_format::RowHead) + 4 * column);
    }
    void prefetchBucket(std::uint32_t bucket) const;
    Row lastRowUpTo(Prefix number, std::uint32_t bucket) const;
    bool matches(const deck_format::RowHead &row, Prefix number, PriceTime time) const;

    const std::uint32_t *m_leads = nullptr;
    const std::uint32_t *m_buckets = nullptr;
    const char *m_rows = nullptr;
    std::size_t m_rowBytes = 0;
    std::vector<TermsDigest> m_digests;
    deck_format::Header m_header{};
    const RateTerms *m_terms = nullptr;
    std::string_view m_bytes;
    std::shared_ptr<const void> m_owner;
};

/// The bytes of a deck with those rows, less any withdrawn ones.
std::string buildDeck(RateList list);

} // namespace slcr
