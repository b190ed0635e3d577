#include "engine/signalling/ss7/sigtran/sccp.h"

#include "engine/signalling/ss7/sigtran/title_digits.h"

namespace slcr::sccp {

namespace {

/// Q.713 table 1.
enum MessageType : std::uint8_t { Udt = 0x09, Udts = 0x0A, Xudt = 0x11, Xudts = 0x12 };

// The address indicator, Q.713 section 3.4.1.
constexpr unsigned nationalBit = 0x80;
constexpr unsigned routesOnSsnBit = 0x40;
// The odd/even indicator and the encoding schemes of a global title, Q.713 section 3.4.2.3.
constexpr unsigned oddBit = 0x80;
constexpr unsigned oddBcd = 1;
constexpr unsigned evenBcd = 2;

/// The address indicator, SSN, point code, the fields of a global title, and its digits.
constexpr std::size_t longestAddress = 1 + 1 + 3 + 3 + (mostTitleDigits + 1) / 2;
static_assert(3 + 2 * longestAddress <= UINT8_MAX && longestData <= UINT8_MAX, "pointers and lengths are one octet");

/// T1.112 swaps the two indicator bits of Q.713, and puts the SSN before the point code.
struct AddressLayout {
    unsigned ssnBit;
    unsigned pointCodeBit;
    std::size_t pointCodeSize;
    std::uint32_t largestPointCode;
};

constexpr AddressLayout addressLayout(Ss7Variant variant)
{
    return variant == Ss7Variant::Ansi ? AddressLayout{1, 2, 3, 0xFFFFFF} : AddressLayout{2, 1, 2, 0x3FFF};
}

/// Which octets come before the digits.
struct TitleLayout {
    bool hasTranslationType;
    bool hasPlan;
    bool hasNature;
};

std::optional<TitleLayout> titleLayout(unsigned indicator, Ss7Variant variant)
{
    if (indicator == 0 || indicator > (variant == Ss7Variant::Ansi ? 2U : 4U))
        return {};
    if (variant == Ss7Variant::Ansi)
        return TitleLayout{true, indicator == 1, false};
    return TitleLayout{indicator != 1, indicator >= 3, indicator == 1 || indicator == 4};
}

std::uint8_t octetAt(std::string_view octets, std::size_t offset)
{
    if (offset >= octets.size())
        throw Undecodable("it is cut short");
    return static_cast<std::uint8_t>(octets[offset]);
}

std::uint8_t takeOctet(std::string_view &octets)
{
    const std::uint8_t octet = octetAt(octets, 0);
    octets.remove_prefix(1);
    return octet;
}

std::string_view lengthPrefixed(std::string_view octets, std::size_t offset)
{
    const std::size_t length = octetAt(octets, offset);
    if (offset + length >= octets.size())
        throw Undecodable("it is cut short");
    return octets.substr(offset + 1, length);
}

/// Q.713 section 2.3, Coding of pointers.
std::string_view mandatoryVariablePart(std::string_view octets, std::size_t pointerOffset)
{
    const std::size_t pointer = octetAt(octets, pointerOffset);
    if (pointer == 0)
        throw Undecodable("a mandatory part is missing");
    return lengthPrefixed(octets, pointerOffset + pointer);
}

/// Searches the optional part for the Segmentation parameter, Q.713 section 3.17.
void refuseSegments(std::string_view octets, std::size_t pointerOffset)
{
    constexpr std::uint8_t segmentation = 0x10;
    constexpr unsigned firstAndRemainingBits = 0x8F;
    constexpr unsigned onlySegment = 0x80;
    const std::size_t pointer = octetAt(octets, pointerOffset);
    if (pointer == 0)
        return;
    for (std::size_t offset = pointerOffset + pointer; octetAt(octets, offset) != 0;) {
        const std::string_view value = lengthPrefixed(octets, offset + 1);
        if (octetAt(octets, offset) == segmentation && (octetAt(value, 0) & firstAndRemainingBits) != onlySegment)
            throw Undecodable("it is a segment, and segments are not reassembled");
        offset += 2 + value.size();
    }
}

std::optional<std::string> encodeTitle(const GlobalTitle &title, Ss7Variant variant)
{
    const auto layout = titleLayout(title.indicator, variant);
    const auto digits = packTitleDigits(title.digits);
    if (!layout || !digits)
        return {};
    const bool isOdd = title.digits.size() % 2 != 0;
    std::string octets;
    if (layout->hasTranslationType)
        octets += static_cast<char>(title.translationType);
    if (layout->hasPlan)
        octets += static_cast<char>(unsigned{title.numberingPlan} << 4 | (isOdd ? oddBcd : evenBcd));
    if (layout->hasNature)
        octets += static_cast<char>(title.natureOfAddress | (isOdd && !layout->hasPlan ? oddBit : 0));
    return octets + *digits;
}

GlobalTitle decodeTitle(std::uint8_t indicator, std::string_view octets, Ss7Variant variant)
{
    const auto layout = titleLayout(indicator, variant);
    if (!layout)
        throw Undecodable("its global title is of an unknown kind");
    GlobalTitle title{.indicator = indicator};
    bool isOdd = false;
    if (layout->hasTranslationType)
        title.translationType = takeOctet(octets);
    if (layout->hasPlan) {
        const std::uint8_t planAndEncoding = takeOctet(octets);
        title.numberingPlan = planAndEncoding >> 4;
        isOdd = (planAndEncoding & 0x0F) == oddBcd;
    }
    if (layout->hasNature) {
        const std::uint8_t nature = takeOctet(octets);
        title.natureOfAddress = nature & 0x7F;
        isOdd = layout->hasPlan ? isOdd : (nature & oddBit) != 0;
    }
    auto digits = unpackTitleDigits(octets, octets.size() * 2 - (isOdd && !octets.empty() ? 1 : 0));
    if (!digits)
        throw Undecodable("its global title is too long");
    title.digits = std::move(*digits);
    return title;
}

} // namespace

std::optional<std::string> encodeAddress(const SccpAddress &address, Ss7Variant variant)
{
    const AddressLayout layout = addressLayout(variant);
    const bool isAnsi = variant == Ss7Variant::Ansi;
    unsigned indicator = (isAnsi ? nationalBit : 0) | (address.routesOnSsn ? routesOnSsnBit : 0);
    std::string parts;
    if (address.pointCode) {
        if (*address.pointCode > layout.largestPointCode)
            return {};
        indicator |= layout.pointCodeBit;
        for (std::size_t i = 0; i < layout.pointCodeSize; ++i)
            parts += static_cast<char>(*address.pointCode >> (8 * i));
    }
    if (address.ssn) {
        indicator |= layout.ssnBit;
        parts.insert(isAnsi ? 0 : parts.size(), 1, static_cast<char>(*address.ssn));
    }
    if (address.title) {
        const auto title = encodeTitle(*address.title, variant);
        if (!title)
            return {};
        indicator |= unsigned{address.title->indicator} << 2;
        parts += *title;
    }
    return static_cast<char>(indicator) + parts;
}

SccpAddress decodeAddress(std::string_view octets, Ss7Variant variant)
{
    const AddressLayout layout = addressLayout(variant);
    const std::uint8_t indicator = takeOctet(octets);
    const bool hasSsn = (indicator & layout.ssnBit) != 0;
    SccpAddress address{.routesOnSsn = (indicator & routesOnSsnBit) != 0};
    if (hasSsn && variant == Ss7Variant::Ansi)
        address.ssn = takeOctet(octets);
    if (indicator & layout.pointCodeBit) {
        std::uint32_t pointCode = 0;
        for (std::size_t i = 0; i < layout.pointCodeSize; ++i)
            pointCode |= std::uint32_t{takeOctet(octets)} << (8 * i);
        address.pointCode = pointCode & layout.largestPointCode;
    }
    if (hasSsn && variant == Ss7Variant::Itu)
        address.ssn = takeOctet(octets);
    if (const auto titleIndicator = static_cast<std::uint8_t>(indicator >> 2 & 0x0F))
        address.title = decodeTitle(titleIndicator, octets, variant);
    return address;
}

std::optional<std::string> encode(const Unitdata &message, Ss7Variant variant)
{
    const auto called = encodeAddress(message.called, variant);
    const auto calling = encodeAddress(message.calling, variant);
    if (!called || !calling || message.data.size() > longestData)
        return {};
    // Each pointer counts from its own position.
    std::string octets{static_cast<char>(Udt), static_cast<char>(message.protocolClass), 3,
                       static_cast<char>(3 + called->size()), static_cast<char>(3 + called->size() + calling->size())};
    for (const std::string *part : {&*called, &*calling, &message.data}) {
        octets += static_cast<char>(part->size());
        octets += *part;
    }
    return octets;
}

Decoded decode(std::string_view octets, Ss7Variant variant)
{
    const std::uint8_t type = octetAt(octets, 0);
    const bool isExtended = type == Xudt || type == Xudts;
    if (!isExtended && type != Udt && type != Udts)
        throw Undecodable("its type, " + std::to_string(type) + ", is not supported");
    const std::size_t pointers = isExtended ? 3 : 2; // The extended forms have a hop counter.
    Decoded decoded;
    decoded.message.called = decodeAddress(mandatoryVariablePart(octets, pointers), variant);
    decoded.message.calling = decodeAddress(mandatoryVariablePart(octets, pointers + 1), variant);
    decoded.message.data = mandatoryVariablePart(octets, pointers + 2);
    if (type == Xudt)
        refuseSegments(octets, pointers + 3);
    if (type == Udts || type == Xudts)
        decoded.returnCause = octetAt(octets, 1);
    else
        decoded.message.protocolClass = octetAt(octets, 1);
    return decoded;
}

std::optional<Unitdata> answerManagement(const Unitdata &message, Ss7Variant variant)
{
    constexpr char subsystemAllowed = 1;
    constexpr char subsystemStatusTest = 3;
    // The SCMG format identifier, affected SSN, affected PC and subsystem multiplicity indicator.
    const std::size_t size = 3 + addressLayout(variant).pointCodeSize;
    if (message.data.size() < size || message.data.front() != subsystemStatusTest)
        return {};
    Unitdata answer = message.reply(subsystemAllowed + message.data.substr(1, size - 1));
    answer.protocolClass = 0;
    return answer;
}

} // namespace slcr::sccp
