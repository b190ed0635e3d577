#pragma once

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

/// A number as it was signalled, less its visual separators.
struct DialledNumber {
    static constexpr std::size_t maxDigits = 32;
    static_assert(maxDigits <= Digits::capacity);

    Digits digits;
    bool plus = false;

    /// Empty unless `text` is digits and separators, after an optional +.
    static DialledNumber parse(std::string_view text);

    bool empty() const { return digits.empty(); }
    std::string toString() const { return (plus ? "+" : "") + digits.toString(); }
};

/// A number with its country code, as far as one can be told.
struct Number {
    Digits digits;
    bool writtenInternationally = false; ///< With +, 011 or 00.
};

/// Whether the digits are `access` and then a number. No country code or national number begins with 0.
constexpr bool followsAccessCode(std::string_view digits, std::string_view access)
{
    return digits.starts_with(access) && digits.size() > access.size() && digits[access.size()] != '0';
}

struct NumberingPlan {
    /// No country has shorter numbers, so anything less is a service code or a slip.
    static constexpr std::size_t shortestInternational = 7;

    std::string countryCode = "1";
    std::size_t nationalLength = 10;

    Number normalise(const DialledNumber &dialled, bool mayBeNational) const;
    /// Whether it is long enough that its first digits can be taken for a country code.
    bool isComplete(const Number &number) const;
    bool isInternational(const Number &number) const;
    /// The national part of a domestic number of the right length; otherwise empty.
    std::string_view nationalPart(std::string_view digits) const;

    /// Outside North America national numbers vary in length, so these three go by no fixed one.
    bool isWholeNational(std::string_view digits) const;
    std::string_view withoutOwnCountry(std::string_view digits) const;
    /// Takes a number as domestic, however short, unless it has a + or is too long for that.
    Digits withCountry(const DialledNumber &number) const;
};

} // namespace slcr
