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
        // No country code begins with 0.
        if (digits.starts_with(access) && digits.size() > access.size() && digits[access.size()] != '0')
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

} // namespace slcr
