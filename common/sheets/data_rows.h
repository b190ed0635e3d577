#pragma once

#include "common/files/problems.h"

#include <QStringList>

#include <functional>

namespace slcr {

/// The first of tab, semicolon, bar and comma that stands outside quotes; or else a space.
QChar separatorOf(QStringView line);
/// Text that begins with #, unless it is a spreadsheet's error value: passing over one would lose its row.
bool isComment(QStringView text);
/// Undoes 1303.0 and 1.303E+03. An exponent that stands for digits which were rounded away is left, to be refused.
QString plainNumber(const QString &cell);

/// The trimmed cells of a row, less empty ones at its end. A comment may begin wherever a word could.
QStringList splitRow(QStringView line);

struct RowLayout {
    struct Column {
        QString name;
        /// A regular expression for the column's heading, which is lower-cased and reduced to letters first.
        QString heading;
    };
    QList<Column> columns;
    /// Cells from here on may be left out.
    qsizetype requiredCells;
};

/// Calls `onRow` with each data row's cells, in the layout's order. A Refusal from it becomes an error on that line.
/// Blank rows, comments, titles and headers are passed over; a header that names every column sets their order.
void readRows(const QString &path, const RowLayout &layout, Problems &problems,
              const std::function<void(const QStringList &cells, const Place &place)> &onRow);

} // namespace slcr
