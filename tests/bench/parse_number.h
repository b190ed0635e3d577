#pragma once

#include <charconv>
#include <stdexcept>
#include <string>
#include <string_view>

namespace slcr::bench {

/// Throws unless the whole of `text` is a number that fits the type.
template <typename Number>
Number parseNumber(std::string_view text)
{
    Number number{};
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (error != std::errc{} || end != text.end())
        throw std::invalid_argument("not a number in range: " + std::string(text));
    return number;
}

} // namespace slcr::bench
