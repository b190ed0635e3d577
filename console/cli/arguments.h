#pragma once

#include <QStringList>

namespace slcr {

/// The command that a shell has split into words, as one line again. The shell has taken away its quotes, so each
/// `key=value` word keeps its value whole.
QString joinArguments(const QStringList &words);

} // namespace slcr
