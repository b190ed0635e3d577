#pragma once

#include "common/values/octets.h"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace slcr {

constexpr std::size_t mostTitleDigits = 32;
constexpr std::string_view titleAlphabet = "0123456789abcdef";

/// BCD with the first digit in the low nibble and a filler of 0. Nothing, if these cannot be a global title's digits.
inline std::optional<std::string> packTitleDigits(std::string_view digits)
{
    if (digits.size() > mostTitleDigits || digits.find_first_not_of(titleAlphabet) != std::string_view::npos)
        return {};
    return packNibbles(digits, titleAlphabet);
}

inline std::optional<std::string> unpackTitleDigits(std::string_view octets, std::size_t count)
{
    if (count > std::min(mostTitleDigits, octets.size() * 2))
        return {};
    return unpackNibbles(octets, count, titleAlphabet);
}

} // namespace slcr
