#pragma once

#include <QJsonObject>

namespace slcr::test {

/// Runs one of the product's programs. The answer has the exit code, and the part of the output that other programs
/// may rely on: the flags of `--help`, the replies of `--json`, the rows of `--csv`, or the places of the problems
/// that `--check` finds in the configuration.
QJsonObject runCommandLine(const QString &commandLine);

} // namespace slcr::test
