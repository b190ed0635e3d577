#include "common/sheets/delimited_sheet.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/separator.h"
#include "common/values/ascii.h"

#include <QFileInfo>

namespace slcr {

DelimitedSheet::DelimitedSheet(const SourceFile &file, Progress progress)
    : m_name(file.name),
      m_progress(std::move(progress)),
      m_file(file.path, m_problems),
      m_size(static_cast<std::uint64_t>(QFileInfo(file.path).size()))
{
    m_unquoted.reserve(maxRowBytes + 1); // So that it never moves under a row's cells.
    fill();
    chooseSeparator();
}

// Keeps more than the longest row at hand, so that no row is ever split between two reads.
void DelimitedSheet::fill()
{
    m_text.erase(0, std::exchange(m_at, 0));
    while (!m_atEnd && m_text.size() <= 4 * maxRowBytes) {
        const QByteArray more = m_file.read();
        if (m_file.hasFailed())
            throw Refusal(m_name + ": " + m_problems.listed().first().text, "file");
        m_text += viewOf(more);
        m_done += viewOf(more).size();
        m_atEnd = more.isEmpty();
    }
    if (m_atEnd && !m_text.ends_with('\n'))
        m_text += '\n';
    if (m_progress && !m_progress(m_atEnd ? m_size : std::min(m_done, m_size), m_size))
        throw Refusal("cancelled");
}

void DelimitedSheet::chooseSeparator()
{
    std::string_view rest = m_text;
    std::string_view first = ascii::takeUntil(rest, '\n');
    if (first.starts_with('"'))
        first.remove_prefix(1);
    if (first.size() < 5 || !ascii::equalsIgnoringCase(first.substr(0, 4), "sep=")) {
        m_separator = detectSeparator(m_text);
        return;
    }
    m_separator = first[4];
    m_at = m_text.size() - rest.size();
    ++m_line;
}

const SheetRow *DelimitedSheet::next()
{
    for (;;) {
        if (!m_atEnd && m_text.size() - m_at <= maxRowBytes)
            fill();
        if (m_at == m_text.size())
            return nullptr;
        m_row.line = m_line;
        m_row.cells.clear();
        const std::string_view line = unread().substr(0, unread().find('\n'));
        if (line.size() > maxRowBytes)
            refuse("the row is longer than 64 KiB");
        if (m_separator == ' ' || line.find('"') != std::string_view::npos)
            splitQuotedRow();
        else
            splitPlainRow(line);
        ++m_line;
        if (std::ranges::any_of(m_row.cells, [](const SheetCell &cell) { return !cell.text.empty(); }))
            return &m_row;
    }
}

void DelimitedSheet::splitPlainRow(std::string_view line)
{
    m_at += line.size() + 1;
    const char separator = m_separator;
    for (std::size_t start = 0, end = 0; start <= line.size(); start = ++end) {
        while (end < line.size() && line[end] != separator)
            ++end;
        m_row.cells.emplace_back().text = ascii::trimmed({line.data() + start, end - start});
    }
}

void DelimitedSheet::splitQuotedRow()
{
    m_unquoted.clear();
    std::string_view rest = unread().substr(0, maxRowBytes + 1);
    const std::size_t size = rest.size();
    for (bool isLast = false; !isLast; rest.remove_prefix(1)) {
        m_row.cells.emplace_back().text = ascii::trimmed(takeCell(rest));
        if (rest.empty())
            refuse("the row is longer than 64 KiB");
        isLast = rest.front() == '\n';
    }
    m_at += size - rest.size();
    if (m_separator == ' ' && m_row.cells.back().text.empty())
        m_row.cells.pop_back();
}

// Leaves `rest` at the separator or line end that follows.
std::string_view DelimitedSheet::takeCell(std::string_view &rest)
{
    while (rest.starts_with(' ') || (rest.starts_with('\t') && m_separator != '\t'))
        rest.remove_prefix(1);
    if (rest.starts_with("=\"")) // How exports keep a spreadsheet from taking digits as a number.
        rest.remove_prefix(1);
    const bool isQuoted = rest.starts_with('"');
    const std::size_t start = m_unquoted.size();
    const qint64 firstLine = m_line;
    if (isQuoted)
        takeQuotedText(rest);
    std::size_t end = 0;
    while (end < rest.size() && rest[end] != m_separator && rest[end] != '\n')
        ++end;
    const std::string_view plain = rest.substr(0, end);
    rest.remove_prefix(end);
    if (!isQuoted)
        return plain;
    // Otherwise a stray quote would swallow every row up to the next quoted cell.
    if (m_line != firstLine && !ascii::trimmed(plain).empty())
        refuse("a quote is opened and not closed");
    m_unquoted += plain;
    return std::string_view(m_unquoted).substr(start);
}

void DelimitedSheet::takeQuotedText(std::string_view &rest)
{
    for (;;) {
        const std::size_t close = rest.find('"', 1);
        if (close == std::string_view::npos)
            refuse("a quote is opened and not closed within 64 KiB");
        const std::string_view text = rest.substr(1, close - 1);
        m_line += std::ranges::count(text, '\n');
        m_unquoted += text;
        rest.remove_prefix(close + 1);
        if (!rest.starts_with('"'))
            return;
        m_unquoted += '"';
    }
}

void DelimitedSheet::refuse(const QString &cause) const
{
    throw Refusal(Place{m_name, m_row.line}.toString() + ": " + cause, "file");
}

} // namespace slcr
