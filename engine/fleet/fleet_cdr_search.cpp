#include "engine/fleet/fleet_cdr_search.h"

#include "common/schema/qt_strings.h"

namespace slcr {

namespace {

/// Text that a line must hold, in some form of the value, for the term to hold. Empty if there is none.
std::string_view needleFor(const CdrTerm &term, std::string_view value, const CdrNumbering &numbering)
{
    using Test = CdrTerm::Test;
    using enum CdrColumn;
    if (term.test == Test::NumberPrefix || term.test == Test::AnyNumberPrefix)
        return numbering.alwaysWrittenPartOf(value);
    constexpr std::array writtenAsItIs{CallId, TrunkGroup, Tier, Carriers, Skipped, Customer, Source};
    return std::ranges::count(writtenAsItIs, term.column) > 0 ? value : std::string_view();
}

/// One search's unchanging view of the table.
class SharedCdrs
{
public:
    /// Return false to stop.
    using Visitor = std::function<bool(const Cdr &, std::string_view node)>;

    SharedCdrs(const FleetSettings &settings, const CdrFilter &filter, const Progress &progress)
        : m_database(settings), m_filter(filter), m_progress(progress)
    {
        m_database.run("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
        if (const auto &from = filter.from())
            m_where += " AND time >= " + parameter(isoTime(*from));
        if (const auto &to = filter.to())
            m_where += " AND time < " + parameter(isoTime(*to));
        for (const CdrTerm &term : filter.terms()) {
            QStringList choices;
            for (const std::string &value :
                 term.isNegated || term.test == CdrTerm::Test::Result ? std::vector<std::string>() : term.values)
                choices << "strpos(line, " + parameter(needleFor(term, value, filter.numbering())) + ") > 0";
            if (!choices.isEmpty())
                m_where += " AND (" + choices.join(" OR ") + ')';
        }
    }

    /// Exact only for a filter with nothing but times.
    std::uint64_t countCandidates()
    {
        return static_cast<std::uint64_t>(slowly("SELECT count(*) FROM cdrs" + m_where, m_values).integer());
    }

    void visit(bool newestFirst, const Visitor &visitor)
    {
        const QString direction = newestFirst ? " DESC" : "";
        slowly("DECLARE found NO SCROLL CURSOR FOR SELECT line, node FROM cdrs" + m_where + " ORDER BY time" +
                   direction + ", line COLLATE \"C\"" + direction,
               m_values);
        for (bool wantsMore = true; wantsMore;) {
            if (m_progress && !m_progress(0, 0))
                throw Refusal("cancelled");
            const SqlRows rows = slowly("FETCH 5000 FROM found");
            wantsMore = rows.size() > 0;
            for (int row = 0; wantsMore && row < rows.size(); ++row) {
                const std::optional<Cdr> cdr = Cdr::parse(rows.bytes(row, 0));
                wantsMore = !cdr || !m_filter.matches(*cdr) || visitor(*cdr, rows.bytes(row, 1));
            }
        }
        m_database.run("CLOSE found");
    }

    std::optional<Timestamp> firstTime(bool newestFirst)
    {
        std::optional<Timestamp> time;
        visit(newestFirst, [&](const Cdr &cdr, std::string_view) { return time = cdr.time(), false; });
        return time;
    }

private:
    QString parameter(std::string_view value)
    {
        m_values << toQString(value);
        return '$' + QString::number(m_values.size());
    }

    SqlRows slowly(const QString &sql, const QVariantList &values = {})
    {
        SqlRows rows(nullptr);
        m_database.within(FleetDatabase::longTimeout, [&](Journal &) { rows = m_database.run(sql, values); });
        return rows;
    }

    FleetDatabase m_database;
    const CdrFilter &m_filter;
    const Progress &m_progress;
    QString m_where = " WHERE true";
    QVariantList m_values;
};

} // namespace

RowPage FleetCdrSearch::page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
                             const Progress &progress)
{
    SharedCdrs cdrs(m_settings, filter, progress);
    const bool databaseCanCount = filter.terms().empty();
    RowPage page;
    cdrs.visit(newestFirst, [&](const Cdr &cdr, std::string_view node) {
        if (page.total >= offset && page.total < offset + limit) {
            QJsonObject row = cdr.toJson();
            row["node"] = toQString(node);
            page.rows << row;
        }
        return ++page.total < offset + limit || !databaseCanCount;
    });
    if (databaseCanCount && page.total >= offset + limit)
        page.total = cdrs.countCandidates();
    return page;
}

CdrSource::Histogram FleetCdrSearch::histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress)
{
    SharedCdrs cdrs(m_settings, filter, progress);
    Histogram histogram = Histogram::empty(filter, buckets, filter.from() ? filter.from() : cdrs.firstTime(false),
                                           filter.to() ? filter.to() : cdrs.firstTime(true));
    cdrs.visit(false, [&](const Cdr &cdr, std::string_view) {
        const auto bucket =
            static_cast<std::size_t>((cdr.time().value_or(histogram.from) - histogram.from) / histogram.step);
        if (bucket < histogram.routed.size() && hasOutcome(cdr))
            ++(cdr.outcome() == Outcome::Routed ? histogram.routed : histogram.failed)[bucket];
        return true;
    });
    return histogram;
}

void FleetCdrSearch::forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit,
                             const Progress &progress)
{
    SharedCdrs(m_settings, filter, progress).visit(false, [&](const Cdr &cdr, std::string_view) {
        return visit(cdr), true;
    });
}

} // namespace slcr
