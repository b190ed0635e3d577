#pragma once

#include "common/files/problems.h"

#include <QStringList>

#include <functional>

namespace slcr {

/// The cells of a data file's row, less empty ones at its end. People edit these files, so each row may have its own
/// separator, and a comment may begin wherever a word could.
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
