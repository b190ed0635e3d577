#pragma once

#include "engine/routing/sorted_search.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace slcr {

/// The keys of one part of a SharedMap, which keeps them in order.
template <typename Key>
class SortedKeys
{
public:
    std::span<const Key> all() const { return m_keys; }
    std::size_t size() const { return m_keys.size(); }
    const Key &operator[](std::size_t position) const { return m_keys[position]; }

    template <typename Lookup>
    std::size_t countUpTo(const Lookup &wanted) const
    {
        if constexpr (areNames)
            return countNamesUpTo(wanted);
        else
            return slcr::countUpTo(m_keys, wanted);
    }

    void insert(std::size_t position, const Key &key)
    {
        m_keys.insert(m_keys.begin() + static_cast<std::ptrdiff_t>(position), key);
        if constexpr (areNames)
            m_heads.insert(m_heads.begin() + static_cast<std::ptrdiff_t>(position), headOf(key));
    }

    void set(std::size_t position, const Key &key)
    {
        m_keys[position] = key;
        if constexpr (areNames)
            m_heads[position] = headOf(key);
    }

    void erase(std::size_t position)
    {
        m_keys.erase(m_keys.begin() + static_cast<std::ptrdiff_t>(position));
        if constexpr (areNames)
            m_heads.erase(m_heads.begin() + static_cast<std::ptrdiff_t>(position));
    }

    /// A copy of some of them, with no spare room.
    SortedKeys part(std::size_t first, std::size_t count) const
    {
        SortedKeys some;
        some.m_keys.reserve(count);
        for (const Key &key : all().subspan(first, count))
            some.insert(some.size(), key);
        return some;
    }

private:
    static constexpr bool areNames = std::is_same_v<Key, std::string>;

    /// Names mostly differ in their first eight bytes, which compare as one number.
    static std::uint64_t headOf(std::string_view name)
    {
        std::uint64_t head = 0;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < sizeof head; ++i) {
            if (i == name.size())
                break;
            head |= std::uint64_t{static_cast<unsigned char>(name[i])} << (56 - 8 * i);
        }
        return head;
    }

    std::size_t countNamesUpTo(std::string_view wanted) const
    {
        const std::uint64_t head = headOf(wanted);
        const std::size_t upTo = slcr::countUpTo(m_heads, head);
        if (upTo == 0 || m_heads[upTo - 1] != head)
            return upTo;
        if (wanted.size() <= sizeof head && m_keys[upTo - 1].size() == wanted.size())
            return upTo;
        const std::size_t below = countNotAbove(upTo, [&](std::size_t at) { return m_heads[at] == head; });
        return below + slcr::countUpTo(all().subspan(below, upTo - below), wanted);
    }

    std::vector<Key> m_keys;
    std::vector<std::uint64_t> m_heads; ///< Only of names.
};

} // namespace slcr
