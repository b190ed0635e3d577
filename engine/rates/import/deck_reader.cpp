#include "engine/rates/import/deck_reader.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "engine/rates/import/repeated_rates.h"
#include "engine/rates/import/row_reader.h"

#include <QJsonArray>

namespace slcr {

namespace {

constexpr std::size_t maxRefusedRows = 1'000'000;
constexpr qsizetype maxNoteLines = 100;
constexpr std::size_t previewRows = 50;

/// One pass over the rows of a surveyed file.
class DeckPass
{
public:
    DeckPass(const DeckSurvey &survey, const Progress &progress) : m_survey(survey), m_rows(survey, progress)
    {
        m_reading.columns = namesOf(survey.columns.roles);
        m_reading.warnings = survey.columns.warnings;
        // Growing costs a third of an import, while room that is never touched costs nothing.
        const auto likelyRows = static_cast<std::size_t>(std::min<qint64>(survey.fileSize() / 12, 2'000'000));
        m_reading.rates.rows.reserve(likelyRows);
        m_lines.reserve(likelyRows);
        survey.forEachRow(
            [this](const SheetRow &row) {
                take(row);
                return true;
            },
            progress);
    }

    DeckReading finish()
    {
        if (!m_notes.isEmpty()) {
            const std::size_t first = m_reading.refused.size() - static_cast<std::size_t>(m_notes.size());
            m_reading.warnings
                << QString("the text from line %1 on was taken as notes").arg(m_reading.refused[first].line);
            m_reading.refused.resize(first);
            m_reading.read -= m_notes.size();
        }
        settleRepeats(m_reading, m_lines);
        if (m_reading.read == 0)
            throw m_survey.sample().refusal(0, "there are no rows to import", "file");
        if (2 * std::ssize(m_reading.refused) > m_reading.read)
            refuseAsFailed();
        DeckLayout layout = m_survey.remembered;
        layout.fingerprint = m_survey.sample().fingerprint();
        layout.roles = m_survey.givenRoles;
        if (!m_survey.argument("sheet").isEmpty())
            layout.sheet = m_survey.sheetName();
        m_rows.finish(m_notes, layout, m_reading.warnings);
        m_reading.layout = layout.toText();
        warnOfTitleDate();
        return std::move(m_reading);
    }

private:
    void take(const SheetRow &row)
    {
        const QString reason = m_rows.read(row, m_reading.rates);
        if (!reason.isEmpty()) {
            refuse(row, reason);
            return;
        }
        ++m_reading.read;
        m_notes.clear();
        while (m_lines.size() < m_reading.rates.rows.size())
            m_lines.push_back(row.line);
        if (m_lines.size() > RateList::maxRows)
            throw m_survey.sample().refusal(row.line, "a deck holds at most 20,000,000 rates", "file");
    }

    void refuse(const SheetRow &row, const QString &reason)
    {
        const DeckSample &sample = m_survey.sample();
        if (sample.repeatsHeader(row))
            return;
        const auto hasDigit = [](const SheetCell &cell) { return std::ranges::any_of(cell.text, ascii::isDigit); };
        if (std::ranges::none_of(row.cells, hasDigit) && isDeckHeader(row))
            throw sample.refusal(
                row.line, "another table begins here, with other headings; import each from a file of its own", "file");
        const std::string_view text =
            std::ranges::max(row.cells, {}, [](const SheetCell &c) { return c.text.size(); }).text;
        if (filledCells(row) == 1 && !ascii::isDigit(text.front()) && m_notes.size() < maxNoteLines)
            m_notes << toQString(text);
        else
            m_notes.clear();
        ++m_reading.read;
        m_reading.refused.push_back({row.line, reason});
        if (m_reading.refused.size() > maxRefusedRows)
            refuseAsFailed();
    }

    [[noreturn]] void refuseAsFailed() const
    {
        const RefusedRow &first = m_reading.refused.front();
        const QString cause = QString("%1 of %2 rows fail, so none is imported; on this one, ")
                                  .arg(m_reading.refused.size())
                                  .arg(m_reading.read) +
                              first.reason + ". If the columns are not " + m_reading.columns.join(',') +
                              ", give them with columns=";
        throw m_survey.sample().refusal(first.line, cause, "columns");
    }

    void warnOfTitleDate()
    {
        const QStringList dated = m_survey.sample().titles.filter("effective", Qt::CaseInsensitive);
        if (!dated.isEmpty() && columnsWith(m_survey.columns.roles, ColumnRole::Effective).empty())
            m_reading.warnings << "the title " + inQuotes(dated.first()) + " dates no rate; effective= does";
    }

    const DeckSurvey &m_survey;
    RowReader m_rows;
    DeckReading m_reading;
    std::vector<qint64> m_lines; ///< Of each rate.
    QStringList m_notes;         ///< The last refused rows, while each is a lone text that may be a footnote.
};

DeckReading readSurveyed(const DeckSurvey &survey, const Progress &progress)
{
    if (survey.columns.problem)
        throw Refusal(*survey.columns.problem);
    return DeckPass(survey, progress).finish();
}

QStringList sureRoles(const DeckSurvey &survey, bool areDuplicatesInDoubt)
{
    ColumnRoles roles = survey.columns.roles;
    for (const DuplicateColumns &twins : survey.columns.twins) {
        if (areDuplicatesInDoubt && !survey.sample().haveSameCells(twins.first, twins.second))
            roles[twins.first] = roles[twins.second] = ColumnRole::Skip;
    }
    return namesOf(roles);
}

/// A workbook stores 0.285 as 0.28499999999999998, and shows fifteen digits.
QString shownText(const SheetRow &row, std::size_t column)
{
    const QString text = toQString(row.text(column));
    const bool isFraction = text.contains('.') && row.cells[column].isNumber;
    return isFraction ? QString::number(text.toDouble(), 'g', std::numeric_limits<double>::digits10) : text;
}

QJsonArray firstRows(const DeckSample &sample)
{
    QJsonArray rows;
    for (std::size_t at = 0; at < std::min(sample.rows.size(), previewRows); ++at) {
        QJsonArray cells;
        for (std::size_t column = 0; column < sample.columns.size(); ++column)
            cells << shownText(sample.rows[at], column);
        rows << QJsonObject{{"line", sample.rows[at].line}, {"cells", cells}};
    }
    return rows;
}

} // namespace

DeckReading readDeck(const SourceFile &file, const DeckOptions &options, const Progress &progress)
{
    return readSurveyed(DeckSurvey(file, options), progress);
}

QJsonObject previewDeck(const SourceFile &file, const DeckOptions &options)
{
    const DeckSurvey survey(file, options);
    const DeckSample &sample = survey.sample();
    QJsonArray headings;
    for (const SampleColumn &column : sample.columns)
        headings << column.title;
    QJsonObject preview{{"sheets", QJsonArray::fromStringList(survey.sheetNames())},
                        {"sheet", survey.sheetName()},
                        {"header-line", sample.headerLine},
                        {"headings", headings},
                        {"rows", firstRows(sample)}};
    try {
        readSurveyed(survey, {});
    } catch (const Refusal &refusal) {
        preview.insert("problem", refusal.message());
        preview.insert("field", refusal.field());
    }
    const bool areDuplicatesInDoubt = preview.contains("problem") && survey.givenRoles.empty();
    preview.insert("columns", QJsonArray::fromStringList(sureRoles(survey, areDuplicatesInDoubt)));
    return preview;
}

} // namespace slcr
