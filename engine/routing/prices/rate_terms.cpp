#include "engine/routing/prices/rate_terms.h"

namespace slcr {

namespace {

std::int64_t roundedUpTo(std::int64_t value, std::int64_t step)
{
    return (value + step - 1) / step * step;
}

Money rounded(std::int64_t ticks, Rounding rounding, int decimals)
{
    std::int64_t step = 1;
    for (int place = decimals; place < Money::decimals; ++place)
        step *= 10;
    if (rounding == Rounding::Up)
        return {roundedUpTo(ticks, step)};
    return {(ticks + (rounding == Rounding::Nearest ? step / 2 : 0)) / step * step};
}

} // namespace

bool TimeBand::holdsAt(Timestamp time) const
{
    using namespace std::chrono;
    const sys_days day = floor<days>(time);
    const year_month_day date(day);
    return time - day >= seconds(startSecond) && (weekdays >> weekday(day).c_encoding() & 1) &&
           (months >> static_cast<unsigned>(date.month()) & 1) &&
           (daysOfMonth >> static_cast<unsigned>(date.day()) & 1);
}

Money RateTerms::charge(Money perMinute, std::uint32_t seconds) const
{
    if (seconds == 0)
        return {};
    std::int64_t billed = firstSeconds;
    std::int64_t tickSeconds = billed * perMinute.ticks;
    RateStep step{0, nextSeconds, perMinute};
    for (std::size_t next = 0; billed < seconds; ++next) {
        const bool isLast = next == laterSteps.size() || laterSteps[next].startSecond == 0;
        const std::int64_t end = isLast ? seconds : std::min(seconds, laterSteps[next].startSecond);
        const std::int64_t more = roundedUpTo(std::max<std::int64_t>(end - billed, 0), step.incrementSeconds);
        billed += more;
        tickSeconds += more * step.perMinute.ticks;
        if (!isLast)
            step = laterSteps[next];
    }
    const Money total = rounded(connectFee.ticks + (tickSeconds + 30) / 60, rounding, decimals);
    return ceiling == Money() ? total : std::min(total, ceiling);
}

} // namespace slcr
