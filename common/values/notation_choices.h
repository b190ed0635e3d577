#pragma once

#include "common/values/enum_names.h"

#include <cstdint>

// How an imported file writes its dates and amounts.
namespace slcr {

/// The value is its place among the readings of a date.
enum class DateOrder : std::uint8_t { Mdy = 0, Dmy = 1, Ymd = 2 };

constexpr const char *spellingOf(DateOrder value)
{
    // clang-format off
    switch (value) {
    case DateOrder::Mdy: return "mdy";
    case DateOrder::Dmy: return "dmy";
    case DateOrder::Ymd: return "ymd";
    }
    // clang-format on
    return nullptr;
}

enum class DecimalMark : std::uint8_t { None, Point, Comma };

constexpr const char *spellingOf(DecimalMark value)
{
    // clang-format off
    switch (value) {
    case DecimalMark::None: return "";
    case DecimalMark::Point: return "point";
    case DecimalMark::Comma: return "comma";
    }
    // clang-format on
    return nullptr;
}

} // namespace slcr
