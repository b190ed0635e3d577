#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slcr {

/// Leading digits, as a dial plan gives them: 703-484, 703-48[4-69], 1NXX, 703484..703512, or default for any.
/// X is any digit and N is 2 to 9.
struct DigitPattern {
    static constexpr std::size_t maxPrefixes = 10'000;
    static constexpr std::size_t maxDigits = 15;

    static std::optional<DigitPattern> parse(std::string_view text);
    /// With no separators.
    const std::string &toString() const { return text; }

    std::string text;
    /// All that it stands for. For default, that is the empty one.
    std::vector<std::string> prefixes;
};

} // namespace slcr
