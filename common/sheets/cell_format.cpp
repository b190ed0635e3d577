#include "common/sheets/cell_format.h"

#include "common/values/ascii.h"

#include <cmath>

namespace slcr {

namespace {

bool showsDate(std::string_view code)
{
    for (std::size_t at = 0; at < code.size(); ++at) {
        const char c = ascii::lower(code[at]);
        if (c == '"' || c == '[')
            at = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
        else if (c == '\\' || c == '_' || c == '*')
            ++at;
        else if (c == '0' || c == '#')
            return false;
        else if (c == 'y' || c == 'd')
            return true;
    }
    return false;
}

} // namespace

std::optional<Timestamp> serialTime(std::string_view days, bool countsFrom1904)
{
    using namespace std::chrono;
    constexpr double firstDayOfYear10000 = 2'958'466;
    double count = 0;
    const char *first = days.data();
    const auto [end, error] = std::from_chars(first, first + days.size(), count);
    if (error != std::errc() || end != first + days.size() || !std::isfinite(count) || count < 1 ||
        count >= firstDayOfYear10000)
        return std::nullopt;
    const sys_days dayZero = countsFrom1904 ? 1904y / January / 1 : 1899y / December / 30;
    return dayZero + seconds(std::llround(count * 86'400));
}

CellFormat::CellFormat(int id, std::string code) : m_code(std::move(code))
{
    if (m_code.empty())
        m_isDate = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
    else if (m_code.size() <= 16 && m_code.find_first_not_of('0') == std::string::npos)
        m_width = m_code.size();
    else
        m_isDate = showsDate(m_code);
}

bool CellFormat::apply(std::string &number, bool countsFrom1904) const
{
    if (number.size() < m_width && ascii::allDigits(number))
        number.insert(0, m_width - number.size(), '0');
    const std::optional<Timestamp> time = m_isDate ? serialTime(number, countsFrom1904) : std::nullopt;
    if (!time)
        return true;
    number = isoTime(*time).substr(0, *time == std::chrono::floor<std::chrono::days>(*time) ? 10 : 19);
    if (number.size() > 10)
        number[10] = ' ';
    return false;
}

} // namespace slcr
