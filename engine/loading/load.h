#pragma once

#include "common/settings/configuration.h"
#include "engine/tables/data_files.h"

namespace slcr {

/// Reads every data file that the configuration names. The result is fit for use only if `problems` has no error.
DataFiles loadDataFiles(const Configuration &configuration, std::shared_ptr<Names> names, Problems &problems);

} // namespace slcr
