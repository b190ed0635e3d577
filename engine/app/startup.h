#pragma once

#include "engine/fleet/joining.h"

namespace slcr {

/// Loads everything, prints every problem and changes nothing. Returns the exit code.
int checkFiles(const QString &configurationFile);

/// Loads everything and serves until told to stop. Returns the exit code.
int runEngine(const QString &configurationFile, Joining joining);

} // namespace slcr
