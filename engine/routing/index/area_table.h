#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slcr {

enum class AreaId : std::uint16_t { None };

/// The area (a state or province) of national numbers, by their first digits.
class AreaTable
{
public:
    explicit AreaTable(std::size_t digits);

    AreaId idOf(std::string_view name);
    void assign(std::string_view leadingDigits, AreaId area);
    /// Records that some of the area code of these digits is in the area.
    void addToAreaCode(std::string_view leadingDigits, AreaId area);

    AreaId areaOf(std::string_view nationalNumber) const;
    /// Where that is kept, which is not read yet. Null if the number is too short.
    const AreaId *entryOf(std::string_view nationalNumber) const;
    /// None unless all that is known of the number's area code is in one area.
    AreaId areaOfAreaCode(std::string_view nationalNumber) const;
    const std::string &nameOf(AreaId area) const { return m_names[static_cast<std::size_t>(area)]; }

private:
    static constexpr std::size_t areaCodeDigits = 3;

    struct AreaCode {
        AreaId area = AreaId::None;
        bool isShared = false;
    };

    std::size_t m_digits;
    std::vector<AreaId> m_areas;
    std::array<AreaCode, 1000> m_areaCodes;
    std::vector<std::string> m_names{""};
};

/// The first `count` of `digits` as a number.
constexpr std::uint32_t leadingValue(std::string_view digits, std::size_t count)
{
    std::uint32_t value = 0;
    for (const char digit : digits.substr(0, count))
        value = value * 10 + static_cast<std::uint32_t>(digit - '0');
    return value;
}

} // namespace slcr
