#pragma once

#include "common/values/timestamp.h"

#include <QString>

#include <optional>

namespace slcr {

/// Reads an ISO 8601 date or time, in UTC unless it has an offset; "now"; or a time ago, such as "-15m". Throws a
/// Refusal.
Timestamp parseTime(const QString &text, Timestamp now);

/// Reads a length of time: "90", "1.5", "500ms", "2m" or "1h30m".
std::optional<double> parseSeconds(const QString &text);

} // namespace slcr
