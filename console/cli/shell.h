#pragma once

#include "console/cli/runner.h"

namespace slcr {

/// Reads commands from the terminal, with history and completion, until quit or the end of input.
ExitCode runShell(Runner &runner);

/// Completions that include ids from the engine, if it can be reached.
QStringList completeWithIds(Connection &connection, const QString &line);

} // namespace slcr
