#include "engine/rates/import/deck_merge.h"

namespace slcr {

namespace {

class DeckMerger
{
public:
    DeckMerger(const Deck *old, RateList incoming, const MergeOptions &options)
        : m_old(old), m_incoming(std::move(incoming)), m_options(options)
    {}

    RateList merge()
    {
        std::vector<RateRow> &rows = m_incoming.rows;
        const auto isBefore = [&](const RateRow &a, const RateRow &b) {
            return a.prefix == b.prefix ? statedStart(a) < statedStart(b) : a.prefix < b.prefix;
        };
        if (!std::ranges::is_sorted(rows, isBefore))
            std::ranges::stable_sort(rows, isBefore);
        for (const RateRow &row : rows)
            m_firstStart = std::min(m_firstStart, startOf(row));
        m_merged.rows.reserve(rows.size());

        const Deck::Row oldSize = m_old ? m_old->size() : 0;
        auto next = rows.begin();
        for (Deck::Row oldRow = 0; next != rows.end() || oldRow < oldSize;) {
            const bool isOldFirst = next == rows.end() || (oldRow < oldSize && m_old->prefix(oldRow) < next->prefix);
            const Prefix prefix = isOldFirst ? m_old->prefix(oldRow) : next->prefix;
            m_timeline.clear();
            for (; next != rows.end() && next->prefix == prefix; ++next)
                addNew(*next);
            if (m_timeline.empty() && m_options.replaces)
                addWithdrawal(prefix);
            const std::size_t newCount = m_timeline.size();
            for (; oldRow < oldSize && m_old->prefix(oldRow) == prefix; ++oldRow)
                addOld(oldRow, std::span(m_timeline).first(newCount));
            keepTimeline();
        }
        return std::move(m_merged);
    }

private:
    struct Period {
        RateRow row;
        RateTerms terms;
        std::string_view name;

        Timestamp start() const { return terms.from; }
    };

    Timestamp statedStart(const RateRow &row) const { return m_incoming.terms()[row.terms].from; }
    Timestamp startOf(const RateRow &row) const
    {
        return std::max(statedStart(row), m_options.effective.value_or(RateTerms::always));
    }

    void addNew(const RateRow &row)
    {
        Period period{row, m_incoming.terms()[row.terms], m_incoming.names()[row.name]};
        period.terms.from = startOf(row);
        // Where `effective` has brought two starts together, the later one stands.
        if (!m_timeline.empty() && m_timeline.back().terms.from == period.terms.from)
            m_timeline.pop_back();
        m_timeline.push_back(period);
    }

    void addWithdrawal(Prefix prefix)
    {
        m_timeline.push_back({{prefix, {}, 0, 0, RateKind::Withdrawn}, {}, {}});
        m_timeline.back().terms.from = m_firstStart;
    }

    /// A merge leaves alone a change that was announced for a later day, unless it has one for that same moment.
    bool isSuperseded(Timestamp start, std::span<const Period> newPeriods) const
    {
        if (newPeriods.empty() || start < newPeriods.front().terms.from)
            return false;
        return m_options.replaces || start <= m_options.now ||
               std::ranges::binary_search(newPeriods, start, {}, &Period::start);
    }

    void addOld(Deck::Row row, std::span<const Period> newPeriods)
    {
        const RateTerms &terms = m_old->terms(row);
        if (terms.until <= m_options.now || isSuperseded(terms.from, newPeriods))
            return;
        const RateKind kind = m_old->isBlocked(row) ? RateKind::Blocked : RateKind::Priced;
        m_timeline.push_back({{m_old->prefix(row), m_old->rates(row), 0, 0, kind}, terms, m_old->name(row)});
    }

    void keepTimeline()
    {
        m_starts.resize(m_timeline.size());
        std::ranges::transform(m_timeline, m_starts.begin(), &Period::start);
        std::ranges::sort(m_starts);
        for (Period &period : m_timeline) {
            if (const auto next = std::ranges::upper_bound(m_starts, period.start()); next != m_starts.end())
                period.terms.until = std::min(period.terms.until, *next);
            if (period.row.kind == RateKind::Withdrawn || period.terms.until <= period.terms.from)
                continue;
            period.row.terms = m_merged.termsIndex(period.terms);
            period.row.name = m_merged.nameIndex(period.name);
            m_merged.rows.push_back(period.row);
        }
    }

    const Deck *m_old;
    RateList m_incoming;
    MergeOptions m_options;
    Timestamp m_firstStart = RateTerms::never;
    std::vector<Period> m_timeline;  ///< Of the current prefix: its new periods in order, then its old ones.
    std::vector<Timestamp> m_starts; ///< Theirs, sorted.
    RateList m_merged;
};

} // namespace

RateList mergedRates(const Deck *old, RateList incoming, const MergeOptions &options)
{
    return DeckMerger(old, std::move(incoming), options).merge();
}

Timestamp lastStartOf(const RateList &incoming, const MergeOptions &options)
{
    Timestamp last = std::max(options.now, options.effective.value_or(options.now));
    for (const RateRow &row : incoming.rows)
        last = std::max(last, incoming.terms()[row.terms].from);
    return last;
}

} // namespace slcr
