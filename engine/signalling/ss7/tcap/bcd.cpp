#include "engine/signalling/ss7/tcap/bcd.h"

#include "common/values/octets.h"
#include "engine/signalling/ss7/tcap/ber.h"

#include <algorithm>

namespace slcr {

namespace {

constexpr std::string_view signOfNibble = "0123456789A*#DE";
constexpr unsigned oddBit = 0x80; ///< The odd/even indicator, beside the nature of address.

} // namespace

std::string packDigits(std::string_view digits)
{
    std::string signs(digits);
    std::ranges::replace(signs, 'B', '*');
    std::ranges::replace(signs, 'C', '#');
    return packNibbles(signs, signOfNibble);
}

std::string unpackDigits(std::string_view octets, bool isOdd)
{
    return unpackNibbles(octets, 2 * octets.size() - (isOdd && !octets.empty() ? 1 : 0), signOfNibble);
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
    constexpr int internationalNumber = 1;
    constexpr int nationalNumber = 2;
    const int typeOfNumber = octets[0] >> 4 & 7;
    const Nature notInternational = typeOfNumber == nationalNumber ? Nature::National : Nature::Unknown;
    return {unpackDigits(octets.substr(1)),
            typeOfNumber == internationalNumber ? Nature::International : notInternational};
}

std::string PartyNumber::encode() const
{
    constexpr char e164Plan = 0x10;
    const unsigned first = (digits.size() % 2 != 0 ? oddBit : 0) | static_cast<unsigned>(nature);
    return std::string{static_cast<char>(first), e164Plan} + packDigits(digits);
}

} // namespace slcr
