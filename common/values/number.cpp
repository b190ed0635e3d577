#include "common/values/number.h"

#include "common/values/text_buffer.h"

#include <bit>
#include <charconv>

namespace slcr {

namespace {

DialledNumber parseNumber(std::string_view text, bool mayBeHexadecimal)
{
    if (text.size() <= DialledNumber::maxDigits && ascii::allDigits(text))
        return {text};
    DialledNumber number;
    for (const char c : text) {
        const char capital = c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c;
        const bool isDigit = ascii::isDigit(c) || (mayBeHexadecimal && capital >= 'A' && capital <= 'F');
        if (isDigit && number.digits.size() < DialledNumber::maxDigits)
            number.digits.append(capital);
        else if (c == '+' && number.empty() && !number.plus)
            number.plus = true;
        else if (c != '-' && c != '.' && c != '(' && c != ')' && c != ' ')
            return {};
    }
    return number.empty() ? DialledNumber{} : number;
}

} // namespace

Digits::Digits(std::string_view head, std::string_view tail)
{
    head = head.substr(0, capacity);
    tail = tail.substr(0, capacity - head.size());
    copyText(m_digits.data(), head);
    copyText(m_digits.data() + head.size(), tail);
    m_size = static_cast<std::uint8_t>(head.size() + tail.size());
}

std::uint64_t hexadecimalValueOf(std::string_view digits)
{
    std::uint64_t value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value, 16);
    return value;
}

Digits hexadecimalDigitsOf(std::uint64_t value)
{
    Digits digits;
    for (auto shift = (std::bit_width(value) + 3) / 4 * 4; shift > 0; shift -= 4)
        digits.append("0123456789ABCDEF"[value >> (shift - 4) & 0xf]);
    return digits;
}

DialledNumber DialledNumber::parse(std::string_view text)
{
    return parseNumber(text, false);
}

DialledNumber DialledNumber::parseRouting(std::string_view text)
{
    return parseNumber(text, true);
}

} // namespace slcr
