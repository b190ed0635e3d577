#include "engine/routing/prices/rate_index.h"

#include "common/values/assertion.h"
#include "engine/routing/index/prefetch.h"

#include <queue>

namespace slcr {

namespace {

Timestamp nextChangeOf(const Deck &deck, Timestamp time)
{
    Timestamp next = RateTerms::never;
    for (const RateTerms &terms : deck.allTerms())
        next = std::min({next, terms.from > time ? terms.from : next, terms.until > time ? terms.until : next});
    return next;
}

constexpr std::size_t wordsFor(std::size_t bytes)
{
    return (bytes + 3) / 4;
}

} // namespace

bool RateIndex::canTake(const Deck &deck)
{
    return deck.size() > 0 && std::ranges::all_of(deck.allTerms(), [&](const RateTerms &terms) {
               return terms.band == TimeBand() && terms.currency == deck.currency(0);
           });
}

RateIndex::RateIndex(std::vector<Member> members, Timestamp time) : m_members(std::move(members)), m_from(time)
{
    SLCR_ASSERT(m_members.size() <= maxDecks); // A position is one byte.
    using Next = std::pair<Prefix, std::uint8_t>;
    const auto isLater = [](const Next &a, const Next &b) { return b.first < a.first; };
    std::priority_queue<Next, std::vector<Next>, decltype(isLater)> queue(isLater);
    std::size_t rates = 0;
    for (std::size_t position = 0; position < m_members.size(); ++position) {
        Member &member = m_members[position];
        member.until = nextChangeOf(*member.deck, time);
        member.currency = member.deck->currency(0);
        m_positions.resize(std::max(m_positions.size(), indexOf(member.carrier) + 1));
        m_positions[indexOf(member.carrier)] = static_cast<std::uint8_t>(position);
        queue.emplace(member.deck->prefix(0), position);
        rates += member.deck->size();
    }
    chooseColumns();
    // Room that is never written takes no memory, where growing would take twice as much for a moment.
    m_words.reserve(rates * (wordsFor(sizeof(NodeHead)) + 1 + m_columns.size()));

    std::vector<Deck::Row> cursors(m_members.size());
    std::vector<std::pair<std::uint8_t, Deck::Row>> rows;
    std::vector<Entry> enclosing;
    while (!queue.empty()) {
        const Prefix prefix = queue.top().first;
        rows.clear();
        while (!queue.empty() && queue.top().first == prefix) {
            const std::uint8_t position = queue.top().second;
            const Deck &deck = *m_members[position].deck;
            queue.pop();
            if (const Deck::Row row = deck.takeRowsOf(prefix, cursors[position], time); row != Deck::noRow)
                rows.emplace_back(position, row);
            if (cursors[position] < deck.size())
                queue.emplace(deck.prefix(cursors[position]), position);
        }
        if (!rows.empty())
            addNode(prefix, rows, enclosing);
    }
}

void RateIndex::chooseColumns()
{
    for (std::size_t index = 0; index < m_columnOf.size(); ++index) {
        const auto jurisdiction = static_cast<Jurisdiction>(index);
        const auto same = std::ranges::find_if(m_columns, [&](Jurisdiction other) {
            return std::ranges::all_of(
                m_members, [&](const Member &member) { return member.deck->hasSameRates(jurisdiction, other); });
        });
        m_columnOf[index] = static_cast<std::size_t>(same - m_columns.begin());
        if (same == m_columns.end())
            m_columns.push_back(jurisdiction);
    }
}

void RateIndex::addNode(Prefix prefix, std::span<const std::pair<std::uint8_t, Deck::Row>> rows,
                        std::vector<Entry> &enclosing)
{
    while (!enclosing.empty() && !enclosing.back().prefix.isPrefixOf(prefix))
        enclosing.pop_back();
    const Entry entry{prefix, static_cast<std::uint32_t>(m_words.size()),
                      enclosing.empty() ? noNode : enclosing.back().node};
    if (m_entries.size() % entriesPerGroup == 0)
        m_groups.push_back(prefix);
    m_entries.push_back(entry);
    enclosing.push_back(entry);

    const NodeHead head{prefix, entry.parent, static_cast<std::uint32_t>(rows.size())};
    m_words.resize(m_words.size() + wordsFor(sizeof head + rows.size()));
    auto *bytes = reinterpret_cast<std::uint8_t *>(&m_words[entry.node]);
    std::memcpy(bytes, &head, sizeof head);
    std::ranges::transform(rows, bytes + sizeof head, [](const auto &row) { return row.first; });
    for (const Jurisdiction jurisdiction : m_columns) {
        for (const auto &[position, row] : rows) {
            const Deck &deck = *m_members[position].deck;
            const std::int64_t ticks =
                deck.isBlocked(row)
                    ? blocked
                    : std::min<std::int64_t>(deck.costPerMinute(row, jurisdiction, Deck::minute).ticks, tooLarge);
            m_words.push_back(static_cast<Cost>(ticks));
        }
    }
}

void RateIndex::prefetchNode(std::uint32_t node) const
{
    constexpr std::size_t mostBytes = 768;
    if (node != noNode)
        prefetchBytes(&m_words[node], std::min(m_members.size() * (m_columns.size() + 1) * sizeof(Cost), mostBytes));
}

std::span<const RateIndex::Entry> RateIndex::groupFor(Prefix number) const
{
    const std::size_t groupsUpTo = countUpTo(m_groups, number);
    if (groupsUpTo == 0)
        return {};
    const std::size_t first = (groupsUpTo - 1) * entriesPerGroup;
    return std::span(m_entries).subspan(first, std::min(entriesPerGroup, m_entries.size() - first));
}

std::uint32_t RateIndex::prefetchNodes(Prefix number) const
{
    const std::span<const Entry> group = groupFor(number);
    if (group.empty())
        return noNode;
    const Entry &last = *(
        group.begin() + std::ranges::count_if(group, [&](const Entry &entry) { return !(number < entry.prefix); }) - 1);
    const std::uint32_t start = last.prefix.isPrefixOf(number) ? last.node : last.parent;
    prefetchNode(last.parent);
    prefetchNode(start);
    return start;
}

void RateIndex::prefetchGroup(Prefix number) const
{
    const std::span<const Entry> group = groupFor(number);
    prefetchBytes(group.data(), group.size_bytes());
}

void RateIndex::find(Prefix number, Jurisdiction jurisdiction, Found &found) const
{
    std::fill_n(found.costs.begin(), m_members.size(), noRate);
    for (std::uint32_t node = prefetchNodes(number); node != noNode;) {
        NodeHead head;
        std::memcpy(static_cast<void *>(&head), &m_words[node], sizeof head);
        prefetchNode(head.parent);
        const auto *positions = reinterpret_cast<const std::uint8_t *>(&m_words[node]) + sizeof head;
        const Cost *costs =
            m_words.data() + node + wordsFor(sizeof head + head.count) + m_columnOf[indexOf(jurisdiction)] * head.count;
        const auto length = static_cast<std::uint8_t>(head.prefix.size());
        for (std::size_t i = 0, count = head.prefix.isPrefixOf(number) ? head.count : 0; i < count; ++i) {
            // Those that have a longer prefix already are written to a spare place, which needs no branch.
            const std::size_t position = found.costs[positions[i]] == noRate ? positions[i] : maxDecks;
            found.costs[position] = costs[i];
            found.prefixLengths[position] = length;
        }
        node = head.parent;
    }
}

} // namespace slcr
