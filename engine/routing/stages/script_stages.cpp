#include "engine/routing/stages/script_stages.h"

#include "engine/routing/stages/carrier_choice.h"

namespace slcr {

ScriptStages::ScriptStages(RoutingContext &call, std::vector<ScriptPart> &failed) : m_call(call), m_failed(failed) {}

ScriptRecord &ScriptStages::record()
{
    if (!m_record)
        m_record = std::make_shared<ScriptRecord>(m_call.query.time);
    return *m_record;
}

bool ScriptStages::hasFailed(const std::shared_ptr<const Script> &script) const
{
    return std::ranges::count(m_failed, script, &ScriptPart::script) > 0;
}

bool ScriptStages::select(const ScriptChoice &choice)
{
    if (choice.script.empty())
        return false;
    const auto *script = m_call.data.scripts.find(choice.script);
    if (!script || !(*script)->isActive) {
        note(m_call.trace, TraceEvent::ScriptInactive, choice.script);
        return false;
    }
    if (hasFailed(*script))
        return false;
    std::vector<ScriptPart> &parts = record().parts;
    if (std::ranges::count(parts, *script, &ScriptPart::script) > 0 || parts.size() == ScriptRecord::maxScripts)
        return false;
    parts.push_back({*script, choice.parameter});
    m_call.decision.scripts.wereSelected = true;
    return true;
}

void ScriptStages::adopt(const std::vector<ScriptPart> &parts)
{
    std::ranges::copy_if(parts, std::back_inserter(record().parts),
                         [&](const ScriptPart &part) { return !hasFailed(part.script); });
}

std::optional<Outcome> ScriptStages::run(Hook hook, ScriptCall &scriptCall)
{
    ScriptPart &part = scriptCall.part;
    const Script &script = *part.script;
    if (m_call.trace)
        note(m_call.trace, TraceEvent::ScriptRuns, script.name, std::to_string(script.version),
             hookNames[indexOf(hook)]);
    script.run(hook, scriptCall);
    if (!part.failure.empty()) {
        note(m_call.trace, script.rejectsOnFailure ? TraceEvent::ScriptFailedAndRejects : TraceEvent::ScriptFailed,
             script.name, part.failure);
        m_failed.push_back(part);
        m_needsRetry = !script.rejectsOnFailure;
        scriptCall.rejection = Cause::Rejected;
        record().effects = {};
    } else if (scriptCall.rejection != Cause::None && m_call.trace) {
        note(m_call.trace, TraceEvent::ScriptRejects, script.name, std::to_string(indexOf(scriptCall.rejection)));
    }
    if (scriptCall.rejection == Cause::None)
        return std::nullopt;
    m_call.decision.carriers.truncate(0);
    return m_call.refuse(scriptCall.rejection == Cause::Rejected ? Outcome::Blocked : Outcome::Released,
                         scriptCall.rejection);
}

std::optional<Outcome> ScriptStages::runQueries(CallFacts &facts, bool mayChangeTrunkGroup)
{
    while (m_record && m_queried < m_record->parts.size()) {
        ScriptPart &part = m_record->parts[m_queried++];
        if (!part.script->hasHook[indexOf(Hook::Query)])
            continue;
        ScriptCall scriptCall{m_call.data, m_call.query, m_call.decision,    m_call.trace, *m_record, part,
                              facts,       true,         mayChangeTrunkGroup};
        if (const auto outcome = run(Hook::Query, scriptCall))
            return outcome;
        facts = std::move(scriptCall.facts);
    }
    return std::nullopt;
}

Outcome ScriptStages::runOnCarriers(Hook hook, Outcome outcome)
{
    Decision &decision = m_call.decision;
    const bool hasList = outcome == Outcome::Routed || outcome == Outcome::AllFiltered || outcome == Outcome::NoRoute;
    if (!m_record || !hasList || decision.isEmergency || decision.portability.isWholeAnswer)
        return outcome;
    for (ScriptPart &part : m_record->parts) {
        if (!part.script->hasHook[indexOf(hook)])
            continue;
        InlineList<ChosenCarrier> chosen;
        ScriptCall scriptCall{m_call.data, m_call.query, decision, m_call.trace, *m_record, part, factsOf(decision)};
        scriptCall.chosen = &chosen;
        if (const auto settled = run(hook, scriptCall))
            return *settled;
        if (!scriptCall.hasChosen)
            continue;
        takeChosen(chosen);
        if (m_call.trace)
            note(m_call.trace, TraceEvent::ScriptChooses, part.script->name, decision.carrierNames());
    }
    if (decision.carriers.empty())
        return decision.skipped.empty() ? Outcome::NoRoute : Outcome::AllFiltered;
    decision.cause = Cause::None;
    return Outcome::Routed;
}

/// A carrier that a script adds must pass the filters and the margin, and one that has been dropped stays dropped.
void ScriptStages::takeChosen(const InlineList<ChosenCarrier> &chosen)
{
    Decision &decision = m_call.decision;
    const auto isIn = [](const auto &list, const Carrier *carrier) {
        return std::ranges::any_of(list, [&](const auto &entry) { return entry.carrier == carrier; });
    };
    if (std::ranges::equal(chosen, decision.carriers, {}, &ChosenCarrier::carrier, &ChosenCarrier::carrier))
        return;
    const bool addsAny =
        !std::ranges::all_of(chosen, [&](const ChosenCarrier &each) { return isIn(decision.carriers, each.carrier); });
    const Carrier *firstBefore = decision.carriers.empty() ? nullptr : decision.carriers[0].carrier;
    decision.dropCarriers([&](const ChosenCarrier &each) {
        return isIn(chosen, each.carrier) ? std::nullopt : std::optional(SkipReason::Script);
    });
    decision.carriers.truncate(0);
    for (const ChosenCarrier &each : chosen) {
        if (!addsAny || (!isIn(decision.skipped, each.carrier) &&
                         decision.carriers.size() + decision.skipped.size() < maxListCarriers))
            decision.carriers.add(each);
    }
    if (addsAny)
        applyFiltersAndMargin(m_call);
    if (decision.carriers.empty() || decision.carriers[0].carrier != firstBefore)
        decision.selection.loadShare = nullptr;
}

void ScriptStages::finish()
{
    if (!m_record && m_failed.empty())
        return;
    std::erase_if(record().parts, [](const ScriptPart &part) { return !part.failure.empty(); });
    for (ScriptPart &part : record().parts) {
        if (!part.script->hasHook[indexOf(Hook::Busy)])
            continue;
        if (std::string state = part.script->saveState(record()); !state.empty())
            part.savedState = std::move(state);
    }
    std::ranges::move(m_failed, std::back_inserter(record().parts));
    m_call.decision.scripts.record = std::move(m_record);
}

CallFacts factsOf(const Decision &decision)
{
    return {decision.called,
            decision.calling,
            decision.portability.lrn,
            std::string(decision.trunkGroup),
            std::string(decision.search.tier),
            decision.jurisdiction};
}

} // namespace slcr
