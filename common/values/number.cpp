#include "common/values/number.h"

#include "common/values/ascii.h"
#include "common/values/text_buffer.h"

namespace slcr {

Digits::Digits(std::string_view head, std::string_view tail)
{
    head = head.substr(0, capacity);
    tail = tail.substr(0, capacity - head.size());
    copyText(m_digits.data(), head);
    copyText(m_digits.data() + head.size(), tail);
    m_size = static_cast<std::uint8_t>(head.size() + tail.size());
}

DialledNumber DialledNumber::parse(std::string_view text)
{
    if (text.size() <= maxDigits && ascii::allDigits(text))
        return {text};
    DialledNumber number;
    for (const char c : text) {
        if (ascii::isDigit(c) && number.digits.size() < maxDigits)
            number.digits.append(c);
        else if (c == '+' && number.empty() && !number.plus)
            number.plus = true;
        else if (c != '-' && c != '.' && c != '(' && c != ')' && c != ' ')
            return {};
    }
    return number.empty() ? DialledNumber{} : number;
}

Number NumberingPlan::normalise(const DialledNumber &dialled, bool mayBeNational) const
{
    const std::string_view digits = dialled.digits.view();
    if (dialled.plus)
        return {dialled.digits, true};
    if (followsAccessCode(digits, "011"))
        return {digits.substr(3), true};
    if (followsAccessCode(digits, "00"))
        return {digits.substr(2), true};
    if (mayBeNational && digits.size() == nationalLength)
        return {Digits(countryCode, digits), false};
    return {dialled.digits, false};
}

bool NumberingPlan::isComplete(const Number &number) const
{
    return number.digits.size() >= (number.writtenInternationally ? shortestInternational : nationalLength);
}

bool NumberingPlan::isInternational(const Number &number) const
{
    return !ascii::startsWithShort(number.digits.view(), countryCode) &&
           (number.writtenInternationally || number.digits.size() > nationalLength);
}

std::string_view NumberingPlan::nationalPart(std::string_view digits) const
{
    const bool isDomestic =
        digits.size() == countryCode.size() + nationalLength && ascii::startsWithShort(digits, countryCode);
    return isDomestic ? digits.substr(countryCode.size()) : std::string_view();
}

bool NumberingPlan::isWholeNational(std::string_view digits) const
{
    return digits.size() == nationalLength || (countryCode != "1" && digits.size() >= shortestInternational);
}

std::string_view NumberingPlan::withoutOwnCountry(std::string_view digits) const
{
    return digits.substr(digits.starts_with(countryCode) ? countryCode.size() : 0);
}

Digits NumberingPlan::withCountry(const DialledNumber &number) const
{
    const Number whole = normalise(number, false);
    const std::string_view digits = whole.digits.view();
    if (whole.writtenInternationally || digits.empty())
        return whole.digits;
    if (digits.starts_with('0') && countryCode != "1")
        return {countryCode, digits.substr(1)};
    return digits.size() > nationalLength ? whole.digits : Digits(countryCode, digits);
}

} // namespace slcr
