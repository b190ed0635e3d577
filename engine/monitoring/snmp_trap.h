#pragma once

#include "engine/monitoring/alarms.h"

namespace slcr {

/// A notification of SLCR-MIB, in a form that a LineQueue can carry to sendTraps().
std::string packTrap(const AlarmRecord &record, AlarmChange change, std::chrono::milliseconds upTime);

/// Sends SNMPv2c traps to "host" or "host:port". It waits for the name's look-up; any thread may call it.
/// Throws a Refusal with the cause if they did not all leave.
void sendTraps(const QString &target, const QString &community, const std::vector<std::string> &packedTraps);

} // namespace slcr
