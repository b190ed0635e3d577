#pragma once

#include "engine/scripting/lua_script.h"
#include "engine/scripting/sandbox.h"

namespace slcr {

/// One thread's Lua state for one version of a script, with the scripts that it calls.
class Instance
{
public:
    struct Definitions {
        std::array<bool, hookNames.size()> hooks{};
        bool rejectsOnFailure = false;
    };

    explicit Instance(const LuaScript &script);

    const LuaScript &script() const { return m_script; }
    bool isSpoilt() const { return m_sandbox.hasRunOutOfMemory() || m_loadError; }
    /// Throws a ScriptError if the script did not load.
    Definitions definitions();

    /// These return the failure, if there is one.
    std::optional<std::string> runHook(Hook hook, ScriptCall &call);
    std::optional<std::string> runJob(const ScriptEffects::Job &job, ScriptCall &call);
    std::string savedState(const ScriptRecord &record) const;

    /// For the functions that scripts call.
    void pushGlobalsOf(lua_State *lua, const LuaScript &other);
    void pushState(lua_State *lua, const ScriptCall &call);

private:
    template <typename Work>
    std::optional<std::string> runOn(ScriptCall &call, Work work);
    void load(lua_State *lua, const LuaScript &script);
    void pushFunction(lua_State *lua, const char *name) const;

    const LuaScript &m_script;
    Sandbox m_sandbox;
    std::optional<std::string> m_loadError;
    int m_globals = LUA_NOREF;
    int m_callObject = LUA_NOREF;
    int m_state = LUA_NOREF;
    std::uint64_t m_stateSerial = 0;
    std::string m_savedState;
    /// The other scripts in this state, by name: the version, and a reference to its globals.
    std::map<std::string, std::pair<std::weak_ptr<const LuaScript>, int>> m_others;
};

} // namespace slcr
