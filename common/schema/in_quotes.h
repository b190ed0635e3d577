#pragma once

#include <QString>

namespace slcr {

/// User text for a message: in quotes, and cut short if it is long.
QString inQuotes(QStringView text);

} // namespace slcr
