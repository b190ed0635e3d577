#pragma once

#include "common/values/timestamp.h"

#include <QString>

namespace slcr {

/// Reads an ISO 8601 date or time, in UTC unless it has an offset; "now"; or a time ago, such as "-15m". Throws a
/// Refusal.
Timestamp parseTime(const QString &text, Timestamp now);

} // namespace slcr
