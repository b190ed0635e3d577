#include "engine/signalling/core/worker_context.h"

#include "common/records/trace_text.h"
#include "engine/calls/cdr/cdr_writer.h"
#include "engine/signalling/core/script_effect_runner.h"

namespace slcr {

WorkerContext::WorkerContext(Services &services, std::string workerName, SignallingProtocol protocol)
    : m_services(services),
      m_reader(services.snapshots.addReader()),
      m_watchReader(services.callWatches.addReader()),
      m_counters(services.statistics.emplace_back(std::move(workerName))),
      m_protocol(protocol)
{
    if (CdrWriter *writer = services.cdrWriters[indexOf(protocol)])
        m_cdrs = &writer->takeRing();
}

LogLevel WorkerContext::logLevelFor(bool traceRequested)
{
    constexpr auto interval = std::chrono::milliseconds(1000) / requestedTracesPerSecond;
    if (traceRequested && m_services.requestedTraces.allows(interval, requestedTracesPerSecond))
        return LogLevel::SignalTrace;
    return m_services.log.level();
}

void WorkerContext::logSteps(std::string_view callId, const Trace &trace)
{
    for (const TraceStep &step : trace.steps)
        m_services.log.writeAlways(LogLevel::LogicTrace,
                                   '[' + std::string(callId) + "] " + sentenceOf(step).toStdString());
}

void WorkerContext::settleScripts(const Decision &decision) const
{
    if (decision.scripts.record && m_services.scripts)
        m_services.scripts->settle(*decision.scripts.record);
}

CallWatches WorkerContext::watchersOf(const Snapshot &data, const Decision &decision)
{
    CallWatches watchers;
    constexpr auto interval = std::chrono::milliseconds(1000) / CallWatch::tracesPerSecond;
    const auto watches = m_watchReader.pin();
    for (const auto &watch : *watches) {
        if (watch->matches(data, decision) && watch->rate.allows(interval, CallWatch::tracesPerSecond))
            watchers.push_back(watch);
    }
    return watchers;
}

} // namespace slcr
