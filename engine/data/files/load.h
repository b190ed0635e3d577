#pragma once

#include "common/settings/configuration.h"
#include "engine/data/tables/data_files.h"

namespace slcr {

/// The settings that name one data file each.
inline constexpr std::array<SettingPath, 5> dataFileSettings{"tgCarFile", "qualityFile", "area/file",
                                                             "localArea/lcaFile", "localArea/clustersFile"};
FileStamps stampsOf(const Configuration &configuration);

/// Reads every data file that the configuration names. The result is fit for use only if `problems` has no error.
DataFiles loadDataFiles(const Configuration &configuration, std::shared_ptr<SharedResources> resources,
                        Problems &problems);

} // namespace slcr
