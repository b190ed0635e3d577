#pragma once

#include "common/values/dialling_terms.h"

#include <optional>
#include <string>
#include <string_view>

namespace slcr {

/// The first digit goes in the low nibble, and an odd count is filled with 0. A to E are themselves, * is B
/// and # is C; other signs are left out.
std::string packDigits(std::string_view digits);
/// It ends at an F nibble. Other nibbles above 9 come out as A, *, #, D and E.
std::string unpackDigits(std::string_view octets, bool isOdd = false);

/// A number in the layout of Q.763's Called party number, which INAP, CAP and GR-1299's AINDigits share.
struct PartyNumber {
    using Nature = slcr::Nature;

    std::string digits = {};
    Nature nature = Nature::Unknown;

    /// These two throw ber::Malformed.
    static PartyNumber decode(std::string_view octets);
    /// CAP's CalledPartyBCDNumber (TS 29.078 section 5.1), which is coded as in TS 24.008.
    static PartyNumber decodeMobile(std::string_view octets);
    std::string encode() const;
    /// Calls to an operator and cut-through calls need no digits.
    bool isMissing() const { return digits.empty() && nature != Nature::OperatorAlone && nature != Nature::CutThrough; }

    bool operator==(const PartyNumber &) const = default;
};

/// Where an answer sends a call.
struct OnwardCall {
    PartyNumber called = {};
    std::optional<PartyNumber> ported = {}; ///< The dialled number, when `called` is its routing number.
    bool isTranslated = false;              ///< It has been dipped, so no later switch need ask.
    std::string carrierCode = {};
};

/// ANSI ISUP's type of address for a ported number in a Generic Address. It is sent under ITU too.
constexpr char portedNumberType = '\xC0';
/// The Forward call indicators with only bit M set: ANSI ISUP's "number translated". It is sent under ITU too, where
/// Q.763 leaves that bit to national use.
constexpr std::string_view numberTranslatedIndicators("\x00\x10", 2);

constexpr bool saysNumberTranslated(std::string_view indicators)
{
    return indicators.size() == 2 && (indicators[1] & numberTranslatedIndicators[1]) != 0;
}

/// Whether the carrier parameters of AIN and INAP have room for it.
constexpr bool isSignallableCarrierCode(std::string_view code)
{
    return (code.size() == 3 || code.size() == 4) && ascii::allDigits(code);
}

} // namespace slcr
