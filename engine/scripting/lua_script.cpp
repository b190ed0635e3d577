#include "engine/scripting/lua_script.h"

#include "engine/scripting/instance.h"

namespace slcr {

namespace {

/// This thread's states. Those of versions that have gone are closed when the next is opened.
class Instances
{
public:
    Instance &of(const LuaScript &script)
    {
        for (const auto &[owner, instance] : m_instances) {
            if (&instance->script() == &script && !owner.expired() && !instance->isSpoilt())
                return *instance;
        }
        std::erase_if(m_instances, [](const auto &entry) { return entry.first.expired() || entry.second->isSpoilt(); });
        return *m_instances.emplace_back(script.weak_from_this(), std::make_unique<Instance>(script)).second;
    }

private:
    std::vector<std::pair<std::weak_ptr<const LuaScript>, std::unique_ptr<Instance>>> m_instances;
};

Instance &instanceOf(const LuaScript &script)
{
    thread_local Instances instances;
    return instances.of(script);
}

template <typename Work>
void timed(ScriptCall &call, Work work)
{
    const auto start = std::chrono::steady_clock::now();
    call.part.failure = work().value_or("");
    call.part.time += std::chrono::steady_clock::now() - start;
}

} // namespace

LuaScript::LuaScript(std::string scriptName, std::string text, std::shared_ptr<SharedScriptState> shared)
    : source(std::move(text)), sharedState(std::move(shared)), figures(sharedState->figuresOf(scriptName))
{
    name = std::move(scriptName);
    const Instance::Definitions definitions = Instance(*this).definitions();
    hasHook = definitions.hooks;
    rejectsOnFailure = definitions.rejectsOnFailure;
}

void LuaScript::run(Hook hook, ScriptCall &call) const
{
    timed(call, [&] { return instanceOf(*this).runHook(hook, call); });
}

void LuaScript::runFunction(const ScriptEffects::Job &job, ScriptCall &call) const
{
    timed(call, [&] { return instanceOf(*this).runJob(job, call); });
}

std::string LuaScript::saveState(const ScriptRecord &record) const
{
    return instanceOf(*this).savedState(record);
}

} // namespace slcr
