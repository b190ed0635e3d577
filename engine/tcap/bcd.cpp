#include "engine/tcap/bcd.h"

#include "engine/tcap/ber.h"

namespace slcr {

namespace {

constexpr std::string_view signOfNibble = "0123456789?*#??";
constexpr unsigned oddBit = 0x80;

} // namespace

std::string packDigits(std::string_view digits)
{
    std::string octets;
    bool isHigh = false;
    for (const char digit : digits) {
        const std::size_t nibble = signOfNibble.find(digit);
        if (nibble == std::string_view::npos)
            continue;
        if (isHigh)
            octets.back() = static_cast<char>(static_cast<std::size_t>(octets.back()) | nibble << 4);
        else
            octets += static_cast<char>(nibble);
        isHigh = !isHigh;
    }
    return octets;
}

std::string unpackDigits(std::string_view octets, bool isOdd)
{
    std::string digits;
    for (std::size_t i = 0; i + (isOdd ? 1 : 0) < 2 * octets.size(); ++i) {
        const auto nibble = static_cast<std::size_t>(static_cast<std::uint8_t>(octets[i / 2]) >> (i % 2 * 4) & 0xF);
        if (nibble == signOfNibble.size())
            break;
        digits += signOfNibble[nibble];
    }
    return digits;
}

PartyNumber PartyNumber::decode(std::string_view octets)
{
    if (octets.size() < 2)
        throw ber::Malformed();
    const auto first = static_cast<std::uint8_t>(octets[0]);
    return {unpackDigits(octets.substr(2), (first & oddBit) != 0), static_cast<Nature>(first & ~oddBit)};
}

PartyNumber PartyNumber::decodeMobile(std::string_view octets)
{
    if (octets.empty())
        throw ber::Malformed();
    const int type = octets[0] >> 4 & 7;
    const Nature notInternational = type == 2 ? Nature::National : Nature::Unknown;
    return {unpackDigits(octets.substr(1)), type == 1 ? Nature::International : notInternational};
}

std::string PartyNumber::encode() const
{
    constexpr char e164Plan = 0x10;
    const unsigned first = (digits.size() % 2 != 0 ? oddBit : 0) | static_cast<unsigned>(nature);
    return std::string{static_cast<char>(first), e164Plan} + packDigits(digits);
}

} // namespace slcr
