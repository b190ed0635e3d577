#pragma once

#include <charconv>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

namespace slcr {

/// Most pieces of a reply or a CDR are a few bytes, which two overlapping moves copy sooner than a call of memcpy.
[[gnu::always_inline]] inline void copyText(char *to, std::string_view text)
{
    const char *from = text.data();
    const std::size_t size = text.size();
    const auto copyEnds = [&](std::size_t bytes) {
        std::memcpy(to, from, bytes);
        std::memcpy(to + size - bytes, from + size - bytes, bytes);
    };
    if (__builtin_constant_p(size) || size > 16) {
        if (size > 0)
            std::memcpy(to, from, size);
    } else if (size >= 8) {
        copyEnds(8);
    } else if (size >= 4) {
        copyEnds(4);
    } else if (size > 0) {
        copyEnds(1);
        to[size / 2] = from[size / 2];
    }
}

/// An append-only buffer for the query path. It is reused, so it allocates only at a new high-water mark.
class TextBuffer
{
public:
    explicit TextBuffer(std::size_t capacity = 256) : m_bytes(capacity) {}

    [[gnu::always_inline]] TextBuffer &operator<<(std::string_view text)
    {
        copyText(extend(text.size()), text);
        return *this;
    }

    [[gnu::always_inline]] TextBuffer &operator<<(char c)
    {
        *extend(1) = c;
        return *this;
    }

    [[gnu::always_inline]] TextBuffer &number(std::uint64_t value, int base = 10)
    {
        constexpr std::size_t longest = 20;
        char *first = extend(longest);
        m_size = static_cast<std::size_t>(std::to_chars(first, first + longest, value, base).ptr - m_bytes.data());
        return *this;
    }

    /// The last `width` decimal digits of `value`, with leading zeros.
    [[gnu::always_inline]] TextBuffer &padded(std::uint32_t value, std::size_t width)
    {
        char *first = extend(width);
#pragma GCC unroll 6
        for (std::size_t i = width; i > 0; --i, value /= 10)
            first[i - 1] = static_cast<char>('0' + value % 10);
        return *this;
    }

    /// Makes room for `count` more bytes, which the caller fills.
    [[gnu::always_inline]] char *extend(std::size_t count)
    {
        if (m_size + count > m_bytes.size()) [[unlikely]]
            grow(count);
        m_size += count;
        return m_bytes.data() + m_size - count;
    }

    void truncate(std::size_t size) { m_size = size; }
    void clear() { m_size = 0; }
    std::size_t size() const { return m_size; }
    char *data() { return m_bytes.data(); }
    std::string_view view(std::size_t from = 0) const { return {m_bytes.data() + from, m_size - from}; }

private:
    [[gnu::noinline]] void grow(std::size_t count) { m_bytes.resize(2 * (m_size + count)); }

    std::vector<char> m_bytes;
    std::size_t m_size = 0;
};

} // namespace slcr
