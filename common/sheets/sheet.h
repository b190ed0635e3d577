#pragma once

#include "common/values/progress.h"

#include <QStringList>

#include <memory>
#include <string_view>
#include <vector>

namespace slcr {

/// A file that a console sent: where it lies, and what its sender calls it.
struct SourceFile {
    QString path;
    QString name;
};

struct SheetCell {
    std::string_view text; ///< UTF-8, trimmed, with any quoting undone.
    /// A workbook stored it as a number, so a point in it is a decimal point.
    bool isNumber = false;
    /// How a workbook shows the number, such as "0.000 [$EUR]". One shown as a date is given as ISO 8601 text.
    std::string_view format = {};
};

struct SheetRow {
    qint64 line = 0; ///< Where the row begins, from 1.
    std::vector<SheetCell> cells;

    /// Empty past the last cell.
    std::string_view text(std::size_t column) const { return column < cells.size() ? cells[column].text : ""; }
};

/// The rows of delimited text, in any separator and encoding, or of one sheet of an xlsx workbook.
/// Whatever cannot be read is a Refusal that names the file and the place.
class Sheet
{
public:
    /// A workbook's first visible sheet.
    static std::unique_ptr<Sheet> open(const SourceFile &file, const Progress &progress = {});

    Sheet() = default;
    virtual ~Sheet() = default;
    Q_DISABLE_COPY_MOVE(Sheet)

    /// The next row that is not blank, valid until the next call; null at the end.
    virtual const SheetRow *next() = 0;
};

/// The sheets of a file. Delimited text is one sheet with no name.
class SheetSet
{
public:
    struct Tab {
        QString name;
        bool isHidden = false;
    };

    static std::unique_ptr<SheetSet> open(const SourceFile &file);

    SheetSet() = default;
    virtual ~SheetSet() = default;
    Q_DISABLE_COPY_MOVE(SheetSet)

    /// There is at least one.
    virtual std::vector<Tab> tabs() const = 0;
    /// Starts at the first row each time. The sheet may outlive the book.
    virtual std::unique_ptr<Sheet> sheet(std::size_t index, const Progress &progress = {}) const = 0;
    /// Its serial dates count from 1904, not from 1900.
    virtual bool countsFrom1904() const { return false; }
};

} // namespace slcr
