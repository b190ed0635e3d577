#include "common/values/ip_address.h"

#include "common/values/ascii.h"

#include <arpa/inet.h>
#include <endian.h>

#include <array>

namespace slcr {

namespace {
constexpr int v4MappingBits = 96;
}

IpAddress IpAddress::fromBytes(const std::uint8_t *sixteenBytes)
{
    std::array<std::uint64_t, 2> halves{};
    std::memcpy(halves.data(), sixteenBytes, sizeof halves);
    return {be64toh(halves[0]), be64toh(halves[1])};
}

void IpAddress::toBytes(std::uint8_t *sixteenBytes) const
{
    const std::array<std::uint64_t, 2> halves{htobe64(high), htobe64(low)};
    std::memcpy(sixteenBytes, halves.data(), sizeof halves);
}

std::optional<IpAddress> IpAddress::parse(std::string_view text)
{
    if (text.size() > 2 && text.front() == '[' && text.back() == ']')
        text = text.substr(1, text.size() - 2);
    std::array<char, INET6_ADDRSTRLEN> terminated{};
    if (text.size() >= terminated.size())
        return std::nullopt;
    std::ranges::copy(text, terminated.begin());
    if (in_addr v4{}; inet_pton(AF_INET, terminated.data(), &v4) == 1)
        return fromV4(ntohl(v4.s_addr));
    if (in6_addr v6{}; inet_pton(AF_INET6, terminated.data(), &v6) == 1)
        return fromBytes(v6.s6_addr);
    return std::nullopt;
}

IpAddress IpAddress::masked(int bits) const
{
    const auto leading = [](int count) { return count <= 0 ? 0 : ~std::uint64_t{0} << (64 - std::min(count, 64)); };
    return {high & leading(bits), low & leading(bits - 64)};
}

void IpAddress::appendTo(TextBuffer &out) const
{
    if (isV4()) {
        for (const int shift : {24, 16, 8})
            out.number(low >> shift & 0xff) << '.';
        out.number(low & 0xff);
        return;
    }
    in6_addr bytes{};
    toBytes(bytes.s6_addr);
    std::array<char, INET6_ADDRSTRLEN> text{};
    out << inet_ntop(AF_INET6, &bytes, text.data(), text.size());
}

std::string IpAddress::toString() const
{
    TextBuffer text;
    appendTo(text);
    return std::string(text.view());
}

std::optional<IpNetwork> IpNetwork::parse(std::string_view text)
{
    const bool hasLength = text.find('/') != std::string_view::npos;
    const std::string_view addressText = ascii::takeUntil(text, '/');
    const auto address = IpAddress::parse(addressText);
    if (!address)
        return std::nullopt;
    if (!hasLength)
        return IpNetwork{*address, 128};
    const auto length = ascii::toNumber<std::uint8_t>(text);
    if (!length)
        return std::nullopt;
    const int bits = *length + (addressText.find(':') == std::string_view::npos ? v4MappingBits : 0);
    if (bits > 128)
        return std::nullopt;
    return IpNetwork{address->masked(bits), bits};
}

std::string IpNetwork::toString() const
{
    if (bits == 128)
        return address.toString();
    return address.toString() + '/' + std::to_string(address.isV4() ? bits - v4MappingBits : bits);
}

std::string Endpoint::toString() const
{
    return (address.isV4() ? address.toString() : '[' + address.toString() + ']') + ':' + std::to_string(port);
}

} // namespace slcr
