#pragma once

#include "common/values/assertion.h"
#include "common/values/route_list.h"

#include <algorithm>
#include <array>
#include <span>

namespace slcr {

/// A list with room for the longest carrier list, which never allocates and does not clear its spare room.
/// Whatever makes a list of carriers, from a file, a command or a script, refuses more than maxListCarriers.
template <typename Item, std::size_t capacity = maxListCarriers>
class InlineList
{
public:
    InlineList() {} // NOLINT(modernize-use-equals-default): "= default" would let {} zero the whole array.

    void add(const Item &item)
    {
        SLCR_ASSERT(m_size < capacity);
        m_items[m_size++] = item;
    }
    void truncate(std::size_t size)
    {
        SLCR_ASSERT(size <= m_size);
        m_size = size;
    }
    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }
    Item &operator[](std::size_t index) { return m_items[index]; }
    const Item &operator[](std::size_t index) const { return m_items[index]; }
    Item *begin() { return m_items.data(); }
    Item *end() { return m_items.data() + m_size; }
    const Item *begin() const { return m_items.data(); }
    const Item *end() const { return m_items.data() + m_size; }
    std::span<const Item> first(std::size_t most) const { return {begin(), std::min(most, m_size)}; }

private:
    static_assert(std::is_trivially_default_constructible_v<Item>);
    std::size_t m_size = 0;
    std::array<Item, capacity> m_items;
};

} // namespace slcr
