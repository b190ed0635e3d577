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
    if (CdrWriter *writer = protocol == SignallingProtocol::Sip ? services.cdrWriter : services.ss7CdrWriter)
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

void WorkerContext::account(const Snapshot &data, const Decision &decision, std::chrono::microseconds latency)
{
    m_counters.count(decision, latency);
    if (decision.selection.loadShare && !decision.carriers.empty())
        decision.selection.loadShare->count(decision.carriers[0].carrier->id, currentTime());
    if (decision.outcome != Outcome::Routed) [[unlikely]]
        raiseAlarms(data, decision);
    settleScripts(decision);
}

void WorkerContext::settleScripts(const Decision &decision) const
{
    if (decision.scripts.record && m_services.scripts)
        m_services.scripts->settle(*decision.scripts.record);
}

CallWatches WorkerContext::watchersOf(const Snapshot &data, const Decision &decision)
{
    CallWatches watchers;
    if (!m_services.hasCallWatches.load(std::memory_order_relaxed)) [[likely]]
        return watchers;
    constexpr auto interval = std::chrono::milliseconds(1000) / CallWatch::tracesPerSecond;
    const auto watches = m_watchReader.pin();
    for (const auto &watch : *watches) {
        if (watch->matches(data, decision) && watch->rate.allows(interval, CallWatch::tracesPerSecond))
            watchers.push_back(watch);
    }
    return watchers;
}

void WorkerContext::raiseAlarms(const Snapshot &data, const Decision &decision)
{
    Alarms &alarms = m_services.alarms;
    if (decision.outcome == Outcome::UndefinedTier) {
        const std::string_view tier =
            decision.search.inheritedTier.empty() ? decision.search.tier : decision.search.inheritedTier;
        alarms.raiseRateLimited(
            Alarm::UndefinedTier, tier,
            [&] {
                return QString("trunk group %1 ").arg(toQString(decision.trunkGroup)) +
                       (tier.empty() ? "has no main tier" : "needs tier " + toQString(tier));
            },
            m_protocol);
    } else if (decision.outcome == Outcome::NoEmergencyCarrier) {
        alarms.raiseRateLimited(
            Alarm::NoEmergencyCarrier, {},
            [&] {
                return QString("a call to %1 got no route; set <main><emergency><carriers>")
                    .arg(toQString(decision.called.view()));
            },
            m_protocol);
    } else if (decision.selection.skipOutIsUndefined && data.settings.skipOutCarrier) {
        constexpr std::uint64_t reportEvery = 1000;
        const std::uint64_t earlier = m_services.undefinedSkipOuts++;
        if (earlier % reportEvery == 0) {
            const QString name = toQString(data.carrier(*data.settings.skipOutCarrier).name);
            alarms.raise(Alarm::SkipOutUndefined,
                         QString("carrier %1 is not defined (occurrence %2)").arg(name).arg(earlier + 1), {},
                         m_protocol);
        }
    }
}

} // namespace slcr
