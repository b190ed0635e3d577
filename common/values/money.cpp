#include "common/values/money.h"

#include "common/values/ascii.h"

#include <cstdlib>

namespace slcr {

std::optional<Money> Money::fromDecimal(std::string_view text)
{
    const std::string_view whole = ascii::takeUntil(text, '.');
    const auto units = whole.empty() && !text.empty() ? 0 : ascii::toNumber<std::uint32_t>(whole);
    if (!units || *units >= maxUnits || (!text.empty() && !ascii::allDigits(text)))
        return std::nullopt;
    std::int64_t ticks = *units;
    for (std::size_t place = 0; place < decimals; ++place)
        ticks = ticks * 10 + (place < text.size() ? text[place] - '0' : 0);
    const bool roundUp = text.size() > decimals && text[decimals] >= '5';
    return Money{ticks + (roundUp ? 1 : 0)};
}

std::optional<Money> Money::fromMillionths(std::string_view digits)
{
    const auto millionths = ascii::toNumber<std::uint64_t>(digits);
    if (!millionths || *millionths >= maxUnits * ticksPerUnit / ticksPerMillionth)
        return std::nullopt;
    return Money{static_cast<std::int64_t>(*millionths) * ticksPerMillionth};
}

void Money::appendTo(TextBuffer &out) const
{
    const auto size = static_cast<std::uint64_t>(std::abs(ticks));
    (out << (ticks < 0 ? "-" : "")).number(size / ticksPerUnit);
    if (size % ticksPerUnit == 0)
        return;
    (out << '.').padded(static_cast<std::uint32_t>(size % ticksPerUnit), decimals);
    out.truncate(out.view().find_last_not_of('0') + 1);
}

std::string Money::toDecimal() const
{
    TextBuffer text;
    appendTo(text);
    return std::string(text.view());
}

std::optional<Margin> Margin::parse(std::string_view text)
{
    const bool isPercent = text.ends_with('%');
    const auto amount = Money::fromDecimal(ascii::trimmed(text.substr(0, text.size() - (isPercent ? 1 : 0))));
    if (!amount || (isPercent && amount->ticks > 100 * Money::ticksPerUnit))
        return std::nullopt;
    return Margin{*amount, isPercent};
}

Money Margin::highestCostAt(Money price) const
{
    if (!isPercent)
        return {price.ticks - amount.ticks};
    // In two parts, so that no product overflows.
    constexpr std::int64_t whole = 100 * Money::ticksPerUnit;
    const std::int64_t share = whole - amount.ticks;
    return {price.ticks / whole * share + price.ticks % whole * share / whole};
}

} // namespace slcr
