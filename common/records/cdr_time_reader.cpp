#include "common/records/cdr_time_reader.h"

#include "common/values/ascii.h"

namespace slcr {

bool CdrTimeReader::readMinute(std::string_view text)
{
    constexpr std::string_view shape = "0000-00-00T00:00";
    const auto fits = [](char c, char model) { return model == '0' ? ascii::isDigit(c) : c == model; };
    if (!std::ranges::equal(text.substr(0, shape.size()), shape, fits))
        return false;

    using namespace std::chrono;
    const auto number = [&](std::size_t at, std::size_t digits) {
        return ascii::toNumber<std::uint16_t>(text.substr(at, digits)).value_or(0);
    };
    const year_month_day date = year(number(0, 4)) / number(5, 2) / number(8, 2);
    const hours hour(number(11, 2));
    const minutes minute(number(14, 2));
    if (!date.ok() || hour >= days(1) || minute >= hours(1))
        return false;
    m_minute = sys_days(date) + hour + minute;
    text.copy(m_minuteText.data(), m_minuteText.size());
    return true;
}

} // namespace slcr
