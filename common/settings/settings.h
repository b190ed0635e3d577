#pragma once

#include "common/schema/field.h"
#include "common/settings/setting_path.h"

#include <vector>

namespace slcr {

/// A parameter of the main configuration file.
struct Setting {
    SettingPath path;
    Field field;

    /// The others take effect on reload.
    bool needsRestart() const;
    /// These are loaded with the data files, and go with them to a fleet.
    bool decidesRouting() const;
};

const std::vector<Setting> &allSettings();

} // namespace slcr
