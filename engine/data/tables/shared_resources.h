#pragma once

#include "engine/data/tables/bulk_files.h"
#include "engine/data/tables/id_registry.h"

#include <memory>

namespace slcr {

class SharedScriptState;

/// What all the datasets of one engine have in common, because it must outlast changes and reloads. Each part is
/// thread-safe. Code that has a Dataset asks it for the part that it needs.
struct SharedResources {
    SharedResources();

    IdRegistry<CarrierId> carrierIds{"carrier", indexOf(noCarrierId)};
    IdRegistry<CustomerId> customerIds{"customer", maxCustomers};
    BulkFiles bulkFiles;
    std::shared_ptr<SharedScriptState> scriptState;
};

} // namespace slcr
