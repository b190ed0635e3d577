#include "engine/scripting/instance.h"

#include "engine/scripting/saved_values.h"
#include "engine/scripting/script_run.h"

namespace slcr {

Instance::Instance(const LuaScript &script) : m_script(script)
{
    m_loadError = m_sandbox.protect(loadAllowance, [&](lua_State *lua) {
        openSafeLibrary(lua);
        openBuildingBlocks(lua);
        pushCallObject(lua);
        m_callObject = luaL_ref(lua, LUA_REGISTRYINDEX);
        load(lua, script);
        m_globals = luaL_ref(lua, LUA_REGISTRYINDEX);
    });
}

/// Runs the script's top level with globals of its own, and leaves those on the stack.
void Instance::load(lua_State *lua, const LuaScript &script)
{
    lua_newtable(lua);
    const int globals = lua_gettop(lua);
    lua_pushglobaltable(lua);
    for (lua_pushnil(lua); lua_next(lua, -2);) {
        lua_pushvalue(lua, -2);
        lua_insert(lua, -2);
        lua_rawset(lua, globals);
    }
    lua_pop(lua, 1);
    lua_pushvalue(lua, globals);
    lua_setfield(lua, globals, LUA_GNAME);

    // Lua passes over a first line such as #!/usr/bin/lua only in files that it opens itself.
    const std::string text = script.source.starts_with('#') ? "--" + script.source : script.source;
    if (luaL_loadbufferx(lua, text.data(), text.size(), ('=' + script.name.substr(0, LUA_IDSIZE - 2)).c_str(), "t") !=
        LUA_OK)
        lua_error(lua);
    lua_pushvalue(lua, globals);
    lua_setupvalue(lua, -2, 1);
    lua_call(lua, 0, 0);
}

Instance::Definitions Instance::definitions()
{
    Definitions found;
    const auto error = m_loadError ? m_loadError : m_sandbox.protect(callAllowance, [&](lua_State *lua) {
        for (const Hook hook : enumerators<Hook>) {
            pushFunction(lua, spellingOf(hook));
            found.hooks[indexOf(hook)] = !lua_isnil(lua, -1);
            if (found.hooks[indexOf(hook)] && !lua_isfunction(lua, -1))
                raiseError(lua, std::string(nameOf(hook)) + " must be a function");
        }
        pushFunction(lua, "on_failure");
        const std::string_view choice =
            lua_isnil(lua, -1) ? "route" : (lua_isstring(lua, -1) ? checkText(lua, -1) : "");
        if (choice != "reject" && choice != "route")
            raiseError(lua, R"(on_failure must be "reject" or "route")");
        found.rejectsOnFailure = choice == "reject";
    });
    if (error)
        throw ScriptError(*error);
    return found;
}

void Instance::pushFunction(lua_State *lua, const char *name) const
{
    lua_rawgeti(lua, LUA_REGISTRYINDEX, m_globals);
    lua_pushstring(lua, name);
    lua_rawget(lua, -2);
    lua_remove(lua, -2);
}

template <typename Work>
std::optional<std::string> Instance::runOn(ScriptCall &call, Work work)
{
    if (m_loadError)
        return m_loadError;
    ScriptRun run{call, *this, call.query.chance};
    m_sandbox.user = &run;
    auto failure = m_sandbox.protect(callAllowance, work);
    m_sandbox.user = nullptr;
    return failure;
}

std::optional<std::string> Instance::runHook(Hook hook, ScriptCall &call)
{
    return runOn(call, [&](lua_State *lua) {
        pushFunction(lua, spellingOf(hook));
        lua_rawgeti(lua, LUA_REGISTRYINDEX, m_callObject);
        if (call.chosen)
            pushCarriers(lua, call.decision.carriers);
        lua_call(lua, call.chosen ? 2 : 1, 1);
        if (call.chosen && !lua_isnil(lua, -1) && call.rejection == Cause::None)
            readChosenCarriers(lua, call);
        // Saved now, so that a state that cannot be kept fails the hook that made it.
        if (m_script.hasHook[indexOf(Hook::Busy)] && m_stateSerial == call.record.serial) {
            m_savedState.clear();
            pushState(lua, call);
            saveValue(lua, -1, m_savedState);
        }
    });
}

std::optional<std::string> Instance::runJob(const ScriptEffects::Job &job, ScriptCall &call)
{
    return runOn(call, [&](lua_State *lua) {
        pushFunction(lua, job.function.c_str());
        if (!lua_isfunction(lua, -1))
            raiseError(lua, "it has no function " + job.function);
        lua_rawgeti(lua, LUA_REGISTRYINDEX, m_callObject);
        for (std::string_view arguments = job.savedArguments; !arguments.empty();)
            pushSavedValue(lua, arguments);
        lua_call(lua, lua_gettop(lua) - 1, 0);
    });
}

void Instance::pushState(lua_State *lua, const ScriptCall &call)
{
    if (m_stateSerial != call.record.serial) {
        if (std::string_view saved = call.part.savedState; saved.empty())
            lua_newtable(lua);
        else
            pushSavedValue(lua, saved);
        luaL_unref(lua, LUA_REGISTRYINDEX, std::exchange(m_state, LUA_NOREF));
        m_state = luaL_ref(lua, LUA_REGISTRYINDEX);
        m_stateSerial = call.record.serial;
    }
    lua_rawgeti(lua, LUA_REGISTRYINDEX, m_state);
}

std::string Instance::savedState(const ScriptRecord &record) const
{
    return m_stateSerial == record.serial ? m_savedState : std::string();
}

void Instance::pushGlobalsOf(lua_State *lua, const LuaScript &other)
{
    auto &[version, globals] =
        m_others.try_emplace(other.name, std::weak_ptr<const LuaScript>(), LUA_NOREF).first->second;
    if (&other != &m_script && version.lock().get() != &other) {
        luaL_unref(lua, LUA_REGISTRYINDEX, std::exchange(globals, LUA_NOREF));
        version.reset();
        // As at any load, there is no call for its top level to see.
        void *const run = std::exchange(m_sandbox.user, nullptr);
        const auto error = m_sandbox.protect(loadAllowance, [&, &reference = globals](lua_State *inner) {
            load(inner, other);
            reference = luaL_ref(inner, LUA_REGISTRYINDEX);
        });
        m_sandbox.user = run;
        if (error)
            raiseError(lua, *error);
        version = other.weak_from_this();
    }
    lua_rawgeti(lua, LUA_REGISTRYINDEX, &other == &m_script ? m_globals : globals);
}

} // namespace slcr
