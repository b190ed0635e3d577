#pragma once

#include "engine/data/journal/change.h"

namespace slcr {

/// What undoing an import must do beside swapping the files, which `swap` is about to do in `data`. A number that was
/// edited after the import no longer follows the files, so it is taken back singly, if it is as the import left it.
std::vector<Change> portedChangesFollowing(const Dataset &data, const Change &swap);

} // namespace slcr
