#pragma once

#include "engine/monitoring/alarms.h"
#include "engine/monitoring/figures.h"

#include <QJsonObject>

#include <map>
#include <string>

// Alarms and counters, spelled the same in replies and in events.
namespace slcr {

QJsonObject alarmJson(const AlarmRecord &record);
QJsonObject statsJson(const EngineFigures &figures);
QJsonObject countsJson(const std::map<std::string, std::uint64_t> &counts);

} // namespace slcr
