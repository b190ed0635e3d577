#pragma once

#include "common/values/number.h"
#include "common/values/text_buffer.h"
#include "engine/routing/index/shared_map.h"

#include <bit>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace slcr {

/// Up to 16 leading digits in one word. Prefixes sort as their texts do, so each comes before those that extend it.
/// The empty prefix, which matches every number, is the files' "default".
class Prefix
{
public:
    static constexpr std::size_t maxDigits = 16;

    constexpr Prefix() = default;
    /// Digits beyond the sixteenth are dropped.
    constexpr explicit Prefix(std::string_view digits)
    {
        digits = digits.substr(0, maxDigits);
        std::uint64_t nibbles = 0;
        for (const char digit : digits)
            nibbles = 16 * nibbles + static_cast<std::uint64_t>(digit - '0' + 1);
        m_nibbles = digits.empty() ? 0 : nibbles << 4 * (maxDigits - digits.size());
    }
    static constexpr Prefix fromText(std::string_view text) { return text == "default" ? Prefix() : Prefix(text); }

    constexpr std::size_t size() const { return maxDigits - static_cast<std::size_t>(std::countr_zero(m_nibbles)) / 4; }
    constexpr std::uint32_t digitOrZero(std::size_t index) const
    {
        return std::max(static_cast<std::uint32_t>(m_nibbles >> (60 - 4 * index) & 0xf), 1U) - 1;
    }
    constexpr Prefix first(std::size_t digits) const
    {
        Prefix head;
        head.m_nibbles = digits == 0 ? 0 : m_nibbles & ~std::uint64_t{0} << (64 - 4 * digits);
        return head;
    }
    constexpr Prefix after(std::size_t digits) const
    {
        Prefix tail;
        tail.m_nibbles = digits >= maxDigits ? 0 : m_nibbles << 4 * digits;
        return tail;
    }
    constexpr bool isPrefixOf(Prefix number) const { return commonWith(number) == *this; }
    constexpr Prefix commonWith(Prefix other) const
    {
        return first(static_cast<std::size_t>(std::countl_zero(m_nibbles ^ other.m_nibbles)) / 4);
    }

    void appendTo(TextBuffer &out) const
    {
        if (m_nibbles == 0)
            out << "default";
        // Always all sixteen, since the end of a loop of varying length is mispredicted.
        char *text = out.extend(maxDigits);
#pragma GCC unroll 16
        for (std::size_t i = 0; i < maxDigits; ++i)
            text[i] = static_cast<char>('0' - 1 + (m_nibbles >> (60 - 4 * i) & 0xf));
        out.truncate(out.size() - maxDigits + size());
    }
    std::string toString() const
    {
        TextBuffer text(maxDigits);
        appendTo(text);
        return std::string(text.view());
    }

    /// Empty for the default.
    std::string digits() const { return m_nibbles == 0 ? std::string() : toString(); }

    constexpr bool operator<(Prefix other) const { return m_nibbles < other.m_nibbles; }
    constexpr bool operator==(const Prefix &) const = default;

private:
    std::uint64_t m_nibbles = 0; ///< Each digit plus one, from the top; zero ends it.
};

/// What a table by country and code is searched for. Any number but a whole one finds only the default.
inline Prefix prefixOf(const Number &number)
{
    return number.isWhole() ? Prefix(number.view()) : Prefix();
}

/// The longest prefix of `number` in a sorted table, given its `floor` search, whose result has a `key` pointer.
/// If the nearest key below is no prefix, any that is must also be a prefix of that key, which shortens the search.
template <typename Floor>
auto longestPrefix(Prefix number, Floor floor)
{
    for (;;) {
        const auto entry = floor(number);
        if (!entry.key || entry.key->isPrefixOf(number))
            return entry;
        number = number.commonWith(*entry.key);
    }
}

template <typename Value>
auto longestPrefix(Prefix number, const SharedMap<Prefix, Value> &table)
{
    return longestPrefix(number, [&](Prefix key) { return table.floor(key); });
}

} // namespace slcr
