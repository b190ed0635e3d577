#pragma once

#include "common/files/text_file.h"
#include "common/sheets/row_splitter.h"
#include "common/sheets/sheet.h"

#include <string>

namespace slcr {

/// Streams delimited text. Cells point into the text that was read, unless their row has quotes to undo.
class DelimitedSheet : public Sheet
{
public:
    static constexpr std::size_t maxRowBytes = 64 * 1024;

    DelimitedSheet(const SourceFile &file, Progress progress);

    const SheetRow *next() override;

private:
    std::string_view unread() const { return std::string_view(m_text).substr(m_at); }
    void fill();
    void chooseSeparator();
    [[noreturn]] void refuse(RowSplitter::End end, std::string_view text) const;

    QString m_name;
    Progress m_progress;
    Problems m_problems;
    TextFile m_file;
    std::uint64_t m_size;
    std::uint64_t m_done = 0;
    std::string m_text;
    std::size_t m_at = 0;
    bool m_atEnd = false;
    RowSplitter m_splitter{','};
    qint64 m_line = 1;
    SheetRow m_row;
};

} // namespace slcr
