#pragma once

#include "engine/data/journal/store.h"

namespace slcr {

struct Drafts {
    std::vector<Replacement> replacements;
    /// The files as they will be once the drafts are in place.
    DataFiles saved;
};

/// Writes the next version of each file that the plan touches, beside it. It changes no data file, and can run on any
/// thread. Throws a Refusal, leaving no draft, if one cannot be written or a file was edited since it was loaded.
Drafts draftFiles(const SavePlan &plan);

} // namespace slcr
