#pragma once

#include "engine/monitoring/alarms.h"
#include "engine/monitoring/figures.h"

namespace slcr {

constexpr const char *metricsContentType = "text/plain; version=0.0.4; charset=utf-8";

/// The figures and the open alarms in Prometheus's text format.
std::string metricsText(const EngineFigures &figures, const std::deque<AlarmRecord> &alarms);

} // namespace slcr
