#pragma once

#include "engine/data/journal/change.h"

namespace slcr {

/// What an operator's edit entails: the profile that a first entry needs, the records of a subscriber's number, and a
/// script's next version. Returns those changes and the edit itself, in the order to make them.
std::vector<Change> withImpliedChanges(const Dataset &data, const Change &edit);

} // namespace slcr
