#pragma once

#include "engine/routing/number.h"

#include <QJsonArray>

namespace slcr {

class QualityMonitor;
struct Call;

/// The `number` argument, whole or only its first digits, with its country code. Throws a Refusal if it is none.
Digits numberArgument(const Call &call);
/// Adds to each row the live quality of its `carrier` for the number.
QJsonArray withLiveQuality(const QJsonArray &rows, const QualityMonitor &quality, const Digits &number);

} // namespace slcr
