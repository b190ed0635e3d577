#include "engine/management/commands/what_if.h"

#include "common/schema/qt_strings.h"
#include "engine/routing/route.h"
#include "engine/signalling/core/signalled_facts.h"

namespace slcr {

namespace {

Query recordedQuery(const Cdr &cdr, const NumberingPlan &numbering)
{
    Query query;
    query.trunkGroup = cdr.trunkGroup;
    query.source = IpAddress::parse(cdr.source);
    query.called = DialledNumber::parse(cdr.called);
    query.lrn = DialledNumber::parseRouting(cdr.lrn);
    query.time = cdr.time().value_or(Timestamp());
    // The CDR has the caller as it was read, with no sign of a +. One of no possible length that was not unknown
    // either had one, or met no area check; in both cases a + gives the same jurisdiction again.
    query.calling = DialledNumber::parse(cdr.calling);
    query.calling.plus = !query.calling.empty() &&
                         !numbering.hasPossibleLength(numbering.read(query.calling, SenderForm::E164)) &&
                         cdr.jurisdiction != nameOf(Jurisdiction::Unknown);
    // Nor may a country code be added a second time.
    query.callingIsNormalised = true;
    query.chance = std::hash<std::string_view>()(cdr.callId) % UINT32_MAX * LiveQuality::allCalls;
    return query;
}

std::string_view firstCarrierOf(const Decision &decision)
{
    return decision.carriers.empty() ? std::string_view() : decision.carriers.begin()->carrier->name;
}

QJsonArray carrierNames(const Decision &decision)
{
    QJsonArray names;
    for (const ChosenCarrier &chosen : decision.carriers)
        names << toQString(chosen.carrier->name);
    return names;
}

} // namespace

WhatIf::WhatIf(Side live, Side pending, qsizetype mostExamples)
    : m_live(live), m_pending(pending), m_mostExamples(mostExamples)
{}

void WhatIf::replay(const Cdr &cdr)
{
    // A cancelled call went to no carrier, and its record lacks the dip that it would be routed on.
    if (!hasOutcome(cdr) || cdr.outcome() == Outcome::Cancelled)
        return;
    Query query = recordedQuery(cdr, m_live.data.settings.numbering);
    Dip dip;
    readSignalledFacts(cdr.isSs7() ? cdr.receivedData : cdr.signalled, query, dip);
    // With no source on record, a call that was refused for it would pass for routed.
    if (!query.source && cdr.outcome() == Outcome::SourceRefused)
        query.source = IpAddress();
    query.pricedAt = m_live.pricedAt;
    const Decision before = route(m_live.data, query);
    query.pricedAt = m_pending.pricedAt;
    const Decision after = route(m_pending.data, query);
    if (before.portability.isWholeAnswer && after.portability.isWholeAnswer)
        return;
    const std::string_view firstBefore = firstCarrierOf(before);
    const std::string_view firstAfter = firstCarrierOf(after);
    ++m_calls;
    if (!firstBefore.empty())
        ++m_firstChoices[firstBefore].before;
    if (!firstAfter.empty())
        ++m_firstChoices[firstAfter].after;
    tallyCosts(before, after);
    if (firstBefore == firstAfter)
        return;
    if (firstAfter.empty())
        ++m_lostRoute;
    else
        ++(firstBefore.empty() ? m_gainedRoute : m_changedFirst);
    keepExample(cdr, before, after);
}

void WhatIf::tallyCosts(const Decision &before, const Decision &after)
{
    const auto costOf = [](const Decision &decision) {
        return decision.carriers.empty() ? noCost : decision.carriers.begin()->cost();
    };
    if (costOf(before) == noCost || costOf(after) == noCost)
        return;
    ++m_costedCalls;
    m_ticksBefore += static_cast<double>(costOf(before).ticks);
    m_ticksAfter += static_cast<double>(costOf(after).ticks);
}

void WhatIf::keepExample(const Cdr &cdr, const Decision &before, const Decision &after)
{
    QJsonArray &examples = after.carriers.empty() ? m_lostExamples : m_otherExamples;
    if (examples.size() >= m_mostExamples)
        return;
    const QJsonObject recorded = cdr.toJson();
    QJsonObject example{{"before", carrierNames(before)}, {"after", carrierNames(after)}};
    for (const char *key : {"time", "call-id", "trunk-group", "calling", "called", "lrn"})
        example[key] = recorded[key];
    examples << example;
}

QJsonObject WhatIf::report() const
{
    QJsonArray shifts;
    for (const auto &[carrier, shift] : m_firstChoices)
        shifts << QJsonObject{{"carrier", toQString(carrier)},
                              {"before", shift.before},
                              {"after", shift.after},
                              {"shift", shift.after - shift.before}};
    QJsonArray examples = m_lostExamples;
    while (examples.size() > (m_mostExamples + 1) / 2 && examples.size() + m_otherExamples.size() > m_mostExamples)
        examples.removeLast();
    for (qsizetype i = 0; i < m_otherExamples.size() && examples.size() < m_mostExamples; ++i)
        examples << m_otherExamples[i];
    const auto units = [](double ticks) { return ticks / Money::ticksPerUnit; };
    return {{"calls", m_calls},
            {"changed-first-carrier", m_changedFirst},
            {"lost-route", m_lostRoute},
            {"gained-route", m_gainedRoute},
            {"rows", shifts},
            {"costed-calls", m_costedCalls},
            {"cost-before", units(m_ticksBefore)},
            {"cost-after", units(m_ticksAfter)},
            {"cost-change", units(m_ticksAfter - m_ticksBefore)},
            {"examples", examples}};
}

} // namespace slcr
