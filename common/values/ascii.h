#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string_view>

// Locale-free character tests for protocol and file syntax.
namespace slcr::ascii {

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr char lower(char c)
{
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}

constexpr bool isLetter(char c)
{
    return lower(c) >= 'a' && lower(c) <= 'z';
}

constexpr bool isSpace(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

constexpr bool isControl(char c)
{
    return static_cast<unsigned char>(c) < 0x20 || c == 0x7f;
}

constexpr bool allDigits(std::string_view text)
{
    bool all = !text.empty();
    for (const char c : text)
        all &= isDigit(c);
    return all;
}

[[gnu::always_inline]] constexpr bool equalsIgnoringCase(std::string_view a, std::string_view b)
{
    return a.size() == b.size() &&
           std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) { return x == y || lower(x) == lower(y); });
}

/// In any case.
template <typename Words = std::initializer_list<std::string_view>>
constexpr bool isAmong(std::string_view text, const Words &words)
{
    return std::ranges::any_of(words, [&](std::string_view word) { return equalsIgnoringCase(word, text); });
}

/// For a start of a character or two, where the call of memcmp in starts_with() takes longer than the comparison.
constexpr bool startsWithShort(std::string_view text, std::string_view start)
{
    return text.size() >= start.size() && std::ranges::mismatch(start, text).in1 == start.end();
}

constexpr std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Removes and returns the text before the first `separator`, or all of it.
constexpr std::string_view takeUntil(std::string_view &text, char separator)
{
    const std::size_t end = text.find(separator);
    const std::string_view head = text.substr(0, end);
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
    return head;
}

/// The whole of `text` as a number, if it is one and fits.
template <typename Integer>
std::optional<Integer> toNumber(std::string_view text, int base = 10)
{
    Integer value{};
    const char *first = text.data();
    const auto [end, error] = std::from_chars(first, first + text.size(), value, base);
    if (error != std::errc() || end != first + text.size())
        return std::nullopt;
    return value;
}

} // namespace slcr::ascii
