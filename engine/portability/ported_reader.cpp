#include "engine/portability/ported_reader.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/cell_text.h"
#include "common/values/ascii.h"
#include "engine/portability/ported_builder.h"
#include "engine/portability/ported_columns.h"
#include "engine/routing/index/ported_numbers.h"

namespace slcr {

namespace {

constexpr std::size_t rowsPerRun = 2'000'000;

constexpr std::string_view removingActions[] = {"d",       "del",        "delete",       "deleted", "remove",
                                                "removed", "disconnect", "disconnected", "disc"};
constexpr std::string_view settingActions[] = {
    "a",      "add",      "added", "activate", "active", "create",  "new",     "i",    "insert", "m",
    "modify", "modified", "u",     "update",   "change", "changed", "updated", "port", "ported"};

class PortedReader
{
public:
    PortedReader(SourceFile file, const QString &columns, NumberingPlan numbering)
        : m_file(std::move(file)),
          m_columns(findPortedColumns(m_file, columns)),
          m_numbering(std::move(numbering)),
          m_isWorkbook(!SheetSet::open(m_file)->tabs().front().name.isEmpty())
    {}

    PortedReading read(const Progress &progress) &&
    {
        const std::unique_ptr<Sheet> sheet = Sheet::open(m_file, progress);
        std::string heading;
        while (const SheetRow *row = sheet->next()) {
            // Files that were joined together repeat their header.
            if (row->line == m_columns.headerLine)
                heading = row->text(m_columns.number);
            const bool isHeader = !heading.empty() && row->text(m_columns.number) == heading;
            const bool isRemark = row->text(0).starts_with('#') && isComment(toQString(row->text(0)));
            if (row->line > m_columns.headerLine && !isHeader && !isRemark)
                take(*row);
        }
        if (m_reading.read == 0)
            throw Refusal(m_file.name + ": no row holds a telephone number", "file");
        if (m_reading.refused * 2 > m_reading.read)
            refuseForBadRows();
        endRun();
        m_reading.columns = m_columns.toString();
        return std::move(m_reading);
    }

private:
    struct Row {
        WholeNumber number;
        WholeNumber lrn;
    };

    void take(const SheetRow &row)
    {
        if (++m_reading.read > PortedReading::maxRows)
            throw Refusal(QString("%1: a file may have at most %2 rows").arg(m_file.name).arg(PortedReading::maxRows),
                          "file");
        try {
            m_rows.push_back({numberOf(row), lrnOf(row)});
        } catch (const Refusal &refusal) {
            if (m_reading.refusedRows.size() < PortedReading::maxRefusedListed)
                m_reading.refusedRows.push_back({row.line, refusal.message()});
            if (++m_reading.refused > PortedReading::maxRefused)
                refuseForBadRows();
        }
        if (m_rows.size() == rowsPerRun)
            endRun();
    }

    WholeNumber numberOf(const SheetRow &row) const
    {
        const std::string_view text = row.text(m_columns.number);
        const DialledNumber written = numberInCell(text);
        const Digits digits = m_numbering.withCountry(written);
        const std::string_view national = m_numbering.withoutOwnCountry(digits.view());
        const bool isWhole = national.size() < digits.size()
                                 ? m_numbering.readNational(national).isWhole() &&
                                       m_numbering.read(written).size() >= Number::shortestWhole
                                 : digits.size() >= Number::shortestWhole;
        const WholeNumber number = isWhole ? wholeNumberOf(digits.view()) : noNumber;
        if (number == noNumber)
            throw Refusal(QString("number: %1 is not a whole telephone number of at most 15 digits")
                              .arg(inQuotes(toQString(text))));
        return number;
    }

    WholeNumber lrnOf(const SheetRow &row) const
    {
        const std::string_view action = row.text(m_columns.action);
        if (!action.empty() && ascii::isAmong(action, removingActions))
            return noNumber;
        if (!action.empty() && !ascii::isAmong(action, settingActions))
            throw Refusal(QString("action: %1 is unknown; expected add, change, delete or disconnect")
                              .arg(inQuotes(toQString(action))));
        const std::string_view text = row.text(m_columns.lrn);
        if (text.empty()) {
            // A row that was cut short must not remove its number. Only workbooks leave empty cells out.
            const bool hasCell =
                m_isWorkbook ? m_columns.lrn != PortedColumns::absent : m_columns.lrn < row.cells.size();
            if (!action.empty() || !hasCell)
                throw Refusal("lrn: it is missing");
            return noNumber;
        }
        const DialledNumber written = routingNumberInCell(text);
        const WholeNumber lrn = storedRoutingNumberOf(m_numbering.routingWithCountry(written).view());
        if (lrn == noNumber || written.digits.view().find_first_not_of('0') == std::string_view::npos)
            throw Refusal(
                QString("lrn: %1 is not a routing number of at most 15 digits").arg(inQuotes(toQString(text))));
        return lrn;
    }

    void endRun()
    {
        if (!std::ranges::is_sorted(m_rows, {}, &Row::number))
            std::ranges::stable_sort(m_rows, {}, &Row::number);
        PortedBuilder run;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            if (i + 1 == m_rows.size() || m_rows[i + 1].number != m_rows[i].number)
                run.add(m_rows[i].number, {m_rows[i].lrn});
        }
        const auto bytes = std::make_shared<const std::string>(std::move(run).finish());
        m_reading.runs.emplace_back(*bytes, bytes);
        m_rows.clear();
    }

    [[noreturn]] void refuseForBadRows() const
    {
        const PortedReading::RefusedRow &first = m_reading.refusedRows.front();
        throw Refusal(QString("%1: %2 of %3 rows cannot be used with columns=%4, so none is; on line %5, %6")
                          .arg(m_file.name, QString::number(m_reading.refused), QString::number(m_reading.read),
                               m_columns.toString(), QString::number(first.line), first.reason),
                      "file");
    }

    SourceFile m_file;
    PortedColumns m_columns;
    NumberingPlan m_numbering;
    bool m_isWorkbook;
    std::vector<Row> m_rows;
    PortedReading m_reading;
};

} // namespace

PortedReading readPortedNumbers(const SourceFile &file, const QString &columns, const NumberingPlan &numbering,
                                const Progress &progress)
{
    return PortedReader(file, columns, numbering).read(progress);
}

} // namespace slcr
