#pragma once

#include <cstddef>

// Binary searches with no branch on the comparison, which a predictor could not learn.
namespace slcr {

/// How many of `count` sorted items are not above a wanted one, given whether the item at a position is above it.
template <typename IsAbove>
[[gnu::always_inline]] inline std::size_t countNotAbove(std::size_t count, IsAbove isAbove)
{
    if (count == 0)
        return 0;
    std::size_t first = 0;
    for (; count > 1; count -= count / 2)
        first += count / 2 & (static_cast<std::size_t>(isAbove(first + count / 2)) - 1);
    return first + (isAbove(first) ? 0 : 1);
}

template <typename Keys, typename Key>
std::size_t countUpTo(const Keys &sorted, const Key &wanted)
{
    return countNotAbove(sorted.size(), [&](std::size_t position) { return wanted < sorted[position]; });
}

} // namespace slcr
