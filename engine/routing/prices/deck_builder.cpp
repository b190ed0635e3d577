#include "engine/routing/prices/deck.h"

#include <numeric>

namespace slcr {

namespace {

class DeckBuilder
{
public:
    explicit DeckBuilder(RateList list) : m_list(std::move(list)), m_rows(m_list.rows) {}

    std::string build()
    {
        std::erase_if(m_rows, [](const RateRow &row) { return row.kind == RateKind::Withdrawn; });
        sortRows();
        chooseColumns();
        const std::vector<std::uint32_t> leads = planDirectory();
        const std::string rows = packRows();
        std::vector<std::uint32_t> nameStarts{0};
        std::string nameText;
        for (const std::string &name : m_list.names())
            nameStarts.push_back(static_cast<std::uint32_t>((nameText += name).size()));

        m_header.rows = static_cast<std::uint32_t>(m_rows.size());
        m_header.terms = static_cast<std::uint32_t>(m_list.terms().size());
        m_header.largeRates = static_cast<std::uint32_t>(m_largeRates.size());
        m_header.names = static_cast<std::uint32_t>(m_list.names().size());
        m_header.nameBytes = nameText.size();
        std::string file;
        file.reserve(deck_format::Offsets(m_header).end);
        append(file, m_header);
        appendAll(file, m_list.terms());
        appendAll(file, m_largeRates);
        appendAll(file, leads);
        appendAll(file, bucketStarts(leads));
        file += rows;
        for (std::size_t i = 0; m_header.names > 1 && i < m_rows.size(); ++i)
            append(file, m_rows[i].name);
        appendAll(file, nameStarts);
        return file += nameText;
    }

private:
    template <typename Value>
    static void append(std::string &bytes, const Value &value)
    {
        bytes.append(reinterpret_cast<const char *>(&value), sizeof value);
    }

    template <typename Value>
    static void appendAll(std::string &bytes, const std::vector<Value> &values)
    {
        bytes.append(reinterpret_cast<const char *>(values.data()), values.size() * sizeof(Value));
    }

    /// Of a prefix's rows, the search meets the last one first.
    void sortRows()
    {
        const auto precedence = [&](const RateRow &row) {
            const RateTerms &terms = m_list.terms()[row.terms];
            return std::tuple(terms.from, terms.band.weight, terms.band.startSecond);
        };
        const auto isBefore = [&](const RateRow &a, const RateRow &b) {
            return a.prefix == b.prefix ? precedence(a) < precedence(b) : a.prefix < b.prefix;
        };
        if (!std::ranges::is_sorted(m_rows, isBefore))
            std::ranges::stable_sort(m_rows, isBefore);
    }

    void chooseColumns()
    {
        for (std::size_t jurisdiction = 0; jurisdiction < m_header.columnOf.size(); ++jurisdiction) {
            const auto same = std::ranges::find_if(m_columns, [&](std::size_t other) {
                return std::ranges::all_of(
                    m_rows, [&](const RateRow &row) { return row.rates[other] == row.rates[jurisdiction]; });
            });
            m_header.columnOf[jurisdiction] = static_cast<std::uint8_t>(same - m_columns.begin());
            if (same == m_columns.end())
                m_columns.push_back(jurisdiction);
        }
        m_header.columns = static_cast<std::uint32_t>(m_columns.size());
    }

    /// Each lead gets as many buckets as keeps them to a few rows, and never more than it has rows.
    std::vector<std::uint32_t> planDirectory()
    {
        std::vector<std::uint32_t> leads(deck_format::leadCount);
        for (const RateRow &row : m_rows)
            ++leads[deck_format::Key(row.prefix).lead];
        for (std::uint32_t &entry : leads) {
            std::uint32_t depth = 0;
            std::uint32_t buckets = 1;
            for (; depth < deck_format::deepest && buckets * 10 <= entry; ++depth)
                buckets *= 10;
            entry = m_header.buckets << deck_format::depthBits | depth;
            m_header.buckets += buckets;
        }
        return leads;
    }

    std::vector<std::uint32_t> bucketStarts(const std::vector<std::uint32_t> &leads) const
    {
        std::vector<std::uint32_t> starts(m_header.buckets + 1);
        for (const RateRow &row : m_rows) {
            const deck_format::Key key(row.prefix);
            ++starts[key.bucketIn(leads[key.lead]) + 1];
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        return starts;
    }

    std::string packRows()
    {
        std::string bytes;
        bytes.reserve(m_rows.size() * deck_format::Offsets(m_header).rowBytes);
        std::vector<std::uint32_t> enclosing;
        for (std::uint32_t index = 0; index < m_rows.size(); ++index) {
            const RateRow &row = m_rows[index];
            while (!enclosing.empty() && !m_rows[enclosing.back()].prefix.isPrefixOf(row.prefix))
                enclosing.pop_back();
            append(bytes,
                   deck_format::RowHead{row.prefix, enclosing.empty() ? Deck::noRow : enclosing.back(), row.terms});
            enclosing.push_back(index);
            for (const std::size_t jurisdiction : m_columns)
                append(bytes,
                       row.kind == RateKind::Blocked ? deck_format::blockedRate : stored(row.rates[jurisdiction]));
        }
        return bytes;
    }

    std::uint32_t stored(Money rate)
    {
        if (rate.ticks < deck_format::firstLargeRate)
            return static_cast<std::uint32_t>(rate.ticks);
        const auto [entry, isNew] = m_largeIndexes.try_emplace(rate, static_cast<std::uint32_t>(m_largeRates.size()));
        if (isNew)
            m_largeRates.push_back(rate);
        return deck_format::firstLargeRate + entry->second;
    }

    RateList m_list;
    std::vector<RateRow> &m_rows;
    deck_format::Header m_header{deck_format::magic, deck_format::version, {}, 0, 0, 0, 0, 0, 0, 0};
    std::vector<std::size_t> m_columns; ///< The jurisdiction whose rates each one holds.
    std::vector<Money> m_largeRates;
    std::map<Money, std::uint32_t> m_largeIndexes;
};

} // namespace

std::string buildDeck(RateList list)
{
    return DeckBuilder(std::move(list)).build();
}

} // namespace slcr
