#pragma once

#include "common/sheets/sheet.h"
#include "common/values/ascii.h"

#include <QStringList>

#include <string>
#include <string_view>
#include <vector>

namespace slcr {

/// The one place where delimited text is split into cells and its quotes are undone. It follows RFC 4180, and also
/// takes padding around a cell, text after a closing quote, and ="0123".
class RowSplitter
{
public:
    /// What a pair of quotes means in a cell that does not begin with one.
    enum class InnerQuotes { AreText, HideSeparators };

    enum class End {
        LineEnd,
        TextEnd,
        OpenQuote, ///< The last cell holds the rest of the text.
        /// A quote closes on a later line, and text follows it. So it probably belongs to another row.
        StrayQuote
    };

    struct Extent {
        End end;
        std::size_t bytes; ///< With the line end.
        qint64 lines;
    };

    /// A space stands for any run of spaces.
    explicit RowSplitter(char separator, InnerQuotes innerQuotes = InnerQuotes::AreText)
        : m_separator(separator), m_innerQuotes(innerQuotes)
    {}

    /// Splits the first row of `text`. The cells point into it or into the splitter, until the next call.
    Extent split(std::string_view text, std::vector<SheetCell> &cells);

private:
    Extent splitQuoted(std::string_view text, std::vector<SheetCell> &cells);
    std::string_view takeCell(std::string_view &rest, Extent &extent);
    void takeQuotedText(std::string_view &rest, Extent &extent);
    std::string_view takePlainText(std::string_view &rest) const;
    std::size_t cellEnd(std::string_view text, std::size_t from) const;

    char m_separator;
    InnerQuotes m_innerQuotes;
    std::string m_unquoted;
};

// Inline, since nearly every row of a large import has no quotes and ends here.
[[gnu::always_inline]] inline RowSplitter::Extent RowSplitter::split(std::string_view text,
                                                                     std::vector<SheetCell> &cells)
{
    cells.clear();
    const std::string_view line = text.substr(0, text.find('\n'));
    const char separator = m_separator;
    if (separator == ' ' || line.find('"') != std::string_view::npos)
        return splitQuoted(text, cells);
    for (std::size_t start = 0, end = 0; start <= line.size(); start = ++end) {
        while (end < line.size() && line[end] != separator)
            ++end;
        cells.emplace_back().text = ascii::trimmed({line.data() + start, end - start});
    }
    return line.size() < text.size() ? Extent{End::LineEnd, line.size() + 1, 1} : Extent{End::TextEnd, line.size(), 1};
}

struct SplitLine {
    QStringList cells;
    bool hasOpenQuote = false;
};

/// For a file that is read line by line, where a cell cannot go on to the next.
SplitLine splitLine(std::string_view line, char separator,
                    RowSplitter::InnerQuotes innerQuotes = RowSplitter::InnerQuotes::AreText);

} // namespace slcr
