#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace slcr {

/// A number with its country code, as an integer: up to 15 digits, of which the first is not 0.
using WholeNumber = std::uint64_t;
constexpr WholeNumber noNumber = 0;
/// Above every number.
constexpr WholeNumber endOfNumbers = 1'000'000'000'000'000;

/// noNumber if the digits cannot be one.
constexpr WholeNumber wholeNumberOf(std::string_view digits)
{
    if (digits.size() > 15 || digits.starts_with('0'))
        return noNumber;
    WholeNumber number = 0;
    for (const char digit : digits)
        number = number * 10 + static_cast<WholeNumber>(digit - '0');
    return number;
}

/// Marks a routing number that has hexadecimal digits, and is held at four bits to a digit.
constexpr WholeNumber hexadecimalMark = WholeNumber{1} << 62;

/// What one layer of the portability table says of a number.
struct Porting {
    WholeNumber lrn = noNumber; ///< With none, the number is not ported, whatever the layers below say.
    bool hidesAnother = false;  ///< The layers below have it as ported.

    /// What it adds to the count of ported numbers.
    constexpr int weight() const { return (lrn == noNumber ? 0 : 1) - (hidesAnother ? 1 : 0); }
};

struct PortedEntry {
    WholeNumber number = endOfNumbers;
    Porting porting;
};

// A file is a header, the blocks, the index levels from the lowest up, and the dictionary of portings.
namespace ported_format {

constexpr std::array<char, 8> magic{'S', 'L', 'C', 'R', 'P', 'O', 'R', 'T'};
constexpr std::uint32_t version = 1;
/// Only a file that holds a hexadecimal routing number has this one, so that earlier releases still read the others.
constexpr std::uint32_t versionWithHexadecimal = 2;

/// The size of the header, of a block and of an index node. Their cache lines are fetched together, as one wait.
constexpr std::size_t unitBytes = 256;
/// The lowest level of the index has each block's first number, and each other level each first of a node below.
constexpr std::size_t nodeKeys = unitBytes / sizeof(WholeNumber);
constexpr std::size_t indexLevels = 3;

struct Header {
    std::array<char, 8> magic;
    std::uint32_t version;
    std::uint32_t blocks;
    std::uint64_t entries;
    std::int64_t weight;
    std::uint64_t portings;
};

/// Its entries follow, bit-packed: the distance from the block's first number, then a position in the dictionary.
struct BlockHeader {
    std::int32_t weightBefore;
    std::uint16_t entries;
    std::uint8_t distanceBits;
    std::uint8_t portingBits;
};
constexpr std::size_t blockBits = 8 * (unitBytes - sizeof(BlockHeader));

constexpr std::size_t nodesFor(std::size_t keys)
{
    return (keys + nodeKeys - 1) / nodeKeys;
}

constexpr std::uint64_t packed(Porting porting)
{
    return porting.lrn << 1 | (porting.hidesAnother ? 1 : 0);
}

constexpr Porting unpacked(std::uint64_t word)
{
    return {word >> 1, (word & 1) != 0};
}

} // namespace ported_format

} // namespace slcr
