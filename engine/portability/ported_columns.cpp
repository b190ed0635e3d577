#include "engine/portability/ported_columns.h"

#include "common/files/problems.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/cell_text.h"

#include <QRegularExpression>
#include <QSet>

namespace slcr {

namespace {

constexpr int mostTitleRows = 200;
constexpr int rowsSampled = 10'000;

struct ColumnRole {
    const char *name;
    std::size_t PortedColumns::*column;
    const char *headings; ///< In lower case, and letters only.
};

constexpr ColumnRole columnRoles[] = {
    {"number", &PortedColumns::number,
     "(ported|called|dialled|dialed|subscriber|directory)?((tele)?phone)?(number|num|no|tn|dn)|(tele)?phone|did|"
     "msisdn"},
    {"lrn", &PortedColumns::lrn, "(new)?(lrn|rn|nrn|(location|local|network)?routing(number|no|prefix))"},
    {"action", &PortedColumns::action, "action|op|operation|activity|(change|transaction)(type)?|status|command"},
};

bool isUsable(const PortedColumns &columns)
{
    return columns.number != PortedColumns::absent &&
           (columns.lrn != PortedColumns::absent || columns.action != PortedColumns::absent);
}

PortedColumns columnsGiven(const QString &text)
{
    PortedColumns columns;
    std::size_t position = 0;
    for (const QString &word : text.toLower().remove(' ').split(',')) {
        const auto *role = std::ranges::find(columnRoles, word, &ColumnRole::name);
        if (role != std::end(columnRoles) && columns.*role->column == PortedColumns::absent)
            columns.*role->column = position;
        else if (!word.isEmpty() && word != u"-" && word != u"ignore")
            throw Refusal(
                QString("columns: %1 is unknown or repeated; expected number, lrn and action, once each, or -")
                    .arg(inQuotes(word)),
                "columns");
        ++position;
    }
    if (!isUsable(columns))
        throw Refusal("columns: expected number, with lrn or action or both", "columns");
    return columns;
}

[[noreturn]] void refuseDoubtfulColumns(const QString &place, const QString &doubt)
{
    throw Refusal(QString("%1: %2; give the order, such as columns=number,lrn").arg(place, doubt), "columns");
}

PortedColumns columnsHeaded(const SheetRow &row, const SourceFile &file)
{
    static const QRegularExpression nonLetters("[^a-z]");
    PortedColumns columns;
    const char *repeated = nullptr;
    for (const ColumnRole &role : columnRoles) {
        const QRegularExpression headings(QRegularExpression::anchoredPattern(QString(role.headings)));
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (headings.match(toQString(row.text(i)).toLower().remove(nonLetters)).hasMatch() &&
                std::exchange(columns.*role.column, i) != PortedColumns::absent)
                repeated = role.name;
        }
    }
    if (repeated && isUsable(columns))
        refuseDoubtfulColumns(Place{file.name, row.line}.toString(),
                              QString("two columns could be the %1").arg(repeated));
    return columns;
}

bool holdsLongNumber(const SheetRow &row)
{
    static const QRegularExpression date(R"(^(\d{4}[-.]\d\d[-.]\d\d|\d\d[-.]\d\d[-.]\d{4})$)");
    return std::ranges::any_of(row.cells, [](const SheetCell &cell) {
        return numberInCell(cell.text).digits.size() >= Number::shortestWhole &&
               !date.match(toQString(cell.text)).hasMatch();
    });
}

/// Many numbers share an LRN, and nothing else tells the two apart.
bool showsNumberThenLrn(const SheetRow *row, Sheet &sheet)
{
    QSet<QString> numbers;
    QSet<QString> lrns;
    for (int sampled = 0; row && sampled < rowsSampled; ++sampled, row = sheet.next()) {
        for (std::size_t column = 2; column < row->cells.size(); ++column) {
            if (!row->text(column).empty())
                return false;
        }
        if (!row->text(0).empty() && !row->text(1).empty()) {
            numbers << toQString(row->text(0));
            lrns << toQString(row->text(1));
        }
    }
    return lrns.size() < numbers.size();
}

} // namespace

QString PortedColumns::toString() const
{
    QStringList names;
    for (const ColumnRole &role : columnRoles) {
        if (this->*role.column == absent)
            continue;
        const auto position = static_cast<qsizetype>(this->*role.column);
        names.resize(std::max(names.size(), position + 1), "-");
        names[position] = role.name;
    }
    return names.join(',');
}

PortedColumns findPortedColumns(const SourceFile &file, const QString &given)
{
    PortedColumns columns = given.isEmpty() ? PortedColumns() : columnsGiven(given);
    const std::unique_ptr<Sheet> sheet = Sheet::open(file);
    const SheetRow *row = sheet->next();
    for (int titles = 0; row && titles < mostTitleRows && !holdsLongNumber(*row); ++titles, row = sheet->next()) {
        if (!isUsable(columns))
            columns = columnsHeaded(*row, file);
        else if (given.isEmpty() || !numberInCell(row->text(columns.number)).empty())
            break;
        // A row that begins with digits is bad data, to be reported, and no title.
        if (isUsable(columns) || numberInCell(row->text(0)).empty())
            columns.headerLine = row->line;
    }
    if (isUsable(columns))
        return columns;
    if (!row)
        throw Refusal(file.name + ": no row holds a telephone number", "file");
    if (!showsNumberThenLrn(row, *sheet))
        refuseDoubtfulColumns(file.name,
                              "neither a header nor the rows show which column is the number and which the LRN");
    return {0, 1, PortedColumns::absent, columns.headerLine};
}

DialledNumber numberInCell(std::string_view text)
{
    if (text.starts_with('\''))
        text.remove_prefix(1);
    if (text.find('.') == std::string_view::npos)
        return DialledNumber::parse(text);
    return DialledNumber::parse(plainNumber(toQString(text)).toStdString());
}

DialledNumber routingNumberInCell(std::string_view text)
{
    // A spreadsheet's 7.2E+09 has a point or a sign, and is no hexadecimal number.
    const DialledNumber decimal = numberInCell(text);
    const bool mayBeHexadecimal =
        decimal.empty() && text.find('.') == std::string_view::npos && std::ranges::any_of(text, ascii::isDigit);
    return mayBeHexadecimal ? DialledNumber::parseRouting(text) : decimal;
}

} // namespace slcr
