#pragma once

#include "engine/routing/model/script.h"
#include "engine/routing/stages/routing_context.h"

namespace slcr {

/// Runs the hooks of the scripts that one call selects. An outcome from a stage settles the call.
class ScriptStages
{
public:
    /// `failed` has the scripts that earlier tries at this call found to fail, and gains those of this one.
    ScriptStages(RoutingContext &call, std::vector<ScriptPart> &failed);

    /// Returns false if there is no such active script, or the call has it already.
    bool select(const ScriptChoice &choice);
    /// Goes on with the scripts of a dialogue.
    void adopt(const std::vector<ScriptPart> &parts);
    /// Runs query() of the scripts selected since it last ran.
    std::optional<Outcome> runQueries(CallFacts &facts, bool mayChangeTrunkGroup);
    /// Runs route() or busy() of every script on the decision's carriers.
    Outcome runOnCarriers(Hook hook, Outcome outcome);
    /// A copy of the name that lasts as long as the decision.
    std::string_view keep(const std::string &name) { return record().names.emplace_front(name); }

    /// A script that does not reject has failed, so the call is to be routed afresh without it.
    bool needsRetry() const { return m_needsRetry; }
    /// Hands the record to the decision.
    void finish();

private:
    ScriptRecord &record();
    bool hasFailed(const std::shared_ptr<const Script> &script) const;
    std::optional<Outcome> run(Hook hook, ScriptCall &scriptCall);
    void takeChosen(const InlineList<ChosenCarrier> &chosen);

    RoutingContext &m_call;
    std::vector<ScriptPart> &m_failed;
    std::shared_ptr<ScriptRecord> m_record;
    std::size_t m_queried = 0;
    bool m_needsRetry = false;
};

CallFacts factsOf(const Decision &decision);

} // namespace slcr
