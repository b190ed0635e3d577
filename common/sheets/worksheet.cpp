#include "common/sheets/worksheet.h"

#include "common/values/ascii.h"

namespace slcr {

namespace {

/// From 1 for "A7"; 0 if there are no letters.
std::size_t columnOfReference(QStringView reference)
{
    std::size_t column = 0;
    for (const QChar letter : reference.left(4)) {
        if (ascii::isLetter(letter.toLatin1()))
            column = column * 26 + static_cast<std::size_t>(ascii::lower(letter.toLatin1()) - 'a' + 1);
    }
    return column;
}

} // namespace

Worksheet::Worksheet(const SourceFile &file, const QString &path, std::shared_ptr<const WorkbookTables> tables,
                     const Progress &progress)
    : m_part(file, path, WorkbookPart::maxSheetBytes, progress), m_tables(std::move(tables))
{}

const SheetRow *Worksheet::next()
{
    while (!m_atEnd && m_part.nextBelow(0)) {
        if (!m_part.is(u"row") || m_part.depth() != 3)
            continue;
        readRow();
        if (!m_row.cells.empty())
            return &m_row;
    }
    m_atEnd = true;
    return nullptr;
}

void Worksheet::readRow()
{
    const qint64 line = m_part.attribute(u"r").toInt();
    m_row.line = line > 0 ? line : m_row.line + 1;
    m_row.cells.clear();
    m_nextColumn = 0;
    m_rowBytes = 0;
    for (const int depth = m_part.depth(); m_part.nextBelow(depth);) {
        if (m_part.is(u"c"))
            readCell();
    }
}

void Worksheet::readCell()
{
    const QXmlStreamAttributes attributes = m_part.attributes();
    const QStringView type = attributes.value(QLatin1String("t"));
    const std::size_t style = attributes.value(QLatin1String("s")).toUInt();
    const std::size_t named = columnOfReference(attributes.value(QLatin1String("r")));
    const std::size_t column = named > 0 ? named - 1 : m_nextColumn;
    if (column >= maxColumns)
        m_part.refuse(QString("has more than %1 columns in row %2").arg(maxColumns).arg(m_row.line));
    if (column < m_nextColumn)
        m_part.refuse(QString("has a cell out of place in row %1").arg(m_row.line));
    m_nextColumn = column + 1;
    m_texts.resize(std::max(m_texts.size(), m_nextColumn));
    std::string &text = m_texts[column];
    std::string().swap(text);
    for (const int depth = m_part.depth(); m_part.nextBelow(depth);) {
        if (m_part.is(u"v"))
            m_part.appendText(text);
        else if (m_part.is(u"is"))
            m_part.appendRichText(text);
    }
    if (text.empty())
        return;
    const std::string_view shared = type == u"s" ? sharedString(text) : std::string_view();
    m_rowBytes += text.size() + shared.size();
    if (m_rowBytes > maxRowBytes)
        m_part.refuse(QString("has more than 1 MiB in row %1").arg(m_row.line));

    SheetCell cell{.text = {}, .isNumber = type.isEmpty() || type == u"n"};
    if (cell.isNumber && style < m_tables->formats.size()) {
        cell.format = m_tables->formats[style].code();
        cell.isNumber = m_tables->formats[style].apply(text, m_tables->countsFrom1904);
    } else if (type == u"b") {
        text = text == "1" ? "TRUE" : "FALSE";
    }
    cell.text = ascii::trimmed(type == u"s" ? shared : std::string_view(text));
    if (cell.text.empty())
        return;
    m_row.cells.resize(column);
    m_row.cells.push_back(cell);
}

std::string_view Worksheet::sharedString(std::string_view index) const
{
    const std::vector<std::uint32_t> &starts = m_tables->stringStarts;
    const auto at = ascii::toNumber<std::size_t>(ascii::trimmed(index));
    if (!at || *at >= starts.size() - 1)
        m_part.refuse(QString("refers to a missing text in row %1").arg(m_row.line));
    return std::string_view(m_tables->strings).substr(starts[*at], starts[*at + 1] - starts[*at]);
}

} // namespace slcr
