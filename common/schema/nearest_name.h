#pragma once

#include <QStringList>

namespace slcr {

/// The candidate that is fewest edits from `word`, ignoring case; empty if there are no candidates.
QString nearestName(const QString &word, const QStringList &candidates);

/// "; the nearest is X", to end a message with; empty if there are no candidates.
QString nearestHint(const QString &word, const QStringList &candidates);

} // namespace slcr
