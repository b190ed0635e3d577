#pragma once

#include "common/values/text_buffer.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace slcr {

/// An IPv6 address, or an IPv4 one in its mapped form (::ffff:a.b.c.d).
struct IpAddress {
    std::uint64_t high = 0;
    std::uint64_t low = 0;

    static constexpr IpAddress fromV4(std::uint32_t hostOrder) { return {0, 0xffff'0000'0000U | hostOrder}; }
    static IpAddress fromBytes(const std::uint8_t *sixteenBytes);
    /// Brackets around an IPv6 address are allowed.
    static std::optional<IpAddress> parse(std::string_view text);

    bool isV4() const { return high == 0 && low >> 32 == 0xffff; }
    bool isWildcard() const { return *this == IpAddress{} || *this == fromV4(0); }
    bool isLoopback() const { return isV4() ? (low >> 24 & 0xff) == 127 : *this == IpAddress{0, 1}; }
    std::uint32_t toV4() const { return static_cast<std::uint32_t>(low); }
    void toBytes(std::uint8_t *sixteenBytes) const;
    /// Keeps the first `bits` of the 128.
    IpAddress masked(int bits) const;

    void appendTo(TextBuffer &out) const;
    std::string toString() const;

    auto operator<=>(const IpAddress &) const = default;
};

struct IpNetwork {
    IpAddress address;
    int bits = 128; ///< Counted in the IPv6 form, so an IPv4 /24 is 120.

    /// Reads "192.0.2.0/24" or a lone address.
    static std::optional<IpNetwork> parse(std::string_view text);

    bool contains(const IpAddress &candidate) const { return candidate.masked(bits) == address; }
    std::string toString() const;

    auto operator<=>(const IpNetwork &) const = default;
};

struct Endpoint {
    IpAddress address;
    std::uint16_t port = 0;

    std::string toString() const;

    auto operator<=>(const Endpoint &) const = default;
};

} // namespace slcr
