#pragma once

#include "common/schema/field.h"

#include <vector>

namespace slcr {

/// A parameter of the main configuration file.
struct Setting {
    /// The elements below <main>, such as "sip/port".
    QString path;
    Field field;

    /// The others take effect on reload.
    bool needsRestart() const;
};

const std::vector<Setting> &allSettings();

} // namespace slcr
