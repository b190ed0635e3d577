#pragma once

#include "common/sheets/sheet.h"
#include "engine/routing/index/ported_numbers.h"

namespace slcr {

/// Where a file of ported numbers has what.
struct PortedColumns {
    static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();

    std::size_t number = absent;
    std::size_t lrn = absent;
    std::size_t action = absent;
    /// Titles and the header end on this line; 0 if there are none.
    qint64 headerLine = 0;

    /// As the columns argument takes them.
    QString toString() const;
};

/// From the `columns` argument, or else the header, or else the first rows. Throws a Refusal if they are in doubt.
PortedColumns findPortedColumns(const SourceFile &file, const QString &given);

/// A cell's number as it is written, less what spreadsheets add. Empty if it has none.
DialledNumber numberInCell(std::string_view text);
/// The same, or else hexadecimal digits with a decimal one among them, so that no word passes for a number.
DialledNumber routingNumberInCell(std::string_view text);

} // namespace slcr
