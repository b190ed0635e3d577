#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// Numbers and digits as the SS7 protocols write them.
namespace slcr {

/// The low `size` octets of the number.
inline std::string bigEndian(std::uint32_t number, std::size_t size = 4)
{
    std::string octets(size, '\0');
    for (; size > 0; number >>= 8)
        octets[--size] = static_cast<char>(number);
    return octets;
}

/// Each sign's nibble is its place in `alphabet`, and signs that are not there are left out. The first goes in the low
/// nibble, and an odd count is filled with 0.
inline std::string packNibbles(std::string_view signs, std::string_view alphabet)
{
    std::string octets;
    bool isHigh = false;
    for (const char sign : signs) {
        const std::size_t nibble = alphabet.find(sign);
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

/// At most `count` signs. It ends at a nibble that lies past the end of `alphabet`.
inline std::string unpackNibbles(std::string_view octets, std::size_t count, std::string_view alphabet)
{
    std::string signs;
    for (std::size_t i = 0; i < count && i / 2 < octets.size(); ++i) {
        const auto nibble = static_cast<std::size_t>(static_cast<std::uint8_t>(octets[i / 2]) >> (i % 2 * 4) & 0xF);
        if (nibble >= alphabet.size())
            break;
        signs += alphabet[nibble];
    }
    return signs;
}

} // namespace slcr
