#pragma once

#include "common/values/notation_choices.h"
#include "common/values/timestamp.h"

#include <array>
#include <optional>

namespace slcr {

/// A cell that holds a date, and perhaps a time.
struct WrittenDate {
    /// The day under each DateOrder, where that order gives one. At least one does.
    std::array<std::optional<std::chrono::sys_days>, enumerators<DateOrder>.size()> days;
    /// False if the year comes first or the month is a word.
    bool needsOrder = false;
    /// As in 25-03-24. With other marks, a short year is taken to come first only if `date-order` says so.
    bool suggestsYearFirst = false;
    std::optional<std::chrono::microseconds> timeOfDay;
    std::optional<std::chrono::minutes> offset;

    std::optional<std::chrono::sys_days> day(DateOrder order) const { return days[static_cast<std::size_t>(order)]; }
};

/// Takes ISO 8601, numbers in any order, English month names, serial dates and Unix times.
std::optional<WrittenDate> readDate(std::string_view text, bool countsFrom1904);

/// An empty cell, or a word such as "immediate" or "n/a".
bool meansNoDate(std::string_view text);

} // namespace slcr
