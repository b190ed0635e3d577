#include "engine/calls/quality/tally.h"

#include "common/values/money.h"

namespace slcr {

namespace {

std::optional<double> totalOf(const Sum &sum, double perUnit)
{
    return sum.count > 0 ? std::optional(sum.total / perUnit) : std::nullopt;
}

std::optional<double> averageOf(const Sum &sum, double perUnit)
{
    return totalOf(sum, perUnit * static_cast<double>(sum.count));
}

} // namespace

Sum &Sum::operator+=(const Sum &other)
{
    count += other.count;
    total += other.total;
    return *this;
}

Tally &Tally::operator+=(const Tally &other)
{
    calls += other.calls;
    answered += other.answered;
    delayMilliseconds += other.delayMilliseconds;
    talkMilliseconds += other.talkMilliseconds;
    answeredCostTicks += other.answeredCostTicks;
    unansweredCostTicks += other.unansweredCostTicks;
    return *this;
}

Measures Tally::measures() const
{
    constexpr double perSecond = 1000;
    Sum allCosts = answeredCostTicks;
    allCosts += unansweredCostTicks;
    Measures measures;
    measures[indexOf(Metric::Asr)] = averageOf({calls, 100 * static_cast<double>(answered)}, 1);
    measures[indexOf(Metric::Pdd)] = averageOf(delayMilliseconds, perSecond);
    measures[indexOf(Metric::Acd)] = averageOf(talkMilliseconds, perSecond);
    measures[indexOf(Metric::Tcd)] = totalOf(talkMilliseconds, perSecond);
    measures[indexOf(Metric::Acc)] = averageOf(answeredCostTicks, Money::ticksPerUnit);
    measures[indexOf(Metric::Tcc)] = totalOf(allCosts, Money::ticksPerUnit);
    return measures;
}

} // namespace slcr
