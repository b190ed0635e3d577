#pragma once

#include "common/values/ascii.h"

#include <array>
#include <string>

namespace slcr {

/// An ISO 4217 code.
struct Currency {
    std::array<char, 4> letters{'U', 'S', 'D', '\0'};

    /// Three letters, in either case.
    static constexpr std::optional<Currency> parse(std::string_view text)
    {
        if (text.size() != 3 || !std::ranges::all_of(text, ascii::isLetter))
            return std::nullopt;
        Currency currency;
        std::ranges::transform(text, currency.letters.begin(),
                               [](char c) { return static_cast<char>(ascii::lower(c) - 'a' + 'A'); });
        return currency;
    }

    std::string toString() const { return {letters.data(), 3}; }
    auto operator<=>(const Currency &) const = default;
};

} // namespace slcr
