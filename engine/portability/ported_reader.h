#pragma once

#include "common/sheets/sheet.h"
#include "common/values/numbering_plan.h"
#include "engine/routing/index/ported_numbers.h"

namespace slcr {

/// The rows of a file of ported numbers.
struct PortedReading {
    static constexpr qint64 maxRows = 500'000'000;
    static constexpr qint64 maxRefused = 1'000'000;
    static constexpr std::size_t maxRefusedListed = 100'000;

    struct RefusedRow {
        qint64 line;
        QString reason;
    };

    /// Each is a sorted stretch of the file, packed so that even a file in no order needs little memory.
    /// An entry with no LRN removes its number.
    std::vector<PortedFile> runs;
    qint64 read = 0;
    qint64 refused = 0;
    std::vector<RefusedRow> refusedRows;
    QString columns;
};

/// Throws a Refusal if the file as a whole cannot be used.
PortedReading readPortedNumbers(const SourceFile &file, const QString &columns, const NumberingPlan &numbering,
                                const Progress &progress);

} // namespace slcr
