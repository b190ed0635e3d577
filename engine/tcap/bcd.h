#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace slcr {

/// The first digit goes in the low nibble, and an odd count is filled with 0. * is B and # is C; other signs are left
/// out.
std::string packDigits(std::string_view digits);
/// It ends at an F nibble. Other nibbles above 9 come out as *, # or ?.
std::string unpackDigits(std::string_view octets, bool isOdd = false);

/// A number in the layout that ISUP, INAP and AIN share.
struct PartyNumber {
    enum class Nature : std::uint8_t { Subscriber = 1, Unknown = 2, National = 3, International = 4 };

    std::string digits = {};
    Nature nature = Nature::Unknown;

    /// These two throw ber::Malformed.
    static PartyNumber decode(std::string_view octets);
    /// The form of CAP's calledPartyBCDNumber.
    static PartyNumber decodeMobile(std::string_view octets);
    std::string encode() const;

    bool operator==(const PartyNumber &) const = default;
};

} // namespace slcr
