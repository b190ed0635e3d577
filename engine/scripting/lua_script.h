#pragma once

#include "engine/routing/model/script.h"
#include "engine/scripting/window_counters.h"

#include <mutex>

namespace slcr {

/// Since the start, across a script's versions.
class ScriptFigures
{
public:
    /// A worker that finds another at it leaves the text to that one.
    void countFailure(const std::string &text)
    {
        ++failures;
        if (const std::unique_lock lock(m_mutex, std::try_to_lock); lock)
            m_lastFailure = text;
    }
    std::string lastFailure() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_lastFailure;
    }

    std::atomic<std::uint64_t> calls = 0;
    std::atomic<std::uint64_t> failures = 0;
    std::atomic<std::uint64_t> nanoseconds = 0;

private:
    mutable std::mutex m_mutex;
    std::string m_lastFailure;
};

/// What every version of every script in one engine shares. Thread-safe.
class SharedScriptState
{
public:
    ScriptFigures &figuresOf(const std::string &script)
    {
        const std::scoped_lock lock(m_mutex);
        return m_figures[script];
    }

    WindowCounters counters;

private:
    std::mutex m_mutex;
    std::map<std::string, ScriptFigures> m_figures;
};

class ScriptError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

/// Each thread that runs it keeps a Lua state of its own for it.
class LuaScript : public Script, public std::enable_shared_from_this<LuaScript>
{
public:
    /// Runs the source's top level once, to see what it defines. Throws a ScriptError, which has the line.
    LuaScript(std::string scriptName, std::string text, std::shared_ptr<SharedScriptState> shared);

    void run(Hook hook, ScriptCall &call) const override;
    std::string saveState(const ScriptRecord &record) const override;
    /// For a job that another script has started.
    void runFunction(const ScriptEffects::Job &job, ScriptCall &call) const;

    const std::string source;
    const std::shared_ptr<SharedScriptState> sharedState;
    ScriptFigures &figures;
};

} // namespace slcr
