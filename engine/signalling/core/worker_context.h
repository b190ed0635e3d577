#pragma once

#include "common/values/trace.h"
#include "engine/calls/cdr/cdr_ring.h"
#include "engine/signalling/core/services.h"

namespace slcr {

/// At least a microsecond, whatever the clock has done meanwhile.
inline std::chrono::microseconds latencySince(Timestamp arrival)
{
    return std::max(currentTime() - arrival, std::chrono::microseconds(1));
}

/// One worker's own share of the engine: its hold on the data, its counters and its CDR ring.
/// Made before the workers start, then used by that worker alone.
class WorkerContext
{
public:
    static constexpr int requestedTracesPerSecond = 10;

    WorkerContext(Services &services, std::string workerName, SignallingProtocol protocol);

    Services &services() { return m_services; }
    SignallingProtocol protocol() const { return m_protocol; }
    WorkerCounters &counters() { return m_counters; }
    /// Null if CDRs are off.
    CdrRing *cdrs() { return m_cdrs; }
    Published<Snapshot>::Pin pin() { return m_reader.pin(); }

    /// Calls `write(TextBuffer &)` for one line, unless CDRs are off. The line is safe by the time this returns.
    template <typename Write>
    void appendCdr(Write write)
    {
        if (!m_cdrs)
            return;
        m_cdrLine.clear();
        write(m_cdrLine);
        m_cdrs->append(m_cdrLine.view());
    }
    /// The level to log one call at: the engine's, or the highest if the query asks and the rate allows.
    LogLevel logLevelFor(bool traceRequested);
    void logSteps(std::string_view callId, const Trace &trace);
    /// Does what the decision's scripts meant to do.
    void settleScripts(const Decision &decision) const;
    /// Those who are to get this call's trace.
    CallWatches watchersOf(const Snapshot &data, const Decision &decision);

private:
    Services &m_services;
    Published<Snapshot>::Reader &m_reader;
    Published<CallWatches>::Reader &m_watchReader;
    WorkerCounters &m_counters;
    SignallingProtocol m_protocol;
    CdrRing *m_cdrs = nullptr;
    TextBuffer m_cdrLine{16384};
};

} // namespace slcr
