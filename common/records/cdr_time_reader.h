#pragma once

#include "common/values/timestamp.h"

#include <QtEndian>

#include <array>
#include <cstring>
#include <optional>
#include <string_view>

namespace slcr {

/// Reads what appendIsoTime writes. Neighbouring CDRs share their minute, so the calendar is consulted once for them
/// all.
class CdrTimeReader
{
public:
    static constexpr std::size_t width = 27;

    std::optional<Timestamp> read(std::string_view text)
    {
        if (text.size() != width || text[16] != ':' || text[19] != '.' || text[26] != 'Z')
            return std::nullopt;
        if (std::memcmp(text.data(), m_minuteText.data(), m_minuteText.size()) != 0 && !readMinute(text))
            return std::nullopt;

        // "SS.ffffff" less its point is eight digits, which are checked and converted as one word.
        constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
        const std::uint64_t characters =
            (qFromLittleEndian<quint64>(&text[18]) & ~0xffffULL) | qFromLittleEndian<quint16>(&text[17]);
        std::uint64_t value = characters ^ ('0' * eachByte);
        if ((value | (value + 6 * eachByte)) & (0xf0 * eachByte))
            return std::nullopt;
        value = (value * 10 + (value >> 8)) & 0x00ff'00ff'00ff'00ff;
        value = (value * 100 + (value >> 16)) & 0x0000'ffff'0000'ffff;
        value = (value * 10'000 + (value >> 32)) & 0xffff'ffff;
        if (value >= 60'000'000)
            return std::nullopt;
        return m_minute + std::chrono::microseconds(value);
    }

private:
    bool readMinute(std::string_view text);

    std::array<char, 16> m_minuteText{'1', '9', '7', '0', '-', '0', '1', '-', '0', '1', 'T', '0', '0', ':', '0', '0'};
    Timestamp m_minute;
};

} // namespace slcr
