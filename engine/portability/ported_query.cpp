#include "engine/portability/ported_query.h"

#include "common/schema/in_quotes.h"
#include "engine/data/tables/ported_rows.h"
#include "engine/portability/progress_meter.h"

namespace slcr {

PortedQuery::PortedQuery(Dataset data, const Record &arguments)
    : m_data(std::move(data)),
      m_number(filterIn(arguments, "number")),
      m_lrn(filterIn(arguments, "lrn")),
      m_search(arguments.bytes("search"))
{
    if (const DialledNumber searched = DialledNumber::parse(m_search); !searched.empty())
        m_search = searched.digits.toString();
    QString sort = arguments.text("sort").toLower();
    m_isDescending = sort.startsWith('-');
    sort.remove(0, m_isDescending ? 1 : 0);
    m_sortsByLrn = sort == u"lrn";
    if (!sort.isEmpty() && !tables::portedNumber().findField(sort))
        throw Refusal("sort: ported-number has no field " + inQuotes(sort), "sort");
}

PortedQuery::Filter PortedQuery::filterIn(const Record &arguments, FieldKey key) const
{
    const QString text = arguments.text(key);
    const bool isStart = text.endsWith('*');
    Record value;
    try {
        value.set(key, tables::portedNumber().field(key).parse(text.chopped(isStart ? 1 : 0)));
    } catch (const Refusal &refusal) {
        throw Refusal(key.toString() + ": " + refusal.message(), key.toString());
    }
    if (isStart && value.bytes(key).starts_with(m_data.snapshot().settings.numbering.countryCode()))
        value.set(key, '+' + value.text(key));
    const WholeNumber number = wholeNumberIn(m_data, value, key);
    return isStart ? Filter{noNumber, digitsOf(number).toString()} : Filter{number, {}};
}

bool PortedQuery::Filter::passes(WholeNumber number) const
{
    return whole != noNumber ? number == whole : start.empty() || digitsOf(number).view().starts_with(start);
}

void PortedQuery::visitMatches(const Progress &progress,
                               const std::function<void(WholeNumber, WholeNumber)> &visit) const
{
    const PortedNumbers &numbers = portedNumbersOf(m_data);
    ProgressMeter meter(progress, numbers.size());
    const auto isSearched = [&](WholeNumber number) {
        return m_search.empty() || digitsOf(number).view().find(m_search) != std::string_view::npos;
    };
    const auto visitRange = [&](WholeNumber first, WholeNumber end) {
        numbers.visitFrom(first, [&](WholeNumber number, WholeNumber lrn) {
            meter.step();
            if (number < end && m_lrn.passes(lrn) && (isSearched(number) || isSearched(lrn)))
                visit(number, lrn);
            return number < end;
        });
    };
    if (m_number.isEmpty()) {
        visitRange(noNumber, endOfNumbers);
    } else if (m_number.whole != noNumber) {
        visitRange(m_number.whole, m_number.whole + 1);
    } else {
        // Numbers that begin alike lie together, once for each length.
        for (WholeNumber first = wholeNumberOf(m_number.start), span = 1; first < endOfNumbers; first *= 10, span *= 10)
            visitRange(first, first + span);
    }
}

RowPage PortedQuery::run(std::size_t offset, std::size_t limit, const Progress &progress) const
{
    RowPage page;
    const auto hasRoom = [&] { return static_cast<std::size_t>(page.rows.size()) < limit; };
    if (isWholeTable()) {
        page.total = m_data.count(tables::portedNumber());
        const auto take = [&](const Record &record) { return hasRoom() && (page.rows << record.json(), true); };
        m_data.scan(tables::portedNumber(), {}, take, offset);
        return page;
    }
    const auto take = [&](WholeNumber number, WholeNumber lrn) {
        if (page.total++ >= offset && hasRoom())
            page.rows << portedRecord(number, lrn).json();
    };
    if (!isSorted()) {
        visitMatches(progress, take);
        return page;
    }
    std::vector<PortedEntry> matches;
    visitMatches(progress, [&](WholeNumber number, WholeNumber lrn) {
        if (matches.size() == maxSortedRows)
            throw Refusal(QString("sort: at most %1 rows can be sorted; give a number or an lrn").arg(maxSortedRows),
                          "sort");
        matches.push_back({number, {lrn}});
    });
    if (m_sortsByLrn)
        std::ranges::stable_sort(matches, {}, [](const PortedEntry &entry) { return entry.porting.lrn; });
    if (m_isDescending)
        std::ranges::reverse(matches);
    for (const PortedEntry &entry : matches)
        take(entry.number, entry.porting.lrn);
    return page;
}

} // namespace slcr
