#pragma once

#include "engine/rates/import/column_role.h"

namespace slcr {

/// In the order that the parts of a prefix are joined.
enum class PrefixPart : std::uint8_t { Country, Whole, Area, Npa, Nxx, Block };

/// What a column's heading suggests. Its cells have the last word.
struct Heading {
    ColumnRole role = ColumnRole::Skip;
    /// Never chosen over a firm one. A weak rate, such as "Old rate", is not chosen even alone.
    bool isWeak = false;
    PrefixPart part = PrefixPart::Whole;
    /// The role if the cells are words, as under "Country" or "Rate change".
    ColumnRole roleOfWords = ColumnRole::Skip;
    bool isKnown = false;
    bool isNorthAmerican = false;
    /// Cents, or a price for something other than a minute.
    bool hasOtherUnit = false;
};

/// Lower-case words with single spaces between: "InterRate_(USD)" gives "inter rate usd".
QString headingWords(std::string_view text);
Heading readHeading(std::string_view text);

} // namespace slcr
