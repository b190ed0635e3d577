#pragma once

#include "common/sheets/cell_format.h"
#include "common/sheets/sheet.h"

namespace slcr {

/// What the cells of all sheets refer to.
struct WorkbookTables {
    std::string strings; ///< End to end.
    std::vector<std::uint32_t> stringStarts{0};
    std::vector<CellFormat> formats; ///< By style.
    bool countsFrom1904 = false;
};

/// An xlsx file.
class Workbook : public SheetSet
{
public:
    static constexpr std::size_t maxSheets = 1000;

    explicit Workbook(SourceFile file);

    std::vector<Tab> tabs() const override { return m_tabs; }
    std::unique_ptr<Sheet> sheet(std::size_t index, const Progress &progress) const override;
    bool countsFrom1904() const override { return m_tables->countsFrom1904; }

private:
    void readStrings(const QString &path);
    void readStyles(const QString &path);

    SourceFile m_file;
    std::vector<Tab> m_tabs;
    QStringList m_sheetPaths;
    std::shared_ptr<WorkbookTables> m_tables = std::make_shared<WorkbookTables>();
};

} // namespace slcr
