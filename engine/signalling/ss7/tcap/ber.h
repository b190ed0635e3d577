#pragma once

#include "common/values/octets.h"

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

/// The Basic Encoding Rules, as far as TCAP and its users need them. A tag is its octets as one number, such as 0x9F38.
namespace slcr::ber {

using Tag = std::uint32_t;

/// Of elements with no stated length, the only ones that are read recursively.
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
/// One to four octets, or five with a leading zero. A set top bit is taken as part of the value, as switches mean it.
std::uint32_t toUnsigned(std::string_view value);

std::string element(Tag tag, std::string_view value = {});
std::string integer(Tag tag, std::uint32_t value);
std::string toHex(std::string_view octets);

} // namespace slcr::ber
