#pragma once

#include "common/system/published.h"
#include "common/values/trace.h"
#include "engine/monitoring/alarms.h"
#include "engine/monitoring/statistics.h"
#include "engine/routing/model/query.h"
#include "engine/signalling/core/call_watch.h"
#include "engine/signalling/core/capture.h"

namespace slcr {

class CdrRing;
class CdrWriter;
class DipSource;
class ScriptEffectRunner;

/// What the workers of every protocol share.
struct Services {
    Published<Snapshot> &snapshots;
    Log &log;
    Alarms &alarms;
    Statistics &statistics;
    CdrWriter *cdrWriter = nullptr; ///< Null if CDRs are off.
    CdrWriter *ss7CdrWriter = nullptr;
    DipSource *dips = nullptr; ///< Null if there is no outside portability server.
    ScriptEffectRunner *scripts = nullptr;

    std::atomic<bool> draining = false;
    std::atomic<std::uint64_t> undefinedSkipOuts = 0;
    RateLimit requestedTraces = {};
    Published<CallWatches> callWatches = Published<CallWatches>();
    /// Spares the workers a pin while nobody watches.
    std::atomic<bool> hasCallWatches = false;
    Capture capture = {};
};

/// One worker's own share of the engine: its hold on the data, its counters and its CDR ring.
/// Made before the workers start, then used by that worker alone.
class WorkerContext
{
public:
    static constexpr int requestedTracesPerSecond = 10;

    WorkerContext(Services &services, std::string workerName, SignallingProtocol protocol = SignallingProtocol::Sip);

    Services &services() { return m_services; }
    WorkerCounters &counters() { return m_counters; }
    /// Null if CDRs are off.
    CdrRing *cdrs() { return m_cdrs; }
    Published<Snapshot>::Pin pin() { return m_reader.pin(); }

    /// The level to log one call at: the engine's, or the highest if the query asks and the rate allows.
    LogLevel logLevelFor(bool traceRequested);
    void logSteps(std::string_view callId, const Trace &trace);
    /// Counts a query and raises the alarms that its decision calls for.
    void account(const Snapshot &data, const Decision &decision, std::chrono::microseconds latency);
    /// Does what the decision's scripts meant to do; account() includes it.
    void settleScripts(const Decision &decision) const;
    /// Those who are to get this call's trace.
    CallWatches watchersOf(const Snapshot &data, const Decision &decision);

private:
    void raiseAlarms(const Snapshot &data, const Decision &decision);

    Services &m_services;
    Published<Snapshot>::Reader &m_reader;
    Published<CallWatches>::Reader &m_watchReader;
    WorkerCounters &m_counters;
    SignallingProtocol m_protocol;
    CdrRing *m_cdrs = nullptr;
};

} // namespace slcr
