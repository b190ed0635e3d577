#pragma once

#include "engine/routing/model/script.h"

namespace slcr {

/// Routes a call with the scripts that it selects: first its service key's, then its trunk group's and its customer's.
void routeWithScripts(const Snapshot &data, const Query &query, Decision &decision, Trace *trace);

/// What a dialogue keeps of its call for the scripts' busy().
struct ScriptedDialogue {
    /// Null if no script of the call has a busy().
    static std::unique_ptr<ScriptedDialogue> of(const Decision &decision);

    CallFacts facts;
    std::vector<ScriptPart> parts;
};

/// Lets the scripts choose what to try next. `decision` comes with the untried carriers, and has the tried ones as
/// skipped, which no script can bring back.
void routeAfterBusy(const Snapshot &data, Timestamp time, ScriptedDialogue &dialogue, Decision &decision, Trace *trace);

} // namespace slcr
