#include "engine/rates/import/deck_sample.h"

#include "common/files/problems.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "engine/rates/import/amount_cell.h"
#include "engine/rates/import/currency_text.h"
#include "engine/rates/import/date_cell.h"
#include "engine/rates/import/prefix_cell.h"
#include "engine/rates/import/term_cells.h"

#include <QCryptographicHash>

#include <map>
#include <span>

namespace slcr {

namespace {

constexpr std::size_t maxTitleRows = 200;
constexpr std::size_t maxSampledCellBytes = 1024;
constexpr int deckHeaderScore = 1000;

bool mayBeCode(const SheetCell &cell)
{
    std::vector<std::string> codes;
    // Ranges are not expanded to their limit for every sampled cell.
    if (cell.text.find('-') != std::string_view::npos &&
        cell.text.find_first_not_of("0123456789-+,; ") == std::string_view::npos)
        return ascii::isDigit(cell.text.back()) && !cell.text.starts_with('-');
    return !cell.text.empty() &&
           (!readCodes(cell, CodePlace::Start, codes) || !readCodes(cell, CodePlace::AfterCountry, codes));
}

bool isAmount(const Amount &amount)
{
    return amount.kind == Amount::Kind::Value || amount.kind == Amount::Kind::Negative;
}

ColumnShape shapeOf(const SheetCell &cell)
{
    const std::string_view text = cell.text;
    if (text.empty())
        return ColumnShape::Empty;
    if (ascii::allDigits(text.substr(0, text.size() - (text.ends_with(".0") && text != "0.0" ? 2 : 0))))
        return ColumnShape::Codes;
    if (const Amount amount = readAmount(cell);
        isAmount(amount) &&
        (amount.mark != DecimalMark::None || amount.currency || amount.money.ticks % Money::ticksPerUnit != 0))
        return ColumnShape::Decimals;
    if (readDate(text, false))
        return ColumnShape::Dates;
    if (text.find_first_of("/+") != std::string_view::npos && readIncrements(text))
        return ColumnShape::Increments;
    if (mayBeCode(cell))
        return ColumnShape::Codes;
    return currencyOfUnit(text) ? ColumnShape::Currencies : ColumnShape::Words;
}

bool isNumeric(const SheetCell &cell)
{
    const ColumnShape shape = shapeOf(cell);
    return shape == ColumnShape::Codes || shape == ColumnShape::Decimals;
}

bool hasNumber(const SheetRow &row)
{
    return filledCells(row) > 1 && std::ranges::any_of(row.cells, isNumeric);
}

bool hasCodeAndPrice(const SheetRow &row)
{
    return std::ranges::count_if(row.cells, isNumeric) > 1 &&
           std::ranges::count(row.cells, ColumnShape::Decimals, shapeOf) > 0;
}

/// The number of known headings, and far more if they make a deck; -1 if the row cannot be a header.
int headerScore(const SheetRow &row)
{
    if (filledCells(row) < 2 || hasNumber(row))
        return -1;
    int known = 0;
    bool hasPrefix = false;
    bool hasRate = false;
    for (const SheetCell &cell : row.cells) {
        const Heading heading = cell.text.empty() ? Heading() : readHeading(cell.text);
        known += heading.isKnown ? 1 : 0;
        hasPrefix = hasPrefix || heading.role == ColumnRole::Prefix;
        hasRate = hasRate || isRate(heading.role);
    }
    return known + (hasPrefix && hasRate ? deckHeaderScore : 0);
}

/// Whether `above` has words over each number of `row`, as a header in any language does.
bool standsOver(const SheetRow &above, const SheetRow &row)
{
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (isNumeric(row.cells[column]) && above.text(column).empty())
            return false;
    }
    return true;
}

/// Whether a row with no usable price is still one of the table's.
bool sharesCodeColumn(const SheetRow &above, const SheetRow &row)
{
    const auto code = std::ranges::find(row.cells, ColumnShape::Codes, shapeOf);
    const auto column = static_cast<std::size_t>(code - row.cells.begin());
    return column < above.cells.size() && isNumeric(above.cells[column]) && !above.text(0).ends_with(':') &&
           (filledCells(above) > 1 || above.cells.size() == row.cells.size());
}

std::size_t firstPricedRow(std::span<const SheetRow> rows)
{
    auto found = std::ranges::find_if(rows, hasCodeAndPrice);
    if (found == rows.end())
        found = std::ranges::find_if(rows, hasNumber);
    return static_cast<std::size_t>(found - rows.begin());
}

} // namespace

bool isDeckHeader(const SheetRow &row)
{
    return row.cells.size() <= maxDeckColumns && headerScore(row) >= deckHeaderScore;
}

std::size_t filledCells(const SheetRow &row)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(row.cells, [](const SheetCell &c) { return !c.text.empty(); }));
}

DeckSample::DeckSample(QString fileName, Sheet &sheet) : m_fileName(std::move(fileName))
{
    readRows(sheet);
    takeHeader();
    describeColumns();
}

void DeckSample::readRows(Sheet &sheet)
{
    for (const SheetRow *row = sheet.next(); row && rows.size() < maxRows; row = sheet.next()) {
        SheetRow &copy = rows.emplace_back(SheetRow{row->line, {}});
        for (const SheetCell &cell : std::span(row->cells).first(std::min(row->cells.size(), maxDeckColumns)))
            copy.cells.push_back({m_texts.emplace_back(cell.text.substr(0, maxSampledCellBytes)), cell.isNumber});
    }
}

void DeckSample::takeHeader()
{
    const auto top = std::span<const SheetRow>(rows).first(std::min(rows.size(), maxTitleRows));
    // Titles may hold numbers too, so a header that is plainly one may come after some.
    const auto plain = static_cast<std::size_t>(std::ranges::find_if(top, isDeckHeader) - top.begin());
    const std::size_t from =
        plain < top.size() && std::ranges::count_if(top.first(plain), hasCodeAndPrice) <= 3 ? plain : 0;
    std::size_t first = from + firstPricedRow(top.subspan(from));
    std::optional<std::size_t> header;
    int best = 0;
    for (std::size_t at = from; at < first; ++at) {
        const int score = headerScore(rows[at]);
        const bool fits = first == top.size() || standsOver(rows[at], rows[first]);
        if (score >= best && (score >= deckHeaderScore || (fits && (score > 0 || at + 1 == first)))) {
            header = at;
            best = score;
        }
    }
    if (header) {
        headerLine = rows[*header].line;
        for (const SheetCell &cell : rows[*header].cells)
            columns.push_back({toQString(cell.text), readHeading(cell.text)});
        usualWidth = columns.size();
        first = *header + 1;
    } else if (first == top.size()) {
        first = 0;
    } else {
        for (const SheetRow &priced = rows[first]; first > 0 && sharesCodeColumn(rows[first - 1], priced);)
            --first;
    }
    for (const SheetRow &row : top.first(header.value_or(first))) {
        QStringList cells;
        for (const SheetCell &cell : row.cells)
            cells << toQString(cell.text);
        titles << cells.join(' ').simplified();
    }
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(first));
}

void DeckSample::describeColumns()
{
    std::map<std::size_t, std::size_t> rowsByWidth;
    for (const SheetRow &row : rows) {
        columns.resize(std::max(columns.size(), row.cells.size()));
        ++rowsByWidth[row.cells.size()];
    }
    if (headerLine == 0 && !rows.empty())
        usualWidth = std::ranges::max_element(rowsByWidth, {}, [](const auto &entry) { return entry.second; })->first;
    for (std::size_t at = 0; at < columns.size(); ++at) {
        SampleColumn &column = columns[at];
        std::map<ColumnShape, std::size_t> counts;
        std::size_t filled = 0;
        std::size_t codes = 0;
        for (const SheetRow &row : rows) {
            if (row.text(at).empty() || filledCells(row) < 2)
                continue;
            const SheetCell &cell = row.cells[at];
            const bool isStatus = readStatus(cell.text) != RateKind::Priced;
            const ColumnShape shape = shapeOf(cell);
            ++filled;
            counts[shape] += isStatus ? 0 : 1;
            codes += shape != ColumnShape::Dates && mayBeCode(cell) ? 1 : 0;
            column.hasStatus = column.hasStatus || isStatus;
            column.hasAmounts = column.hasAmounts || isAmount(readAmount(cell));
        }
        if (filled == 0)
            continue;
        // Among prices, whole numbers are prices too.
        if (counts.contains(ColumnShape::Decimals) && 2 * counts[ColumnShape::Decimals] >= counts[ColumnShape::Codes])
            counts[ColumnShape::Decimals] += std::exchange(counts[ColumnShape::Codes], 0);
        column.shape = std::ranges::max_element(counts, {}, [](const auto &entry) { return entry.second; })->first;
        column.mayBeCodes =
            2 * codes >= filled || (codes > 0 && column.heading.role == ColumnRole::Prefix && !column.heading.isWeak);
    }
}

bool DeckSample::holdsDeck() const
{
    const auto hasPrices = [](const SampleColumn &column) {
        return column.shape == ColumnShape::Decimals || (isRate(column.heading.role) && column.hasAmounts);
    };
    const auto hasCodes = [&](const SampleColumn &column) {
        return column.mayBeCodes &&
               (column.heading.role == ColumnRole::Prefix || (!column.heading.isKnown && !hasPrices(column)));
    };
    return std::ranges::any_of(columns, hasPrices) && std::ranges::any_of(columns, hasCodes);
}

QString DeckSample::fingerprint() const
{
    QStringList parts;
    for (const SampleColumn &column : columns)
        parts << (headerLine > 0 ? headingWords(column.title.toStdString())
                                 : QString(static_cast<qsizetype>(column.shape), '#'));
    while (parts.endsWith(""))
        parts.removeLast();
    return QCryptographicHash::hash(parts.join(',').toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

bool DeckSample::repeatsHeader(const SheetRow &row) const
{
    for (std::size_t at = 0; at < usualWidth; ++at) {
        if (columns[at].title.compare(toQString(row.text(at)), Qt::CaseInsensitive) != 0)
            return false;
    }
    return headerLine > 0;
}

bool DeckSample::haveSameCells(std::size_t a, std::size_t b) const
{
    return std::ranges::all_of(rows, [&](const SheetRow &row) { return row.text(a) == row.text(b); });
}

QString DeckSample::columnName(std::size_t column) const
{
    const QString name = QString("column %1").arg(column + 1);
    const QString title = column < columns.size() ? columns[column].title.simplified() : QString();
    return title.isEmpty() ? name : name + " (" + inQuotes(title) + ')';
}

Refusal DeckSample::refusal(qint64 line, const QString &cause, const QString &field) const
{
    return Refusal(Place{m_fileName, line}.toString() + ": " + cause, field);
}

} // namespace slcr
