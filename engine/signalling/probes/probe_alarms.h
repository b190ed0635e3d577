#pragma once

#include "engine/monitoring/alarms.h"
#include "engine/signalling/probes/gateway_health.h"

#include <set>

namespace slcr {

/// Keeps the alarms about gateways and carriers in step with what the probes have found.
class ProbeAlarms
{
public:
    explicit ProbeAlarms(Alarms &alarms) : m_alarms(alarms) {}

    void update(const GatewayHealth &health, const ProbeFindings &findings);

private:
    /// An alarm and its subject.
    using Raised = std::pair<Alarm, QString>;

    Alarms &m_alarms;
    std::set<Raised> m_open;
};

} // namespace slcr
