#pragma once

#include "common/values/timestamp.h"

#include <QTimeZone>

namespace slcr {

/// Reads the argument `time-zone`. Throws a Refusal if there is no such zone.
QTimeZone timeZoneArgument(const QString &name);
/// The moment at which the zone's clocks show `local`.
Timestamp fromLocalTime(Timestamp local, const QTimeZone &zone);

} // namespace slcr
