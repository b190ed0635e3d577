#include "engine/routing/number.h"

#include "common/values/ascii.h"

namespace slcr {

Digits::Digits(std::string_view head, std::string_view tail)
{
    m_size = static_cast<std::uint8_t>(head.copy(m_digits.data(), capacity));
    m_size += static_cast<std::uint8_t>(tail.copy(m_digits.data() + m_size, capacity - m_size));
}

DialledNumber DialledNumber::parse(std::string_view text)
{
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
    for (const std::string_view access : {"011", "00"}) {
        if (followsAccessCode(digits, access))
            return {digits.substr(access.size()), true};
    }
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
    return !number.digits.view().starts_with(countryCode) &&
           (number.writtenInternationally || number.digits.size() > nationalLength);
}

std::string_view NumberingPlan::nationalPart(std::string_view digits) const
{
    const bool isDomestic = digits.size() == countryCode.size() + nationalLength && digits.starts_with(countryCode);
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
