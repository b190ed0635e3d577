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
        m_splitter = RowSplitter(detectSeparator(m_text));
        return;
    }
    m_splitter = RowSplitter(first[4]);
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
        const std::string_view text = unread().substr(0, maxRowBytes + 1);
        const RowSplitter::Extent extent = m_splitter.split(text, m_row.cells);
        if (extent.end != RowSplitter::End::LineEnd)
            refuse(extent.end, text);
        m_at += extent.bytes;
        m_line += extent.lines;
        if (std::ranges::any_of(m_row.cells, [](const SheetCell &cell) { return !cell.text.empty(); }))
            return &m_row;
    }
}

void DelimitedSheet::refuse(RowSplitter::End end, std::string_view text) const
{
    const char *cause = "the row is longer than 64 KiB";
    if (end == RowSplitter::End::StrayQuote)
        cause = "a quote is opened and not closed";
    else if (end == RowSplitter::End::OpenQuote && text.find('\n') != std::string_view::npos)
        cause = "a quote is opened and not closed within 64 KiB";
    throw Refusal(Place{m_name, m_row.line}.toString() + ": " + cause, "file");
}

} // namespace slcr
