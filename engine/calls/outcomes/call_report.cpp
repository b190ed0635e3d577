#include "engine/calls/outcomes/call_report.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/routing/stages/jurisdiction.h"
#include "engine/routing/stages/pricing.h"

#include <cmath>

namespace slcr {

namespace {

Number wholeNumber(const NumberingPlan &numbering, std::string_view text, const QString &key)
{
    const Number number = numbering.read(DialledNumber::parse(text));
    if (!number.isWhole())
        throw Refusal(QString("%1: %2 is not a whole telephone number").arg(key, inQuotes(toQString(text))), key);
    return number;
}

Sum sumOfOne(std::optional<double> value, double perUnit, std::int64_t limit, const QString &key)
{
    if (!value)
        return {};
    if (*value < 0 || *value > static_cast<double>(limit))
        throw Refusal(QString("%1: %2 is not from 0 to %3").arg(key).arg(*value, 0, 'g', 12).arg(limit), key);
    return {1, std::round(*value * perUnit)};
}

/// The one that the call was routed on.
Number searchedNumberOf(const NumberingPlan &numbering, const Number &called, std::string_view lrn)
{
    const DialledNumber written = DialledNumber::parseRouting(lrn);
    if (written.empty() && !lrn.empty())
        throw Refusal(QString("lrn: %1 is not a routing number").arg(inQuotes(toQString(lrn))), "lrn");
    const Number routing = numbering.readRoutingNumber(written, called);
    return routing.isWhole() ? routing : called;
}

Jurisdiction jurisdictionOfReport(const Snapshot &data, std::string_view calling, const Number &called)
{
    if (calling.empty())
        return Jurisdiction::InterArea;
    return fullJurisdictionOf(data, data.settings.numbering.read(DialledNumber::parse(calling)), called);
}

/// At the rate of the moment of answer; or at today's, since a deck imported later does not reach back to it.
Sum costFromDeck(const Snapshot &data, const Deck &deck, const CallOutcome &call, Jurisdiction jurisdiction,
                 Timestamp now)
{
    const std::chrono::milliseconds talk(std::llround(call.tally.talkMilliseconds.total));
    const auto seconds = static_cast<std::uint32_t>(std::chrono::ceil<std::chrono::seconds>(talk).count());
    for (const Timestamp time : {call.endedAt - talk, now}) {
        const Deck::Row row = deck.find(call.number, {time, time});
        if (row == Deck::noRow || deck.isBlocked(row))
            continue;
        const Money cost =
            exchanged(data, deck.terms(row).charge(deck.rate(row, jurisdiction), seconds), deck.currency(row));
        return cost == noCost ? Sum() : Sum{1, static_cast<double>(cost.ticks)};
    }
    return {};
}

} // namespace

CallOutcome outcomeOf(const Snapshot &data, const CallReport &report, Timestamp now)
{
    const Number called = wholeNumber(data.settings.numbering, report.called, "called");
    const Number searched = searchedNumberOf(data.settings.numbering, called, report.lrn);
    const Timestamp endedAt = report.endedAt.value_or(now);
    if (endedAt > now + CallReport::clockSlack)
        throw Refusal(QString("the call ends in the future, at %1; check the clock and the time zone")
                          .arg(toQString(isoTime(endedAt)).remove(".000000")),
                      "at");

    CallOutcome outcome{report.carrier.name, Prefix(searched.view()), std::min(endedAt, now), {.calls = 1}};
    Tally &tally = outcome.tally;
    tally.delayMilliseconds = sumOfOne(report.delay, 1000, CallReport::longestSeconds, "pdd");
    const Sum cost = sumOfOne(report.cost, Money::ticksPerUnit, Money::maxUnits, "cost");
    if (!report.isAnswered) {
        tally.unansweredCostTicks = cost.total > 0 ? cost : Sum();
        return outcome;
    }
    tally.answered = 1;
    tally.talkMilliseconds = sumOfOne(report.duration, 1000, CallReport::longestSeconds, "duration");
    tally.answeredCostTicks = cost;
    if (!report.cost && report.duration && report.carrier.deck)
        tally.answeredCostTicks =
            costFromDeck(data, *report.carrier.deck, outcome, jurisdictionOfReport(data, report.calling, called), now);
    return outcome;
}

} // namespace slcr
