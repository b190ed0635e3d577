#pragma once

#include "engine/routing/index/chance.h"
#include "engine/routing/index/sorted_search.h"

#include <endian.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <variant>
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

    /// size() if it is not there.
    template <typename Lookup>
    std::size_t positionOf(const Lookup &wanted) const
    {
        if constexpr (areNames) {
            const std::string_view name = wanted;
            if (!m_guesses.empty()) {
                if (const std::size_t guess = m_guesses[slotFor(name)]; isAt(guess, name))
                    return guess;
            }
        }
        const std::size_t after = countUpTo(wanted);
        return after > 0 && m_keys[after - 1] == wanted ? after - 1 : size();
    }

    void insert(std::size_t position, const Key &key)
    {
        m_keys.insert(m_keys.begin() + static_cast<std::ptrdiff_t>(position), key);
        if constexpr (areNames) {
            m_heads.insert(m_heads.begin() + static_cast<std::ptrdiff_t>(position), headOf(key));
            guessAfresh();
        }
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
        if constexpr (areNames) {
            m_heads.erase(m_heads.begin() + static_cast<std::ptrdiff_t>(position));
            guessAfresh();
        }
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
    static constexpr std::size_t headBytes = sizeof(std::uint64_t);

    /// Names mostly differ in their first eight bytes, which compare as one number.
    static std::uint64_t headOf(std::string_view name)
    {
        const std::size_t size = std::min(name.size(), headBytes);
        const auto byte = [&](std::size_t at) {
            return std::uint64_t{static_cast<unsigned char>(name[at])} << (56 - 8 * at);
        };
        const auto fourBytes = [&](std::size_t at) {
            std::uint32_t bytes = 0;
            std::memcpy(&bytes, &name[at], sizeof bytes);
            return std::uint64_t{be32toh(bytes)} << (32 - 8 * at);
        };
        // Pieces that overlap, since the end of a loop of varying length is mispredicted.
        if (size >= 4)
            return fourBytes(0) | fourBytes(size - 4);
        return size == 0 ? 0 : byte(0) | byte(size / 2) | byte(size - 1);
    }

    bool isAt(std::size_t position, std::string_view name) const
    {
        const std::string_view key = m_keys[position];
        return key.size() == name.size() && (name.size() <= headBytes ? headOf(key) == headOf(name) : key == name);
    }

    std::size_t countNamesUpTo(std::string_view wanted) const
    {
        const std::uint64_t head = headOf(wanted);
        const std::size_t upTo = slcr::countUpTo(m_heads, head);
        if (upTo == 0 || m_heads[upTo - 1] != head || isAt(upTo - 1, wanted))
            return upTo;
        const std::size_t below = countNotAbove(upTo, [&](std::size_t at) { return m_heads[at] == head; });
        return below + slcr::countUpTo(all().subspan(below, upTo - below), wanted);
    }

    std::size_t slotFor(std::string_view name) const
    {
        const std::uint64_t tail = name.size() > headBytes ? headOf(name.substr(name.size() - headBytes)) : 0;
        return (mixed(headOf(name) + tail) >> 32) * m_guesses.size() >> 32;
    }

    void guessAfresh()
    {
        constexpr std::size_t slotsPerName = 4;
        m_guesses.assign(size() <= UINT8_MAX ? slotsPerName * size() : 0, 0);
        for (std::size_t position = 0; position < size() && !m_guesses.empty(); ++position)
            m_guesses[slotFor(m_keys[position])] = static_cast<std::uint8_t>(position);
    }

    template <typename Value>
    using OfNames = std::conditional_t<areNames, std::vector<Value>, std::monostate>;

    std::vector<Key> m_keys;
    [[no_unique_address]] OfNames<std::uint64_t> m_heads;
    [[no_unique_address]] OfNames<std::uint8_t>
        m_guesses; ///< Positions by the hash of a name, which spare most searches.
};

} // namespace slcr
