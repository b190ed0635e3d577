#pragma once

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
    std::string octets;
    for (std::size_t i = 0; i < digits.size(); i += 2) {
        const std::size_t high = i + 1 < digits.size() ? titleAlphabet.find(digits[i + 1]) : 0;
        octets += static_cast<char>(high << 4 | titleAlphabet.find(digits[i]));
    }
    return octets;
}

inline std::optional<std::string> unpackTitleDigits(std::string_view octets, std::size_t count)
{
    if (count > std::min(mostTitleDigits, octets.size() * 2))
        return {};
    std::string digits;
    for (std::size_t i = 0; i < count; ++i) {
        const unsigned octet = static_cast<unsigned char>(octets[i / 2]);
        digits += titleAlphabet[i % 2 == 0 ? octet & 0x0F : octet >> 4];
    }
    return digits;
}

} // namespace slcr
