#pragma once

#include "common/system/published.h"
#include "common/system/thread.h"
#include "engine/monitoring/alarms.h"
#include "engine/routing/model/script.h"

#include <condition_variable>

namespace slcr {

/// Does what scripts meant to do outside their calls, once a call has its answer. Any worker may use it.
class ScriptEffectRunner
{
public:
    static constexpr int logLinesPerSecond = 200;
    static constexpr std::size_t maxWaitingJobs = 10'000;

    /// Made before the workers start.
    ScriptEffectRunner(Published<Snapshot> &snapshots, Log &log, Alarms &alarms);

    void settle(const ScriptRecord &record);

private:
    void tally(const ScriptPart &part);
    void report(const ScriptEffects::Message &message);
    void enqueue(const ScriptEffects::Job &job);
    void work(const std::stop_token &stop);
    void run(const ScriptEffects::Job &job);

    Published<Snapshot>::Reader &m_reader;
    Log &m_log;
    Alarms &m_alarms;
    RateLimit m_logRate;
    std::atomic<std::uint64_t> m_unlogged = 0;
    std::mutex m_mutex;
    std::condition_variable_any m_hasJobs;
    std::deque<ScriptEffects::Job> m_jobs;
    Thread m_thread; ///< Started by the first job.
};

} // namespace slcr
