#pragma once

#include "common/values/ascii.h"
#include "common/values/assertion.h"

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace slcr {

/// The digits of a telephone number, held inline.
class Digits
{
public:
    static constexpr std::size_t capacity = 39;

    Digits() = default;
    Digits(std::string_view head, std::string_view tail = {});

    void append(char digit)
    {
        SLCR_ASSERT(m_size < capacity);
        m_digits[m_size++] = digit;
    }
    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    std::string_view view() const { return {m_digits.data(), m_size}; }
    std::string toString() const { return std::string(view()); }

private:
    std::array<char, capacity> m_digits{};
    std::uint8_t m_size = 0;
};

/// Of up to 16 digits, with capitals for those above 9.
std::uint64_t hexadecimalValueOf(std::string_view digits);
Digits hexadecimalDigitsOf(std::uint64_t value);

/// A number as it was signalled, less its visual separators.
struct DialledNumber {
    static constexpr std::size_t maxDigits = 32;
    static_assert(maxDigits <= Digits::capacity);

    Digits digits;
    bool plus = false;
    std::uint8_t contextDigits = 0; ///< How many at the start were not in the number, but in its context.

    /// Empty unless `text` is digits and separators, after an optional +.
    static DialledNumber parse(std::string_view text);
    /// The same, with the hexadecimal digits that RFC 4694 allows in a routing number. They become capitals.
    static DialledNumber parseRouting(std::string_view text);

    bool empty() const { return digits.empty(); }
    std::string toString() const { return (plus ? "+" : "") + digits.toString(); }
};

enum class NumberKind : std::uint8_t {
    Short,      ///< A short code or a local number, as it was dialled; or nothing. It has no country code.
    Whole,      ///< A number of E.164, from its country code on.
    Incomplete, ///< Written with a + or an exit code, but too short for a whole number.
    Routing,    ///< A country code, and then a routing number that is no telephone number. It may be hexadecimal.
};

/// A number as a NumberingPlan has read it. Only a whole one may be matched against countries and codes.
struct Number {
    /// No country has shorter numbers, so anything less is a service code or a slip.
    static constexpr std::size_t shortestWhole = 7;
    static constexpr std::size_t longestWhole = 15;

    Digits digits;
    NumberKind kind = NumberKind::Short;

    bool isWhole() const { return kind == NumberKind::Whole; }
    bool empty() const { return digits.empty(); }
    std::size_t size() const { return digits.size(); }
    std::string_view view() const { return digits.view(); }
    std::string toString() const { return digits.toString(); }
    /// So that any plan reads it as the same number again.
    DialledNumber written() const { return {digits, kind != NumberKind::Short}; }
};

/// Whether the digits are `access` and then a number. No country code or national number begins with 0.
constexpr bool followsAccessCode(std::string_view digits, std::string_view access)
{
    return digits.starts_with(access) && digits.size() > access.size() && digits[access.size()] != '0';
}

} // namespace slcr
