#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace slcr {

/// realloc for one thread, which keeps freed small blocks for the next call. Lua's collector frees them in bursts that
/// overflow malloc's own cache.
class SmallBlocks
{
public:
    SmallBlocks() = default;
    SmallBlocks(const SmallBlocks &) = delete;
    SmallBlocks &operator=(const SmallBlocks &) = delete;
    ~SmallBlocks()
    {
        for (Free *block : m_free) {
            while (block)
                std::free(std::exchange(block, block->next));
        }
    }

    /// Null if there is no memory; `block` then stays as it is.
    void *resize(void *block, std::size_t oldSize, std::size_t newSize)
    {
        if (oldSize > largest && newSize > largest)
            return std::realloc(block, newSize);
        void *moved = take(newSize);
        if (moved && block) {
            std::memcpy(moved, block, std::min(oldSize, newSize));
            release(block, oldSize);
        }
        return moved;
    }

    void release(void *block, std::size_t size)
    {
        if (!block || size > largest || m_keptBlocks == mostKept) {
            std::free(block);
            return;
        }
        ++m_keptBlocks;
        Free *&first = m_free[classOf(size)];
        first = new (block) Free{first};
    }

private:
    static constexpr std::size_t step = 16;
    static constexpr std::size_t largest = 256;
    static constexpr std::size_t mostKept = 4096;

    struct Free {
        Free *next;
    };

    static std::size_t classOf(std::size_t size) { return (size - 1) / step; }

    void *take(std::size_t size)
    {
        if (size > largest)
            return std::malloc(size);
        Free *&first = m_free[classOf(size)];
        if (!first)
            return std::malloc((classOf(size) + 1) * step);
        --m_keptBlocks;
        return std::exchange(first, first->next);
    }

    std::array<Free *, largest / step> m_free{};
    std::size_t m_keptBlocks = 0;
};

} // namespace slcr
