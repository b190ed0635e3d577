#pragma once

#include "common/values/timestamp.h"
#include "common/values/trace.h"
#include "engine/routing/model/decision.h"

#include <QJsonObject>

namespace slcr {

/// A decision with its steps, as `trace call` and `watch calls` give it.
QJsonObject decisionJson(const Snapshot &data, const Decision &decision, const Trace &trace);

/// One entry of a call's `messages`.
QJsonObject messageJson(Timestamp time, const std::string &from, const std::string &to, std::string_view text);

} // namespace slcr
