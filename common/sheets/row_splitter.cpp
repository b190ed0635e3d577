#include "common/sheets/row_splitter.h"

#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"

#include <algorithm>

namespace slcr {

RowSplitter::Extent RowSplitter::splitQuoted(std::string_view text, std::vector<SheetCell> &cells)
{
    m_unquoted.clear();
    if (m_unquoted.capacity() < text.size())
        m_unquoted.reserve(text.size()); // So that it never moves under the cells.
    Extent extent{End::TextEnd, 0, 1};
    std::string_view rest = text;
    while (extent.end == End::TextEnd) {
        cells.emplace_back().text = ascii::trimmed(takeCell(rest, extent));
        if (rest.empty() || extent.end != End::TextEnd)
            break;
        if (rest.front() == '\n')
            extent.end = End::LineEnd;
        rest.remove_prefix(1);
    }
    if (m_separator == ' ' && cells.back().text.empty())
        cells.pop_back();
    extent.bytes = text.size() - rest.size();
    return extent;
}

// Leaves `rest` at the separator or line end that follows.
std::string_view RowSplitter::takeCell(std::string_view &rest, Extent &extent)
{
    while (rest.starts_with(' ') || (rest.starts_with('\t') && m_separator != '\t'))
        rest.remove_prefix(1);
    if (rest.starts_with("=\"")) // How exports keep a spreadsheet from taking digits as a number.
        rest.remove_prefix(1);
    if (!rest.starts_with('"'))
        return takePlainText(rest);
    const std::size_t start = m_unquoted.size();
    const qint64 linesBefore = extent.lines;
    takeQuotedText(rest, extent);
    const std::string_view after = takePlainText(rest);
    // Otherwise a stray quote would swallow every row up to the next quoted cell.
    if (extent.lines != linesBefore && !ascii::trimmed(after).empty())
        extent.end = End::StrayQuote;
    if (!after.empty())
        m_unquoted += after;
    return std::string_view(m_unquoted).substr(start);
}

void RowSplitter::takeQuotedText(std::string_view &rest, Extent &extent)
{
    for (;;) {
        const std::size_t close = rest.find('"', 1);
        if (close == std::string_view::npos) {
            m_unquoted += rest.substr(1);
            rest.remove_prefix(rest.size());
            extent.end = End::OpenQuote;
            return;
        }
        const std::string_view text = rest.substr(1, close - 1);
        extent.lines += std::ranges::count(text, '\n');
        m_unquoted += text;
        rest.remove_prefix(close + 1);
        if (!rest.starts_with('"'))
            return;
        m_unquoted += '"';
    }
}

std::string_view RowSplitter::takePlainText(std::string_view &rest) const
{
    std::size_t end = cellEnd(rest, 0);
    for (std::size_t at = 0; m_innerQuotes == InnerQuotes::HideSeparators && at < end; ++at) {
        const std::size_t close = rest[at] == '"' ? rest.find_first_of("\"\n", at + 1) : std::string_view::npos;
        if (close != std::string_view::npos && rest[close] == '"') {
            at = close;
            end = cellEnd(rest, std::max(end, close));
        }
    }
    const std::string_view text = rest.substr(0, end);
    rest.remove_prefix(end);
    return text;
}

std::size_t RowSplitter::cellEnd(std::string_view text, std::size_t from) const
{
    while (from < text.size() && text[from] != m_separator && text[from] != '\n')
        ++from;
    return from;
}

SplitLine splitLine(std::string_view line, char separator, RowSplitter::InnerQuotes innerQuotes)
{
    RowSplitter splitter(separator, innerQuotes);
    std::vector<SheetCell> cells;
    SplitLine result;
    result.hasOpenQuote = splitter.split(line, cells).end == RowSplitter::End::OpenQuote;
    for (const SheetCell &cell : cells)
        result.cells << toQString(cell.text).trimmed();
    return result;
}

} // namespace slcr
