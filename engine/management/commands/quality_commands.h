#pragma once

#include "common/values/number.h"

#include <QJsonArray>

namespace slcr {

class QualityMonitor;

/// Adds to each row the live quality of its `carrier` for the number.
QJsonArray withLiveQuality(const QJsonArray &rows, const QualityMonitor &quality, const Digits &number);

} // namespace slcr
