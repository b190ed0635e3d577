#pragma once

#include "console/cli/runner.h"

namespace slcr {

/// Runs the lines of a file, or of standard input if `path` is "-", and stops at the first that fails.
/// With `asTransaction`, edits outside the batch's own begin and commit are committed together at the end.
ExitCode runBatch(Runner &runner, const QString &path, bool asTransaction);

} // namespace slcr
