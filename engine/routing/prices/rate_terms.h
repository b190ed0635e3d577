#pragma once

#include "common/values/currency.h"
#include "common/values/money.h"
#include "common/values/timestamp.h"

namespace slcr {

/// The hours of a peak or an off-peak rate, in UTC. It runs from its start to the end of the day; where several
/// hold, the greatest weight wins, and then the latest start.
struct TimeBand {
    std::uint32_t startSecond = 0;
    std::uint32_t daysOfMonth = ~0U; ///< Bit 1 is the first.
    std::uint16_t months = 0xffff;   ///< Bit 1 is January.
    std::uint16_t weekdays = 0xffff; ///< Bit 0 is Sunday.
    std::int32_t weight = 0;

    bool holdsAt(Timestamp time) const;
    auto operator<=>(const TimeBand &) const = default;
};

/// Another price for the later part of a call.
struct RateStep {
    std::uint32_t startSecond = 0; ///< 0 in a step that is not used.
    std::uint32_t incrementSeconds = 1;
    Money perMinute;

    auto operator<=>(const RateStep &) const = default;
};

/// Deck files hold these values. The names are those of CGRateS.
enum class Rounding : std::uint16_t { None = 0, Up = 1, Nearest = 2, Down = 3 };

constexpr const char *spellingOf(Rounding value)
{
    // clang-format off
    switch (value) {
    case Rounding::None: return "";
    case Rounding::Up: return "*up";
    case Rounding::Nearest: return "*middle";
    case Rounding::Down: return "*down";
    }
    // clang-format on
    return nullptr;
}

/// All that a deck says of a prefix besides its name and rates. Deck files hold it byte for byte.
struct RateTerms {
    static constexpr Timestamp always = Timestamp::min();
    static constexpr Timestamp never = Timestamp::max();
    static constexpr std::uint32_t longestIncrement = 3600;

    Timestamp from = always;
    Timestamp until = never;
    Money connectFee;
    Currency currency;
    std::uint32_t firstSeconds = 1;
    std::uint32_t nextSeconds = 1;
    Rounding rounding = Rounding::None;
    std::uint16_t decimals = Money::decimals;
    TimeBand band;
    Money ceiling; ///< The most that a call costs, unless it is zero.
    std::array<RateStep, 4> laterSteps{};

    /// What a call of `seconds` costs, in the deck's currency.
    Money charge(Money perMinute, std::uint32_t seconds) const;
    auto operator<=>(const RateTerms &) const = default;
};

static_assert(sizeof(RateTerms) == 128 && std::has_unique_object_representations_v<TimeBand>);

} // namespace slcr
