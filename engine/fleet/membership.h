#pragma once

#include "engine/fleet/database.h"
#include "engine/fleet/file_set.h"

namespace slcr {

/// What an engine in a fleet is, for all its threads.
struct Membership {
    Configuration configuration; ///< As it was at the start.
    FleetSettings settings;
    std::shared_ptr<SharedResources> resources;
    /// Copies of the operator's files. They lie apart from the decks, which the store prunes.
    std::shared_ptr<BulkFiles> files;
    QString journalPath;

    DataFiles load(FileSet &set) const { return set.load(configuration, *files, resources); }
};

} // namespace slcr
