#pragma once

#include "common/values/number.h"

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>

namespace slcr {

/// A set of lengths, in digits.
class Lengths
{
public:
    constexpr Lengths(std::initializer_list<std::size_t> lengths = {})
    {
        for (const std::size_t length : lengths)
            add(length);
    }

    constexpr void add(std::size_t length) { m_bits |= std::uint64_t{1} << length; }
    constexpr bool has(std::size_t length) const { return length < 64 && (m_bits >> length & 1) != 0; }
    /// Both are 0 for the empty set.
    constexpr std::size_t shortest() const { return static_cast<std::size_t>(std::countr_zero(m_bits)) % 64; }
    constexpr std::size_t longest() const { return static_cast<std::size_t>(std::bit_width(m_bits >> 1)); }

private:
    std::uint64_t m_bits = 0;
};

/// How the numbers of one country code of E.164 are dialled. Each text is a list, with spaces between.
struct Country {
    std::string_view code;
    Lengths lengths;     ///< Of a national number, less any trunk prefix.
    Lengths bareLengths; ///< Those at which digits with no prefix are taken for a national number.
    bool dialsTrunkPrefix;
    std::string_view exitCodes; ///< The usual one is first, as in the next.
    std::string_view trunkPrefixes;
    std::string_view otherPrefixes; ///< Numbers that are dialled with another, or with none, as START:PREFIX.
    std::string_view bareRanges;    ///< Service numbers that take no prefix, as START:LENGTH.
    std::string_view emergencyNumbers;
    std::string_view premiumRanges;
};

/// One of the countries that share a code.
struct Territory {
    std::string_view countryCode;
    bool gainsAreaCodes; ///< So one that no territory lists may be its.
    std::string_view areaCodes;
};

std::span<const Country> allCountries();
std::span<const Territory> allTerritories();

/// The one whose code begins the digits; null if there is none.
const Country *countryOfNumber(std::string_view digits);
/// By the pattern in which codes are given out, so that it holds for spare ones too.
std::size_t countryCodeLength(std::string_view digits);

// The rest take numbers with their country codes.

/// Never goes by whether the number is assigned, since the table lags behind. A spare country code passes.
bool hasPossibleLength(std::string_view number);
/// The trunk prefix of the number's country, if it begins with 0 and so can be no part of a number; otherwise empty.
std::string_view strayTrunkPrefixFor(std::string_view number);
/// Personal numbers, such as Britain's 070, count too.
bool isPremiumRate(std::string_view number);
/// Whether a routing number is of the number's country. One that is no telephone number tells only its country code.
bool areOfOneCountry(std::string_view number, const Number &routing);

} // namespace slcr
