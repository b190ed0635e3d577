#pragma once

#include "console/gui/widgets/json_model.h"

namespace slcr {

QList<Column> alarmColumns(bool withState);
Tone severityTone(const QJsonObject &alarm);

} // namespace slcr
