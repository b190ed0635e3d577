#include "engine/routing/prices/deck.h"

#include <stdexcept>

namespace slcr {

Deck::Deck(std::string_view bytes, std::shared_ptr<const void> owner) : m_bytes(bytes), m_owner(std::move(owner))
{
    if (bytes.size() >= sizeof m_header)
        m_header = load<deck_format::Header>(&bytes.front());
    if (m_header.magic != deck_format::magic)
        throw std::runtime_error("it is no deck file");
    if (m_header.version != deck_format::version)
        throw std::runtime_error("it has format version " + std::to_string(m_header.version) + ", of a later slcr");
    const deck_format::Offsets offsets(m_header);
    if (offsets.end != bytes.size())
        throw std::runtime_error("its size is wrong");
    m_leads = reinterpret_cast<const std::uint32_t *>(bytes.data() + offsets.leads);
    m_buckets = reinterpret_cast<const std::uint32_t *>(bytes.data() + offsets.buckets);
    m_terms = reinterpret_cast<const RateTerms *>(bytes.data() + offsets.terms);
    m_rows = bytes.data() + offsets.rows;
    m_rowBytes = offsets.rowBytes;
    for (const RateTerms &terms : allTerms()) {
        const bool isFlat = terms.connectFee == Money() && terms.ceiling == Money() &&
                            terms.rounding == Rounding::None && terms.laterSteps.front().startSecond == 0;
        const bool billsAMinuteExactly =
            terms.firstSeconds <= minute && (minute - terms.firstSeconds) % terms.nextSeconds == 0;
        m_digests.push_back(
            {terms.from, terms.until, terms.currency, terms.band != TimeBand(), isFlat && billsAMinuteExactly});
    }
}

Money Deck::rate(Row row, Jurisdiction jurisdiction) const
{
    const std::uint32_t stored = storedRate(row, m_header.columnOf[static_cast<std::size_t>(jurisdiction)]);
    if (stored < deck_format::firstLargeRate) [[likely]]
        return {stored};
    if (stored == deck_format::blockedRate)
        return {};
    return load<Money>(m_bytes.data() + deck_format::Offsets(m_header).largeRates +
                       sizeof(Money) * (stored - deck_format::firstLargeRate));
}

Rates Deck::rates(Row row) const
{
    using enum Jurisdiction;
    return {rate(row, Local), rate(row, IntraArea), rate(row, InterArea), rate(row, Unknown)};
}

std::string_view Deck::name(Row row) const
{
    if (m_header.names <= 1)
        return {};
    const deck_format::Offsets offsets(m_header);
    const std::size_t index = load<std::uint32_t>(m_bytes.data() + offsets.rowNames + 4 * std::size_t{row});
    const auto [start, end] = load<std::array<std::uint32_t, 2>>(m_bytes.data() + offsets.nameStarts + 4 * index);
    return m_bytes.substr(offsets.nameText + start, end - start);
}

Money Deck::costPerMinute(Row row, Jurisdiction jurisdiction, std::uint32_t seconds) const
{
    if (seconds == minute && m_digests[head(row).terms].minuteCostsTheRate) [[likely]]
        return rate(row, jurisdiction);
    return {(terms(row).charge(rate(row, jurisdiction), seconds).ticks * minute + seconds / 2) / seconds};
}

Deck::Row Deck::find(Prefix number, PriceTime time) const
{
    Search search{this, noRow};
    findAll({&search, 1}, number, time);
    return search.row;
}

Deck::Row Deck::lowerBound(Prefix prefix) const
{
    const deck_format::Key key(prefix);
    Row row = lastRowUpTo(prefix, key.bucketIn(m_leads[key.lead])) + 1;
    while (row > 0 && this->prefix(row - 1) == prefix)
        --row;
    return row;
}

Deck::Row Deck::takeRowsOf(Prefix prefix, Row &cursor, Timestamp time) const
{
    Row inForce = noRow;
    for (; cursor < size() && this->prefix(cursor) == prefix; ++cursor) {
        if (matches(head(cursor), prefix, {time, time}))
            inForce = cursor;
    }
    return inForce;
}

void Deck::prefetchBucket(std::uint32_t bucket) const
{
    constexpr std::size_t cacheLine = 64;
    constexpr Row mostRows = 12;
    const Row first = std::max(m_buckets[bucket], 1U) - 1;
    const char *end = rowAt(std::min(m_buckets[bucket + 1], first + mostRows));
    for (const char *line = rowAt(first); line < end; line += cacheLine)
        __builtin_prefetch(line);
    __builtin_prefetch(end - 1);
}

// Before the first row, the subtraction wraps round to noRow.
Deck::Row Deck::lastRowUpTo(Prefix number, std::uint32_t bucket) const
{
    Row last = m_buckets[bucket] - 1;
    for (Row count = m_buckets[bucket + 1] - last; count > 1; count -= count / 2)
        last += number < prefix(last + count / 2) ? 0 : count / 2;
    return last;
}

bool Deck::matches(const deck_format::RowHead &row, Prefix number, PriceTime time) const
{
    const TermsDigest &digest = m_digests[row.terms];
    return row.prefix.isPrefixOf(number) && digest.from <= time.effective && time.effective < digest.until &&
           (!digest.hasBand || m_terms[row.terms].band.holdsAt(time.call));
}

void Deck::findAll(std::span<Search> searches, Prefix number, PriceTime time)
{
    const deck_format::Key key(number);
    // For the first three steps, `row` holds the bucket.
    for (auto &[deck, row] : searches) {
        row = key.bucketIn(deck->m_leads[key.lead]);
        __builtin_prefetch(deck->m_buckets + row);
    }
    for (const auto &[deck, row] : searches)
        deck->prefetchBucket(row);
    const auto fallsBack = [&](Search &search) {
        if (search.row == noRow)
            return false;
        const deck_format::RowHead row = search.deck->head(search.row);
        if (search.deck->matches(row, number, time))
            return false;
        search.row = row.fallback;
        return search.row != noRow;
    };
    bool isAnyOpen = false;
    for (Search &search : searches) {
        search.row = search.deck->lastRowUpTo(number, search.row);
        if (fallsBack(search)) {
            __builtin_prefetch(search.deck->rowAt(search.row));
            isAnyOpen = true;
        }
    }
    for (std::size_t i = 0; isAnyOpen && i < searches.size(); ++i) {
        while (fallsBack(searches[i])) {
        }
    }
}

} // namespace slcr
