#pragma once

#include "common/values/text_buffer.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace slcr {

/// An exact amount with seven decimal places.
struct Money {
    static constexpr int decimals = 7;
    static constexpr std::int64_t ticksPerUnit = 10'000'000;
    static constexpr std::int64_t ticksPerMillionth = 10;
    static constexpr std::int64_t maxUnits = 1'000'000;

    std::int64_t ticks = 0;

    /// Reads "0.0045" or "12"; further decimals are rounded half up.
    static std::optional<Money> fromDecimal(std::string_view text);
    static std::optional<Money> fromMillionths(std::string_view digits);

    /// The shortest exact decimal form.
    void appendTo(TextBuffer &out) const;
    std::string toDecimal() const;
    double toDouble() const { return static_cast<double>(ticks) / ticksPerUnit; }

    auto operator<=>(const Money &) const = default;
};

/// What must be left of a price once the carrier is paid: an amount, or a share of the price.
struct Margin {
    Money amount;
    bool isPercent = false;

    /// Reads "0.002" or "10%".
    static std::optional<Margin> parse(std::string_view text);
    std::string toString() const { return amount.toDecimal() + (isPercent ? "%" : ""); }
    Money highestCostAt(Money price) const;
};

} // namespace slcr
