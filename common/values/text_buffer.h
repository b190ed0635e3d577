#pragma once

#include <charconv>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

namespace slcr {

/// An append-only buffer for the query path. It is reused, so it allocates only at a new high-water mark.
class TextBuffer
{
public:
    explicit TextBuffer(std::size_t capacity = 256) : m_bytes(capacity) {}

    TextBuffer &operator<<(std::string_view text)
    {
        if (!text.empty())
            std::memcpy(extend(text.size()), text.data(), text.size());
        return *this;
    }

    TextBuffer &operator<<(char c)
    {
        *extend(1) = c;
        return *this;
    }

    TextBuffer &number(std::uint64_t value, int base = 10)
    {
        constexpr std::size_t longest = 20;
        char *first = extend(longest);
        m_size = static_cast<std::size_t>(std::to_chars(first, first + longest, value, base).ptr - m_bytes.data());
        return *this;
    }

    /// The last `width` decimal digits of `value`, with leading zeros.
    TextBuffer &padded(std::uint32_t value, std::size_t width)
    {
        char *first = extend(width);
        for (std::size_t i = width; i-- > 0; value /= 10)
            first[i] = static_cast<char>('0' + value % 10);
        return *this;
    }

    /// Makes room for `count` more bytes, which the caller fills.
    char *extend(std::size_t count)
    {
        if (m_size + count > m_bytes.size()) [[unlikely]]
            m_bytes.resize(2 * (m_size + count));
        m_size += count;
        return m_bytes.data() + m_size - count;
    }

    void truncate(std::size_t size) { m_size = size; }
    void clear() { m_size = 0; }
    std::size_t size() const { return m_size; }
    char *data() { return m_bytes.data(); }
    std::string_view view(std::size_t from = 0) const { return {m_bytes.data() + from, m_size - from}; }

private:
    std::vector<char> m_bytes;
    std::size_t m_size = 0;
};

} // namespace slcr
