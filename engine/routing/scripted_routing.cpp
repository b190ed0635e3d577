#include "engine/routing/scripted_routing.h"

#include "engine/routing/dialling/dial_plan_routing.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/emergency.h"
#include "engine/routing/stages/numbers.h"
#include "engine/routing/stages/portability.h"
#include "engine/routing/stages/script_stages.h"
#include "engine/routing/stages/trunk_group.h"
#include "engine/routing/trunk_routing.h"

namespace slcr {

namespace {

const ScriptChoice *scriptOfService(const Snapshot &data, const Query &query)
{
    const Service *service = query.serviceKey ? data.services.find(*query.serviceKey) : nullptr;
    return service ? &service->script : nullptr;
}

/// One try at a call, on a query of its own that scripts may rewrite.
class ScriptedRouting
{
public:
    ScriptedRouting(const Snapshot &data, const Query &query, Decision &decision, Trace *trace,
                    std::vector<ScriptPart> &failed)
        : m_query(query), m_call{data, m_query, decision, trace}, m_scripts(m_call, failed)
    {}

    /// Returns false if the call must be tried again.
    bool run()
    {
        findTrunkGroup(m_call);
        m_query.called = m_call.decision.withoutTechPrefix(m_query.called);
        m_call.scripts = &m_scripts;
        std::optional<Outcome> outcome = selectsAny() ? runQueries() : std::nullopt;
        if (!outcome)
            outcome = m_scripts.runOnCarriers(Hook::Route, routeOnTrunkGroup(m_call));
        m_call.decision.outcome = *outcome;
        if (!m_scripts.needsRetry())
            m_scripts.finish();
        return !m_scripts.needsRetry();
    }

private:
    std::array<const ScriptChoice *, 4> choices() const
    {
        const Customer *customer = m_call.decision.customer;
        return {m_query.script, scriptOfService(m_call.data, m_query),
                m_call.trunkGroup ? &m_call.trunkGroup->script : nullptr, customer ? &customer->script : nullptr};
    }

    bool selectsAny() const
    {
        return std::ranges::any_of(choices(), [](const ScriptChoice *each) { return each && !each->script.empty(); });
    }

    /// Nothing for a call that scripts may not touch: an emergency, or one from a source that is refused.
    std::optional<CallFacts> readFacts() const
    {
        RoutingContext quiet = m_call;
        quiet.trace = nullptr;
        if (signalledEmergencyNumber(quiet) || (quiet.trunkGroup && !acceptsSource(quiet)))
            return std::nullopt;
        readCaller(quiet);
        CallFacts facts;
        facts.calling = quiet.decision.calling;
        facts.trunkGroup = m_call.decision.trunkGroup;
        const TrunkDialling *dialling = quiet.trunkDialling();
        if (dialling && dialling->translates()) {
            const std::optional<Number> called = calledUnlessEmergency(quiet);
            if (!called)
                return std::nullopt;
            facts.called = *called;
        } else {
            facts.called = quiet.senderNumbering().read(m_query.called, quiet.senderForm());
        }
        if (!m_query.lrn.empty() && !(dialling && dialling->ignoresInboundDips))
            facts.lrn = inboundRoutingNumber(quiet, facts.called);
        return facts;
    }

    std::optional<Outcome> runQueries()
    {
        std::optional<CallFacts> signalled = readFacts();
        if (!signalled)
            return std::nullopt;
        CallFacts facts = *signalled;
        Decision &decision = m_call.decision;
        decision.called = facts.called;
        decision.calling = facts.calling;
        // A new trunk group brings its own scripts, so the choices are read again after each.
        for (std::size_t next = 0; next < choices().size();) {
            const ScriptChoice *choice = choices()[next++];
            if (!choice || !m_scripts.select(*choice))
                continue;
            if (const auto outcome = m_scripts.runQueries(facts, true))
                return outcome;
            if (facts.trunkGroup != decision.trunkGroup) {
                m_query.trunkGroup = m_scripts.keep(facts.trunkGroup);
                takeTrunkGroup(m_call, m_query.trunkGroup);
                m_call.overrides.hasTrunkGroup = true;
                // It also has its own way to find the caller, unless a script has named one.
                if (facts.calling.view() == signalled->calling.view()) {
                    readCaller(m_call);
                    facts.calling = signalled->calling = decision.calling;
                }
                next = 0;
            }
        }
        rewriteQuery(*signalled, facts);
        return std::nullopt;
    }

    // Another trunk group might read the signalled digits in another way, so it gets them in full.
    void rewriteQuery(const CallFacts &signalled, const CallFacts &facts)
    {
        const bool isNewNumber = facts.called.view() != signalled.called.view();
        if (isNewNumber || (m_call.overrides.hasTrunkGroup && facts.called.isWhole())) {
            m_query.called = facts.called.written();
            m_query.nature.reset();
        }
        if (facts.calling.view() != signalled.calling.view()) {
            m_query.calling = facts.calling.written();
            m_query.callingIsNormalised = true;
            m_query.identities = nullptr;
        }
        if (isNewNumber || facts.lrn.view() != signalled.lrn.view()) {
            m_query.lrn = facts.lrn.written();
            m_query.portabilityChecked = m_call.overrides.hasLrn = !facts.lrn.empty();
            m_call.decision.scripts.haveRewritten = true;
        }
        if (!facts.tier.empty())
            m_call.overrides.tier = m_scripts.keep(facts.tier);
    }

    Query m_query;
    RoutingContext m_call;
    ScriptStages m_scripts;
};

} // namespace

void routeWithScripts(const Snapshot &data, const Query &query, Decision &decision, Trace *trace)
{
    std::vector<ScriptPart> failed;
    const bool keepsUnconfirmed = decision.keepsUnconfirmed;
    while (!ScriptedRouting(data, query, decision, trace, failed).run()) {
        decision = Decision();
        decision.keepsUnconfirmed = keepsUnconfirmed;
    }
}

std::unique_ptr<ScriptedDialogue> ScriptedDialogue::of(const Decision &decision)
{
    if (!decision.scripts.record)
        return nullptr;
    std::vector<ScriptPart> parts;
    for (const ScriptPart &part : decision.scripts.record->parts) {
        if (part.failure.empty() && part.script->hasHook[indexOf(Hook::Busy)])
            parts.push_back({part.script, part.parameter, part.savedState});
    }
    return parts.empty() ? nullptr : std::make_unique<ScriptedDialogue>(ScriptedDialogue{factsOf(decision), parts});
}

void routeAfterBusy(const Snapshot &data, Timestamp time, ScriptedDialogue &dialogue, Decision &decision, Trace *trace)
{
    const CallFacts &facts = dialogue.facts;
    Query query;
    query.time = time;
    query.chance = static_cast<std::uint64_t>(time.time_since_epoch().count());
    decision.called = facts.called;
    decision.calling = facts.calling;
    decision.portability.lrn = facts.lrn;
    decision.search.tier = facts.tier;
    decision.jurisdiction = facts.jurisdiction;
    // Those that were kept when the call began stay for its later attempts.
    decision.keepsUnconfirmed = data.live && std::ranges::any_of(decision.carriers, [&](const ChosenCarrier &chosen) {
                                    return std::ranges::binary_search(data.live->unconfirmed, chosen.carrier->id);
                                });
    const Decision start = decision;
    std::vector<ScriptPart> failed;
    for (bool isDone = false; !isDone;) {
        decision = start;
        RoutingContext call{data, query, decision, nullptr};
        takeTrunkGroup(call, facts.trunkGroup);
        call.trace = trace;
        ScriptStages scripts(call, failed);
        scripts.adopt(dialogue.parts);
        decision.outcome = scripts.runOnCarriers(Hook::Busy, Outcome::Routed);
        isDone = !scripts.needsRetry();
        if (isDone)
            scripts.finish();
    }
    const std::unique_ptr<ScriptedDialogue> next = ScriptedDialogue::of(decision);
    dialogue.parts = next ? std::move(next->parts) : std::vector<ScriptPart>();
}

} // namespace slcr
