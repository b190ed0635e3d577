#include "common/sheets/data_rows.h"

#include "common/files/line_file.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/cell_text.h"
#include "common/sheets/row_splitter.h"
#include "common/sheets/separator.h"
#include "common/values/ascii.h"

#include <QRegularExpression>

namespace slcr {

namespace {

constexpr qsizetype maxTitleRows = 20;

QStringView withoutComment(QStringView line)
{
    bool quoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        quoted ^= line[i] == u'"';
        if (!quoted && (i == 0 || line[i - 1].isSpace()) && isComment(line.sliced(i)))
            return line.first(i);
    }
    return line;
}

/// Spreadsheets keep digits as text by writing ="0123" or '0123. No name or number holds a quote.
QString plainCell(QStringView cell)
{
    if (cell.startsWith(u'=') || cell.startsWith(u'\''))
        cell = cell.sliced(1);
    return plainNumber(cell.toString().remove(u'"').trimmed());
}

/// Where each of the layout's columns stands, if `cells` names them all.
QList<qsizetype> headerOrder(const QStringList &cells, const RowLayout &layout)
{
    static const QRegularExpression nonLetters("[^a-z]");
    QStringList headings;
    for (const QString &cell : cells)
        headings << cell.toLower().remove(nonLetters);
    QList<qsizetype> order;
    for (const RowLayout::Column &column : layout.columns) {
        const qsizetype position = headings.indexOf(QRegularExpression(column.heading));
        if (position < 0 || order.contains(position))
            return {};
        order << position;
    }
    return order;
}

bool holdsData(const QString &cell)
{
    static const QRegularExpression data(R"(^(\+?[\d.,% -]*\d[\d.,% -]*|default)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return data.match(cell).hasMatch();
}

/// Follows the titles and the header at the top of a file.
class RowReader
{
public:
    RowReader(const RowLayout &layout, Problems &problems) : m_layout(layout), m_problems(problems) {}

    /// The cells in the layout's order; empty if the row holds no data.
    QStringList dataCells(const QStringList &cells, const Place &place)
    {
        if (cells == m_header || (!m_inData && passOverHeading(cells, place)))
            return {};
        m_inData = true;
        const qsizetype width = m_order.isEmpty() ? m_layout.columns.size() : m_header.size();
        if (cells.size() > width || (m_order.isEmpty() && cells.size() < m_layout.requiredCells)) {
            QStringList names;
            for (const RowLayout::Column &column : m_layout.columns)
                names << column.name;
            throw Refusal(QString("the row has %1 values; expected %2").arg(cells.size()).arg(names.join(", ")));
        }
        QStringList ordered;
        for (qsizetype column = 0; column < m_layout.columns.size(); ++column)
            ordered << cells.value(m_order.value(column, column));
        return ordered;
    }

    void finish(const Place &place)
    {
        if (!m_inData && m_order.isEmpty() && m_titles > 1)
            m_problems.error({place.file, 0}, "no row holds data; expected a number in each row");
        else if (!m_inData)
            m_problems.warning({place.file, 0}, "the file has no rows of data");
    }

private:
    bool passOverHeading(const QStringList &cells, const Place &place)
    {
        if (const QList<qsizetype> order = headerOrder(cells, m_layout); !order.isEmpty()) {
            m_order = order;
            m_header = cells;
            return true;
        }
        const bool isWide = cells.size() >= m_layout.requiredCells && cells.size() <= m_layout.columns.size();
        const bool hasData = std::ranges::any_of(cells, holdsData);
        const bool isTitle = !hasData || (!isWide && !holdsData(cells.first()) && !holdsData(cells.value(1)));
        if (!m_order.isEmpty() || !isTitle || ++m_titles > maxTitleRows)
            return false;
        if (isWide) {
            m_header = cells;
            m_problems.warning(place, "the row holds no number, so it is taken as a header; columns are read in "
                                      "their standard order");
        }
        return true;
    }

    const RowLayout &m_layout;
    Problems &m_problems;
    QStringList m_header;
    QList<qsizetype> m_order;
    qsizetype m_titles = 0;
    bool m_inData = false;
};

} // namespace

QStringList splitRow(QStringView line)
{
    const QByteArray text = withoutComment(line).toUtf8();
    const char separator = separatorOfLine(ascii::trimmed(viewOf(text))).value_or(' ');
    QStringList cells = splitLine(viewOf(text), separator, RowSplitter::InnerQuotes::HideSeparators).cells;
    for (QString &cell : cells)
        cell = plainCell(cell);
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    return cells;
}

void readRows(const QString &path, const RowLayout &layout, Problems &problems,
              const std::function<void(const QStringList &, const Place &)> &onRow)
{
    LineFile file(path, problems);
    RowReader reader(layout, problems);
    while (file.next()) {
        const QStringList cells = splitRow(toQString(file.line()));
        if (cells.isEmpty() || isComment(cells.first()))
            continue;
        try {
            if (const QStringList data = reader.dataCells(cells, file.place()); !data.isEmpty())
                onRow(data, file.place());
        } catch (const Refusal &refusal) {
            problems.error(file.place(), refusal.message());
        }
    }
    if (!file.hasFailed())
        reader.finish(file.place());
}

} // namespace slcr
