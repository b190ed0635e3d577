#pragma once

#include "common/sheets/workbook.h"
#include "common/sheets/workbook_part.h"

#include <deque>

namespace slcr {

/// Streams one sheet of a workbook. A formula's cell holds its stored result.
class Worksheet : public Sheet
{
public:
    static constexpr std::size_t maxColumns = 16'384;
    static constexpr std::size_t maxRowBytes = 1024 * 1024;

    Worksheet(const SourceFile &file, const QString &path, std::shared_ptr<const WorkbookTables> tables,
              const Progress &progress);

    const SheetRow *next() override;

private:
    void readRow();
    void readCell();
    std::string_view sharedString(std::string_view index) const;

    WorkbookPart m_part;
    std::shared_ptr<const WorkbookTables> m_tables;
    bool m_atEnd = false;
    std::size_t m_nextColumn = 0;
    std::size_t m_rowBytes = 0;
    std::deque<std::string> m_texts; ///< By column. A deque, so that growing moves none.
    SheetRow m_row;
};

} // namespace slcr
