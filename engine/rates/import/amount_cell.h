#pragma once

#include "common/sheets/sheet.h"
#include "common/values/currency.h"
#include "common/values/money.h"
#include "common/values/notation_choices.h"

namespace slcr {

/// A cell that should hold money.
struct Amount {
    enum class Kind : std::uint8_t { Empty, Value, Negative, Unreadable };

    Kind kind = Kind::Empty;
    DecimalMark mark = DecimalMark::None;
    /// As in 1,234: the mark, read here as a decimal one, may instead set off thousands.
    bool isAmbiguous = false;
    std::optional<Currency> currency = {};
    Money money = {};
};

/// Takes either decimal mark, thousands marks, an exponent, and a currency before or after.
Amount readAmount(const SheetCell &cell);

} // namespace slcr
