#pragma once

#include "common/files/problems.h"

#include <QStringList>

#include <functional>

namespace slcr {

/// The trimmed cells of a row, less empty ones at its end. The separator is the first of tab, semicolon, bar and
/// comma that stands outside quotes, or else spaces. A `#` where a word could begin starts a comment.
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
