#include "engine/routing/index/area_table.h"

#include <algorithm>

namespace slcr {

AreaTable::AreaTable(std::size_t digits) : m_digits(digits), m_areas(leadingValue("999999", digits) + 1) {}

AreaId AreaTable::idOf(std::string_view name)
{
    auto found = std::ranges::find(m_names, name);
    if (found == m_names.end())
        found = m_names.emplace(found, name);
    return static_cast<AreaId>(found - m_names.begin());
}

void AreaTable::assign(std::string_view leadingDigits, AreaId area)
{
    m_areas[leadingValue(leadingDigits, m_digits)] = area;
}

void AreaTable::addToAreaCode(std::string_view leadingDigits, AreaId area)
{
    AreaCode &code = m_areaCodes[leadingValue(leadingDigits, areaCodeDigits)];
    code = {area, code.isShared || (code.area != AreaId::None && code.area != area)};
}

AreaId AreaTable::areaOfAreaCode(std::string_view nationalNumber) const
{
    if (nationalNumber.size() < areaCodeDigits)
        return AreaId::None;
    const AreaCode &code = m_areaCodes[leadingValue(nationalNumber, areaCodeDigits)];
    return code.isShared ? AreaId::None : code.area;
}

AreaId AreaTable::areaOf(std::string_view nationalNumber) const
{
    const AreaId *area = entryOf(nationalNumber);
    return area ? *area : AreaId::None;
}

const AreaId *AreaTable::entryOf(std::string_view nationalNumber) const
{
    return nationalNumber.size() < m_digits ? nullptr : &m_areas[leadingValue(nationalNumber, m_digits)];
}

} // namespace slcr
