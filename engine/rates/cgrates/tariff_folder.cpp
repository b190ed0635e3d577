#include "engine/rates/cgrates/tariff_folder.h"

#include "common/schema/in_quotes.h"
#include "common/schema/tables.h"
#include "common/sheets/row_splitter.h"

#include <QRegularExpression>

#include <cmath>

namespace slcr {

namespace {

QStringList cellsOf(const SheetRow &row, qsizetype expected)
{
    QStringList cells;
    for (const SheetCell &cell : row.cells)
        cells << toQString(cell.text);
    // In a file with no header, the semicolons of lists can outnumber the commas and be taken for the separator.
    if (cells.first().contains(',')) {
        if (const QStringList again = splitLine(cells.join(';').toStdString(), ',').cells; again.size() == expected)
            cells = again;
    }
    while (cells.size() > expected && cells.last().isEmpty())
        cells.removeLast();
    return cells;
}

/// Columns go by position, as in CGRateS, so a header that gives another order must not be passed over.
bool isHeader(const TariffRow &row)
{
    static const QRegularExpression decoration(R"([#\s_]|\[\d+\])");
    int named = 0;
    std::optional<qsizetype> misplaced;
    for (qsizetype i = 0; i < row.cells.size(); ++i) {
        const QString heading = QString(row.cells[i]).remove(decoration);
        const auto column = std::ranges::find_if(
            row.columns, [&](const QString &name) { return name.compare(heading, Qt::CaseInsensitive) == 0; });
        if (column == row.columns.end())
            continue;
        ++named;
        if (column - row.columns.begin() != i && !misplaced)
            misplaced = i;
    }
    if (named < 2)
        return false;
    if (misplaced)
        refuseTariff(row.place,
                     QString("column %1 is headed %2; expected the columns %3, in that order")
                         .arg(QString::number(*misplaced + 1), inQuotes(row.cells[*misplaced]), row.columns.join(',')));
    return true;
}

} // namespace

void TariffWarnings::add(const QString &text)
{
    constexpr qsizetype mostWarnings = 1000;
    if (m_lines.size() <= mostWarnings && !m_lines.contains(text))
        m_lines << (m_lines.size() < mostWarnings ? text : "further warnings are left out");
}

void refuseTariff(const Place &place, const QString &why)
{
    throw Refusal(place.toString() + ": " + why, "folder");
}

const QString &TariffRow::required(const char *column) const
{
    if (text(column).isEmpty())
        refuse(column, "it is empty");
    return text(column);
}

QJsonValue TariffRow::value(const char *column, const Field &field) const
{
    try {
        return field.parse(text(column));
    } catch (const Refusal &refusal) {
        refuse(column, refusal.message());
    }
}

double TariffRow::number(const char *column) const
{
    constexpr double tooLarge = 1e12;
    bool isNumber = false;
    const double amount = text(column).toDouble(&isNumber);
    if (!text(column).isEmpty() && (!isNumber || std::isnan(amount) || amount < 0 || amount >= tooLarge))
        refuse(column, inQuotes(text(column)) + " is not valid; expected a number such as 12 or 0.08");
    return amount;
}

QJsonValue TariffRow::activationTime() const
{
    // "now" or "-2h" would make each import differ from the last.
    const QString &time = text("ActivationTime");
    if (!time.isEmpty() && !time.front().isDigit())
        refuse("ActivationTime", inQuotes(time) + " is no fixed time; expected one such as 2027-01-05T09:30:00Z");
    return value("ActivationTime", tables::rule().field("activation-time"));
}

void TariffRow::refuse(const char *column, const QString &why) const
{
    refuseTariff(place, column + (": " + why));
}

SourceFile TariffFolder::take(const QString &name)
{
    const auto found = std::ranges::find_if(
        m_unread, [&](const SourceFile &file) { return file.name.compare(name, Qt::CaseInsensitive) == 0; });
    if (found == m_unread.end())
        throw Refusal(QString("folder: it has no %1; a tariff needs one, even if it is empty").arg(name), "folder");
    SourceFile file = *found;
    m_unread.erase(found);
    return file;
}

void TariffFolder::read(const QString &name, const QStringList &columns,
                        const std::function<void(const TariffRow &)> &visit)
{
    const SourceFile file = take(name);
    const auto sheet = Sheet::open(file, m_progress);
    std::size_t count = 0;
    while (const SheetRow *line = sheet->next()) {
        const TariffRow row{{file.name, line->line}, columns, cellsOf(*line, columns.size())};
        if ((count == 0 && isHeader(row)) || row.cells.first().startsWith('#'))
            continue;
        if (row.cells.size() != columns.size())
            refuseTariff(row.place, QString("expected %1 fields (%2) and found %3; a comment begins with #")
                                        .arg(columns.size())
                                        .arg(columns.join(','))
                                        .arg(row.cells.size()));
        if (++count > maxRowsInFile)
            refuseTariff(row.place, QString("a file may have at most %1 rows").arg(maxRowsInFile));
        checkSpellings(row);
        visit(row);
    }
}

/// No file defines these names, so a slip in one would quietly make another.
void TariffFolder::checkSpellings(const TariffRow &row)
{
    for (const char *column : {"Tenant", "Category", "Account", "Subject"}) {
        if (!row.columns.contains(column))
            continue;
        const QString &name = row.text(column);
        QString plain = name.normalized(QString::NormalizationForm_KC).toLower();
        plain.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
        const QString &first = m_spellings.try_emplace(plain, name).first->second;
        if (!plain.isEmpty() && first != name)
            m_warnings.add(row.place,
                           QString("%1: %2 is not the same name as %3").arg(column, inQuotes(name), inQuotes(first)));
    }
}

QStringList TariffFolder::unreadFiles() const
{
    QStringList names;
    for (const SourceFile &file : m_unread)
        names << file.name;
    return names;
}

QString idPart(QString text)
{
    static const QRegularExpression unfit(R"(\A-|[^A-Za-z0-9_.-])");
    return text.remove('*').replace(unfit, "_");
}

} // namespace slcr
