#pragma once

#include "engine/routing/model/decision.h"
#include "engine/signalling/ss7/tcap/bcd.h"

// The TCAP form of a routed decision.
namespace slcr {

/// Whether a dial plan, a portability rule or a script had a say in the number. If not, an answer has only what the
/// manual's flow gives.
bool isTranslated(const Decision &decision);

/// Whether the switch can go on as it would have: the call is for its own subscriber, on the number that it has; or it
/// wanted a dip that could not be made.
bool isLeftToSwitch(const NumberingPlan &plan, const Decision &decision, const PartyNumber &dialled);

/// For AIN, whose one number serves all the trunk groups of an answer.
OnwardCall onwardCallByTrunkGroups(const NumberingPlan &plan, const Decision &decision);

/// For INAP, whose number is in the first carrier's format.
OnwardCall onwardCallByNumber(const Snapshot &data, const NumberingPlan &plan, const Decision &decision);

} // namespace slcr
