#pragma once

#include "common/values/octets.h"

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

/// The Basic Encoding Rules of X.690, as far as TCAP and its users need them.
namespace slcr::ber {

/// The identifier octets (X.690 section 8.1.2) as one number, such as 0x9F38 for a primitive [56].
using Tag = std::uint32_t;

constexpr Tag integerTag = 0x02;
constexpr Tag octetString = 0x04;
constexpr Tag null = 0x05;
constexpr Tag objectIdentifier = 0x06;
constexpr Tag external = 0x28;
constexpr Tag sequence = 0x30;
constexpr Tag singleAsn1Type = 0xA0; ///< What an EXTERNAL holds.

/// Of elements in the indefinite form, the only ones that are read recursively.
constexpr int maxNesting = 16;

struct Malformed : std::exception {
    const char *what() const noexcept override { return "malformed BER"; }
};

struct Element {
    Tag tag = 0;
    std::string_view value = {};
};

/// The functions that read throw Malformed.
Element take(std::string_view &octets);
/// Takes the next element only if it has that tag.
std::optional<std::string_view> takeIf(std::string_view &octets, Tag tag);
std::string_view takeRequired(std::string_view &octets, Tag tag);
/// The value of the first element with that tag.
std::optional<std::string_view> find(std::string_view octets, Tag tag);
/// One to four octets, or five with a leading zero. X.690 makes the top bit of an INTEGER its sign; here it is part of
/// the value, as switches mean it.
std::uint32_t toUnsigned(std::string_view value);

std::string element(Tag tag, std::string_view value = {});
std::string integer(Tag tag, std::uint32_t value);
std::string toHex(std::string_view octets);

} // namespace slcr::ber
