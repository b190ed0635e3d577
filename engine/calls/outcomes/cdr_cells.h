#pragma once

#include "engine/calls/outcomes/cdr_layout.h"
#include "engine/rates/import/date_cell.h"

#include <QTimeZone>

namespace slcr {

/// Reads the values of a CDR's cells. Each gives nothing for an empty cell, and throws a Refusal for a bad one.
class CdrCells
{
public:
    /// `arguments` are those of `import cdrs`. Throws a Refusal for an unknown zone.
    CdrCells(const CdrLayout &layout, const Record &arguments);

    /// The Refusal for a date whose order is open has the field "date-order".
    std::optional<Timestamp> time(const SheetRow &row, CdrRole role) const;
    std::optional<double> amount(const SheetRow &row, CdrRole role) const;
    /// Also takes 1:30, 0:01:30 and 90s.
    std::optional<double> seconds(const SheetRow &row, CdrRole role) const;
    /// From a word such as ANSWERED or BUSY, or a SIP status. Any other word gives nothing.
    std::optional<bool> isAnswered(const SheetRow &row, CdrRole role) const;

private:
    std::chrono::sys_days dayOf(const WrittenDate &date, std::string_view text) const;
    bool hasDecimalComma(const SheetRow &row) const;

    const CdrLayout &m_layout;
    std::optional<DateOrder> m_order;
    QTimeZone m_zone;
};

} // namespace slcr
