#pragma once

#include "common/values/trace.h"
#include "engine/routing/decision.h"

#include <QJsonObject>

namespace slcr {

/// A decision with its steps, as `trace call` and `watch calls` give it.
QJsonObject decisionJson(const Snapshot &data, const Decision &decision, const Trace &trace);

} // namespace slcr
