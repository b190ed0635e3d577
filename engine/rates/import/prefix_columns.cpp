#include "engine/rates/import/column_choice.h"
#include "engine/rates/import/prefix_cell.h"

#include <set>

namespace slcr {

namespace {

using Columns = std::vector<std::size_t>;

/// Those headed as this part of a prefix that hold codes; weak headings count only if there is no firm one.
Columns columnsOfPart(const DeckSample &sample, PrefixPart part)
{
    Columns firm;
    Columns weak;
    for (std::size_t at = 0; at < sample.columns.size(); ++at) {
        const SampleColumn &column = sample.columns[at];
        const bool mayFillLater =
            column.shape == ColumnShape::Empty && part >= PrefixPart::Area && !column.heading.isWeak;
        if (column.heading.role == ColumnRole::Prefix && column.heading.part == part &&
            (column.mayBeCodes || mayFillLater))
            (column.heading.isWeak ? weak : firm).push_back(at);
    }
    return firm.empty() ? weak : firm;
}

enum class Overlap { Adds, Repeats, Unclear };

/// Whether the codes of a column already begin with those of the column that would go before them.
Overlap overlapOf(const DeckSample &sample, std::size_t before, std::size_t codes)
{
    std::size_t filled = 0;
    std::size_t repeating = 0;
    std::set<std::string_view> heads;
    for (const SheetRow &row : sample.rows) {
        const std::string_view head = row.text(before).substr(exitCodeLength(row.text(before)));
        const std::string_view code = row.text(codes).substr(exitCodeLength(row.text(codes)));
        if (head.empty() || code.empty())
            continue;
        ++filled;
        if (code.starts_with(head)) {
            ++repeating;
            heads.insert(head);
        }
    }
    if (2 * repeating <= filled)
        return Overlap::Adds;
    // Kazakhstan's area codes do begin with its country code.
    const bool isSure = heads.size() > 1 || sample.columns[codes].heading.part == PrefixPart::Whole;
    return isSure && 10 * repeating >= 9 * filled ? Overlap::Repeats : Overlap::Unclear;
}

Columns headedPrefixColumns(const DeckSample &sample, ColumnChoice &choice)
{
    using enum PrefixPart;
    Columns chosen;
    for (const PrefixPart part : {Country, Whole, Area, Npa, Nxx, Block}) {
        const Columns found = columnsOfPart(sample, part);
        if (found.empty())
            continue;
        const Heading &heading = sample.columns[found.front()].heading;
        const Heading last = chosen.empty() ? Heading() : sample.columns[chosen.back()].heading;
        const bool followsWhole = !chosen.empty() && last.part == Whole;
        if (part == Block ? !last.isNorthAmerican : followsWhole && !last.isWeak)
            continue;
        for (std::size_t other = 1; other < found.size(); ++other)
            choice.twins.push_back({ColumnRole::Prefix, found.front(), found[other]});
        Overlap overlap =
            chosen.empty() || last.part != Country ? Overlap::Adds : overlapOf(sample, chosen.back(), found.front());
        if (part == Whole && heading.isWeak && overlap == Overlap::Adds && !columnsOfPart(sample, Area).empty())
            continue;
        if (followsWhole && part != Block)
            overlap = Overlap::Unclear;
        if (overlap == Overlap::Unclear)
            choice.object(sample, QString("the prefix may be %1 alone, or may follow %2; name its columns")
                                      .arg(sample.columnName(found.front()), sample.columnName(chosen.back())));
        if (overlap == Overlap::Repeats)
            chosen.clear();
        chosen.push_back(found.front());
    }
    return chosen;
}

/// "Area code" beside a "Prefix" that does not begin with it is North America's NPA and NXX, or something unknown.
void checkWholeHoldsArea(const DeckSample &sample, const Columns &chosen, ColumnChoice &choice)
{
    if (chosen.empty() || sample.columns[chosen.back()].heading.part != PrefixPart::Whole)
        return;
    for (const PrefixPart part : {PrefixPart::Area, PrefixPart::Npa}) {
        for (const std::size_t area : columnsOfPart(sample, part)) {
            const auto lacking = std::ranges::count_if(sample.rows, [&](const SheetRow &row) {
                return row.text(chosen.back()).find(row.text(area).substr(0, 2)) == std::string_view::npos;
            });
            if (2 * lacking > std::ssize(sample.rows))
                choice.object(sample, QString("the prefix may be %1 alone, or may need %2; name its columns")
                                          .arg(sample.columnName(chosen.back()), sample.columnName(area)));
        }
    }
}

bool holdsOnlyThreeDigits(const DeckSample &sample, std::size_t column)
{
    return std::ranges::all_of(sample.rows, [&](const SheetRow &row) {
        return row.text(column).size() == 3 && row.text(column).front() >= '2';
    });
}

Columns unheadedCodeColumns(const DeckSample &sample)
{
    Columns found;
    for (std::size_t at = 0; at < sample.columns.size(); ++at) {
        if (!sample.columns[at].heading.isKnown && sample.columns[at].shape == ColumnShape::Codes)
            found.push_back(at);
    }
    return found;
}

} // namespace

void choosePrefixColumns(const DeckSample &sample, ColumnChoice &choice)
{
    Columns chosen = headedPrefixColumns(sample, choice);
    checkWholeHoldsArea(sample, chosen, choice);
    const Columns unheaded = unheadedCodeColumns(sample);
    const bool isNpaAndNxx = unheaded.size() == 2 && unheaded[1] == unheaded[0] + 1 &&
                             holdsOnlyThreeDigits(sample, unheaded[0]) && holdsOnlyThreeDigits(sample, unheaded[1]);
    const bool mayLackArea = chosen.size() == 1 && sample.columns[chosen[0]].heading.part == PrefixPart::Country &&
                             std::ranges::count(unheaded, chosen[0] + 1) > 0;
    if (mayLackArea)
        choice.object(sample, sample.columnName(chosen[0] + 1) + " may be part of the prefix; give each column's role");
    else if (chosen.empty() && (unheaded.size() < 2 || isNpaAndNxx))
        chosen = unheaded;
    else if (chosen.empty())
        choice.object(sample, QString("%1 and %2 could each be the prefix, or part of it; give each column's role")
                                  .arg(sample.columnName(unheaded[0]), sample.columnName(unheaded[1])));
    for (const std::size_t column : chosen)
        choice.roles[column] = ColumnRole::Prefix;
}

} // namespace slcr
