#pragma once

#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"
#include "engine/routing/model/tracing.h"

#include <utility>

namespace slcr {

struct Dialled;
class ScriptStages;

/// One call on its way through routing, and the steps that it takes with or without a dial plan.
struct RoutingContext {
    const Snapshot &data;
    const Query &query;
    Decision &decision;
    Trace *trace;
    const TrunkGroup *trunkGroup = nullptr;
    Number calling = {};

    ScriptStages *scripts = nullptr; ///< Null if the engine has none. The next three are what they chose.
    std::string_view chosenTier = {};
    bool hasChosenTrunkGroup = false;
    bool hasChosenLrn = false;

    /// Null with no trunk group, or with one that is only for least-cost routing.
    const TrunkDialling *trunkDialling() const { return trunkGroup ? trunkGroup->dialling.get() : nullptr; }
    bool acceptsSource() const;
    bool mayBeNational() const { return !trunkGroup || !trunkGroup->sendsE164; }
    void readCaller();
    void noteCaller() const;
    /// Less the home country's code. Empty if the caller is abroad.
    std::string_view nationalCaller() const;

    /// The listed emergency number that these digits are, if they are one.
    std::optional<std::string_view> emergencyNumber(std::string_view digits) const;
    /// The same, whatever was dialled in front of it.
    std::optional<std::string_view> emergencyNumberIn(const Dialled &dialled) const;
    Outcome routeEmergency(std::string_view number);

    /// Takes the routing number and npdi of the query, unless the trunk group ignores them.
    void readInboundDip();
    /// The number's routing number, which is empty if it is not ported; nothing if that is not known.
    std::optional<Digits> dip(const Digits &number) const;
    /// Returns false if the dip has failed, so that the call goes on as it was.
    bool dipCalledNumber();

    void findJurisdiction();
    /// The trunk group's tier for the jurisdiction, and its carriers.
    Outcome routeByTiers();

    Outcome refuse(Outcome outcome, Cause cause);
};

} // namespace slcr
