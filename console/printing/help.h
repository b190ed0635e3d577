#pragma once

#include <QStringList>

namespace slcr {

/// With no topic, every command; with a verb, its commands; with a command, its fields. Throws a UsageError otherwise.
QString helpText(const QStringList &topic);

} // namespace slcr
