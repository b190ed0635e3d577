#pragma once

#include <cstddef>

namespace slcr {

/// Asking for a whole range at once costs one wait for memory, not one for each step of a search through it.
inline void prefetchBytes(const void *first, std::size_t bytes)
{
    constexpr std::size_t cacheLine = 64;
    for (std::size_t offset = 0; offset < bytes; offset += cacheLine)
        __builtin_prefetch(static_cast<const char *>(first) + offset);
    asm volatile(""); // Or the compiler drops a call whose only effect is to prefetch.
}

} // namespace slcr
