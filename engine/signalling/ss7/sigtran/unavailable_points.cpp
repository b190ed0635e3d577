#include "engine/signalling/ss7/sigtran/unavailable_points.h"

#include "engine/signalling/ss7/sigtran/xua.h"

#include <algorithm>

namespace slcr {

void UnavailablePoints::update(std::string_view affected, bool isAvailable)
{
    if (affected.size() % 4 != 0)
        throw xua::Fault(xua::ErrorCode::ParameterFieldError);
    for (std::size_t offset = 0; offset < affected.size(); offset += 4) {
        const std::uint32_t mask = std::min(xua::readNumber(affected, offset, 1), 24U);
        const std::uint32_t wildcardBits = (1U << mask) - 1;
        const std::uint32_t pointCode = xua::readNumber(affected, offset + 1, 3);
        const Range range{pointCode & ~wildcardBits, pointCode | wildcardBits};
        if (isAvailable)
            forget(range);
        else if (m_ranges.size() < mostEntries && std::ranges::find(m_ranges, range) == m_ranges.end())
            m_ranges.push_back(range);
    }
}

bool UnavailablePoints::markAvailable(std::uint32_t pointCode)
{
    return forget({pointCode, pointCode});
}

bool UnavailablePoints::forget(const Range &range)
{
    return std::erase_if(m_ranges, [&](const Range &known) { return known.overlaps(range); }) > 0;
}

bool UnavailablePoints::contains(std::uint32_t pointCode) const
{
    return std::ranges::any_of(m_ranges, [&](const Range &known) { return known.overlaps({pointCode, pointCode}); });
}

QList<std::uint32_t> UnavailablePoints::pointCodes() const
{
    QList<std::uint32_t> firsts;
    for (const Range &range : m_ranges)
        firsts.append(range.first);
    return firsts;
}

} // namespace slcr
