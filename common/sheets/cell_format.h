#pragma once

#include "common/values/timestamp.h"

#include <optional>
#include <string>

namespace slcr {

/// The wall-clock time, to the second, of a spreadsheet's count of days. Nothing if it is out of range.
std::optional<Timestamp> serialTime(std::string_view days, bool countsFrom1904);

/// As much of a workbook's number format as changes what a cell means.
class CellFormat
{
public:
    CellFormat() = default;
    /// `code` is empty for a built-in format.
    CellFormat(int id, std::string code);

    std::string_view code() const { return m_code; }
    /// Turns a date into ISO 8601, and restores leading zeros. False if the text is no longer a number.
    bool apply(std::string &number, bool countsFrom1904) const;

private:
    std::string m_code;
    bool m_isDate = false;
    std::size_t m_width = 0;
};

} // namespace slcr
