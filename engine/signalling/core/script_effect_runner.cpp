#include "engine/signalling/core/script_effect_runner.h"

#include "engine/scripting/lua_script.h"

namespace slcr {

namespace {

const LuaScript &asLua(const std::shared_ptr<const Script> &script)
{
    return static_cast<const LuaScript &>(*script);
}

QString scriptSays(std::string_view script, std::string_view text)
{
    return toQString("script " + std::string(script) + ": " + singleLine(text));
}

} // namespace

ScriptEffectRunner::ScriptEffectRunner(Published<Snapshot> &snapshots, Log &log, Alarms &alarms)
    : m_reader(snapshots.addReader()), m_log(log), m_alarms(alarms)
{}

void ScriptEffectRunner::settle(const ScriptRecord &record)
{
    for (const ScriptPart &part : record.parts)
        tally(part);
    for (const ScriptEffects::Count &count : record.effects.counts) {
        WindowCounters &counters = asLua(record.parts.front().script).sharedState->counters;
        if (count.amount > 0 && !counters.add(count.counter, count.window, record.time, count.amount))
            m_alarms.raiseRateLimited(Alarm::ScriptFailed, "counters",
                                      [] { return QString("there is no room for another counter"); });
    }
    for (const ScriptEffects::Message &message : record.effects.messages)
        report(message);
    for (const ScriptEffects::Job &job : record.effects.jobs)
        enqueue(job);
}

void ScriptEffectRunner::tally(const ScriptPart &part)
{
    const LuaScript &script = asLua(part.script);
    script.figures.calls.fetch_add(1, std::memory_order_relaxed);
    script.figures.nanoseconds.fetch_add(static_cast<std::uint64_t>(part.time.count()), std::memory_order_relaxed);
    if (part.failure.empty())
        return;
    script.figures.countFailure(part.failure);
    m_alarms.raiseRateLimited(Alarm::ScriptFailed, script.name, [&] { return scriptSays(script.name, part.failure); });
}

void ScriptEffectRunner::report(const ScriptEffects::Message &message)
{
    if (message.isAlarm) {
        m_alarms.raiseRateLimited(Alarm::ScriptAlarm, message.script,
                                  [&] { return scriptSays(message.script, message.text); });
        return;
    }
    if (!m_logRate.allows(std::chrono::milliseconds(1000) / logLinesPerSecond, logLinesPerSecond)) {
        ++m_unlogged;
        return;
    }
    if (const std::uint64_t unlogged = m_unlogged.exchange(0))
        m_log.writeLabelled("SCRIPT", std::to_string(unlogged) + " lines were left out");
    m_log.writeLabelled("SCRIPT", message.script + ": " + message.text);
}

void ScriptEffectRunner::enqueue(const ScriptEffects::Job &job)
{
    const std::scoped_lock lock(m_mutex);
    if (m_jobs.size() == maxWaitingJobs) {
        m_alarms.raiseRateLimited(Alarm::ScriptFailed, job.script->name, [&] {
            return scriptSays(job.script->name, "it was not started, since too many are waiting");
        });
        return;
    }
    m_jobs.push_back(job);
    if (!m_thread.isRunning())
        m_thread.start("script-jobs", std::bind_front(&ScriptEffectRunner::work, this));
    m_hasJobs.notify_one();
}

void ScriptEffectRunner::work(const std::stop_token &stop)
{
    std::unique_lock lock(m_mutex);
    while (m_hasJobs.wait(lock, stop, [this] { return !m_jobs.empty(); }) && !stop.stop_requested()) {
        const ScriptEffects::Job job = std::move(m_jobs.front());
        m_jobs.pop_front();
        lock.unlock();
        run(job);
        lock.lock();
    }
}

void ScriptEffectRunner::run(const ScriptEffects::Job &job)
{
    const auto data = m_reader.pin();
    Query query;
    query.time = currentTime();
    query.chance = static_cast<std::uint64_t>(query.time.time_since_epoch().count());
    Decision decision;
    ScriptRecord record(query.time);
    ScriptPart &part = record.parts.emplace_back(ScriptPart{job.script, {}});
    ScriptCall call{*data, query, decision, nullptr, record, part, job.facts};
    call.isBackground = true;
    asLua(job.script).runFunction(job, call);
    if (!part.failure.empty())
        record.effects = {};
    settle(record);
}

} // namespace slcr
