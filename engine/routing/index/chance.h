#pragma once

#include <cstdint>

namespace slcr {

/// Another random number from one, so that a query's single chance can settle several draws.
constexpr std::uint64_t mixed(std::uint64_t value)
{
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
    for (int round = 0; round < 2; ++round) {
        value = (value + 1) * odd;
        value ^= value >> 32;
    }
    return value;
}

} // namespace slcr
