#pragma once

#include "engine/routing/prices/rate_list.h"

// The bytes of a deck file, which docs/storage.md describes.
namespace slcr::deck_format {

constexpr std::array<char, 8> magic{'S', 'L', 'C', 'R', 'D', 'E', 'C', 'K'};
constexpr std::uint32_t version = 1;

constexpr std::size_t leadDigits = 3;
constexpr std::size_t leadCount = 1000;
constexpr std::size_t deepest = 6; ///< Digits after the lead that a directory may tell apart.
constexpr unsigned depthBits = 3;

constexpr std::uint32_t noRow = ~0U;
constexpr std::uint32_t blockedRate = ~0U;
/// From here on, a stored rate is an index into the large rates.
constexpr std::uint32_t firstLargeRate = 1U << 31;

struct Header {
    std::array<char, 8> magic;
    std::uint32_t version;
    std::array<std::uint8_t, 4> columnOf; ///< By Jurisdiction. Those with equal rates throughout share a column.
    std::uint32_t columns;
    std::uint32_t rows;
    std::uint32_t terms;
    std::uint32_t largeRates;
    std::uint32_t buckets;
    std::uint32_t names;
    std::uint64_t nameBytes;
};

/// A row's rates follow it, four bytes each.
struct RowHead {
    Prefix prefix;
    /// Where the search goes on: the next row of the same prefix in order of precedence, or else of the longest
    /// prefix of this one.
    std::uint32_t fallback = noRow;
    std::uint32_t terms = 0;
};

/// Where each section begins, in the order of the file.
struct Offsets {
    explicit constexpr Offsets(const Header &header)
        : rowBytes(sizeof(RowHead) + 4 * std::size_t{header.columns}),
          largeRates(terms + sizeof(RateTerms) * header.terms),
          leads(largeRates + sizeof(Money) * header.largeRates),
          buckets(leads + 4 * leadCount),
          rows(buckets + 4 * (std::size_t{header.buckets} + 1)),
          rowNames(rows + rowBytes * header.rows),
          nameStarts(rowNames + (header.names > 1 ? 4 * std::size_t{header.rows} : 0)),
          nameText(nameStarts + 4 * (std::size_t{header.names} + 1)),
          end(nameText + header.nameBytes)
    {}

    std::size_t rowBytes;
    std::size_t terms = sizeof(Header);
    std::size_t largeRates;
    std::size_t leads;
    std::size_t buckets;
    std::size_t rows;
    std::size_t rowNames;
    std::size_t nameStarts;
    std::size_t nameText;
    std::size_t end;
};

/// A number as the directory needs it, worked out once for all the decks of a query.
struct Key {
    explicit constexpr Key(Prefix number)
    {
        for (std::size_t i = 0; i < leadDigits; ++i)
            lead = lead * 10 + number.digitOrZero(i);
        for (std::size_t depth = 1; depth <= deepest; ++depth)
            bucketAtDepth[depth] = bucketAtDepth[depth - 1] * 10 + number.digitOrZero(leadDigits + depth - 1);
    }

    /// `entry` is the lead's: its first bucket, above its depth.
    constexpr std::uint32_t bucketIn(std::uint32_t entry) const
    {
        return (entry >> depthBits) + bucketAtDepth[entry & ((1U << depthBits) - 1)];
    }

    std::uint32_t lead = 0;
    std::array<std::uint32_t, deepest + 1> bucketAtDepth{};
};

} // namespace slcr::deck_format
