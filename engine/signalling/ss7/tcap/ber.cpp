#include "engine/signalling/ss7/tcap/ber.h"

#include <algorithm>
#include <bit>

namespace slcr::ber {

namespace {

constexpr std::uint8_t highTagNumber = 0x1F; ///< More identifier octets follow: X.690 section 8.1.2.4.
constexpr std::uint8_t constructedBit = 0x20;
constexpr std::uint8_t topBit = 0x80;

std::string_view takeOctets(std::string_view &octets, std::size_t count)
{
    if (count > octets.size())
        throw Malformed();
    const std::string_view taken = octets.substr(0, count);
    octets.remove_prefix(count);
    return taken;
}

std::uint8_t takeOctet(std::string_view &octets)
{
    return static_cast<std::uint8_t>(takeOctets(octets, 1)[0]);
}

Element takeNested(std::string_view &octets, int depth)
{
    const std::uint8_t first = takeOctet(octets);
    Element taken{first};
    for (bool continues = (first & highTagNumber) == highTagNumber; continues; continues = (taken.tag & topBit) != 0) {
        if (taken.tag > 0xFFFFFF)
            throw Malformed();
        taken.tag = taken.tag << 8 | takeOctet(octets);
    }
    const std::uint8_t length = takeOctet(octets);
    if (length == topBit) { // The indefinite form, section 8.1.3.6.
        if (depth == maxNesting || (first & constructedBit) == 0)
            throw Malformed();
        const std::string_view contents = octets;
        constexpr std::string_view endOfContents("\0\0", 2);
        while (!octets.starts_with(endOfContents))
            takeNested(octets, depth + 1);
        taken.value = contents.substr(0, contents.size() - octets.size());
        octets.remove_prefix(endOfContents.size());
    } else { // The short and the long definite form, sections 8.1.3.4 and 8.1.3.5.
        const std::size_t size = length < topBit ? length : toUnsigned(takeOctets(octets, length & 0x7FU));
        taken.value = takeOctets(octets, size);
    }
    return taken;
}

std::size_t octetsFor(std::uint32_t value)
{
    return std::max<std::size_t>((static_cast<std::size_t>(std::bit_width(value)) + 7) / 8, 1);
}

} // namespace

Element take(std::string_view &octets)
{
    return takeNested(octets, 0);
}

std::optional<std::string_view> takeIf(std::string_view &octets, Tag tag)
{
    std::string_view rest = octets;
    const Element next = rest.empty() ? Element() : take(rest);
    if (next.tag != tag)
        return std::nullopt;
    octets = rest;
    return next.value;
}

std::string_view takeRequired(std::string_view &octets, Tag tag)
{
    const Element next = take(octets);
    if (next.tag != tag)
        throw Malformed();
    return next.value;
}

std::optional<std::string_view> find(std::string_view octets, Tag tag)
{
    while (!octets.empty()) {
        if (const Element next = take(octets); next.tag == tag)
            return next.value;
    }
    return std::nullopt;
}

std::uint32_t toUnsigned(std::string_view value)
{
    if (value.empty() || value.size() > (value[0] == 0 ? 5U : 4U))
        throw Malformed();
    std::uint32_t number = 0;
    for (const char octet : value)
        number = number << 8 | static_cast<std::uint8_t>(octet);
    return number;
}

std::string element(Tag tag, std::string_view value)
{
    std::string octets = bigEndian(tag, octetsFor(tag));
    const auto size = static_cast<std::uint32_t>(value.size());
    if (size >= topBit)
        octets += static_cast<char>(topBit | octetsFor(size));
    octets += bigEndian(size, octetsFor(size));
    octets += value;
    return octets;
}

std::string integer(Tag tag, std::uint32_t value)
{
    return element(tag, bigEndian(value, static_cast<std::size_t>(std::bit_width(value)) / 8 + 1));
}

std::string toHex(std::string_view octets)
{
    constexpr std::string_view digits = "0123456789abcdef";
    std::string text;
    for (const char octet : octets) {
        text += digits[static_cast<std::uint8_t>(octet) >> 4];
        text += digits[static_cast<std::uint8_t>(octet) & 0xFU];
    }
    return text;
}

} // namespace slcr::ber
