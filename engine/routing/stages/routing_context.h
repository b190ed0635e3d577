#pragma once

#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"
#include "engine/routing/model/tracing.h"

namespace slcr {

class ScriptStages;

/// What scripts have put in place of the signalled or provisioned values.
struct ScriptOverrides {
    std::string_view tier = {};
    bool hasTrunkGroup = false;
    bool hasLrn = false;
};

/// One call on its way through routing: what each stage reads, and the decision that it adds to.
struct RoutingContext {
    const Snapshot &data;
    const Query &query;
    Decision &decision;
    Trace *trace;
    const TrunkGroup *trunkGroup = nullptr;
    ScriptStages *scripts = nullptr; ///< Null if the engine has none.
    ScriptOverrides overrides = {};

    /// Null with no trunk group, or with one that is only for least-cost routing.
    const TrunkDialling *trunkDialling() const { return trunkGroup ? trunkGroup->dialling.get() : nullptr; }
    const NumberingPlan &senderNumbering() const { return data.numberingOf(trunkGroup); }
    SenderForm senderForm() const { return trunkGroup ? trunkGroup->form : SenderForm::AsDialled; }

    Outcome refuse(Outcome outcome, Cause cause) const
    {
        decision.cause = cause;
        return outcome;
    }
};

} // namespace slcr
