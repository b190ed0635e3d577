#pragma once

#include "engine/fleet/cdr_shipper.h"
#include "engine/fleet/fleet.h"
#include "engine/fleet/fleet_cdr_search.h"
#include "engine/fleet/shared_quality.h"
#include "engine/monitoring/figures.h"

namespace slcr {

/// What a running engine does for its fleet besides following its data: heartbeats, CDRs and live quality.
class FleetMember
{
public:
    FleetMember(Fleet &fleet, QualityMonitor &quality, Alarms &alarms);

    CdrSource &cdrs() { return m_cdrs; }
    /// Once a second, and when the engine begins or ends draining.
    void sendHeartbeat(const EngineFigures &figures, const QJsonArray &links);

private:
    Fleet &m_fleet;
    FleetCdrSearch m_cdrs;
    SharedQuality m_quality;
    std::unique_ptr<CdrShipper> m_shipper;

    std::chrono::steady_clock::time_point m_lastBeat = std::chrono::steady_clock::now();
    std::uint64_t m_lastQueries = 0;
    std::clock_t m_lastProcessorTime = std::clock();
};

} // namespace slcr
