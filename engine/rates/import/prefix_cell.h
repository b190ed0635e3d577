#pragma once

#include "common/sheets/sheet.h"
#include "common/values/country.h"

#include <string>

namespace slcr {

constexpr std::size_t maxPrefixesInRow = 10'000;

/// What a cell's codes follow, which decides whether "20-22" is one code or three.
enum class CodePlace : std::uint8_t {
    Start,        ///< Nothing: they begin with a country code.
    AfterCountry, ///< Some digits.
    AfterOne,     ///< North America's 1, where 201-555 may be an area code and an exchange.
    NpaNxx,       ///< The same, where it is known to be.
};

/// Replaces `codes` by those of a code, a list or a range. Gives null, or what is wrong with the cell.
const char *readCodes(const SheetCell &cell, CodePlace place, std::vector<std::string> &codes);

/// The length of the +, 00 or 011 that the text begins with.
std::size_t exitCodeLength(std::string_view text);
/// NPA, NPA-NXX or NPA-NXX-X, with no 1 before it.
bool hasNorthAmericanShape(std::string_view digits);

} // namespace slcr
