#include "engine/scripting/sandbox.h"

#include <lualib.h>

#include <bit>

namespace slcr {

namespace {

int callOriginal(lua_State *lua)
{
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_insert(lua, 1);
    lua_call(lua, lua_gettop(lua) - 1, LUA_MULTRET);
    return lua_gettop(lua);
}

void chargeSpan(lua_State *lua, lua_Integer first, lua_Integer last)
{
    const double items = static_cast<double>(last) - static_cast<double>(first) + 1;
    Sandbox::of(lua).charge(static_cast<std::int64_t>(std::clamp(items, 0.0, 1e12)));
}

int safePcall(lua_State *lua)
{
    luaL_checkany(lua, 1);
    const int status = lua_pcall(lua, lua_gettop(lua) - 1, LUA_MULTRET, 0);
    Sandbox::of(lua).raiseIfLimit(status);
    luaL_checkstack(lua, 1, nullptr);
    lua_pushboolean(lua, status == LUA_OK);
    lua_insert(lua, 1);
    return lua_gettop(lua);
}

// Lua's own would call the handler inside the instruction hook, where nothing is counted.
int safeXpcall(lua_State *lua)
{
    luaL_checktype(lua, 2, LUA_TFUNCTION);
    lua_pushvalue(lua, 2);
    lua_remove(lua, 2);
    lua_insert(lua, 1);
    const int status = lua_pcall(lua, lua_gettop(lua) - 2, LUA_MULTRET, 0);
    Sandbox::of(lua).raiseIfLimit(status);
    if (status != LUA_OK)
        lua_call(lua, 1, 1);
    else
        lua_remove(lua, 1);
    luaL_checkstack(lua, 1, nullptr);
    lua_pushboolean(lua, status == LUA_OK);
    lua_insert(lua, 1);
    return lua_gettop(lua);
}

// Finalizers run with the instruction hook off.
int safeSetMetatable(lua_State *lua)
{
    if (lua_istable(lua, 2)) {
        lua_pushliteral(lua, "__gc");
        if (lua_rawget(lua, 2) != LUA_TNIL)
            raiseError(lua, "a metatable may not have __gc");
        lua_pop(lua, 1);
    }
    return callOriginal(lua);
}

int safeRep(lua_State *lua)
{
    // Empty pieces take no memory, and so would otherwise cost nothing.
    constexpr lua_Integer piecesPerInstruction = 16;
    chargeSpan(lua, 0, luaL_checkinteger(lua, 2) / piecesPerInstruction);
    return callOriginal(lua);
}

/// The length of a table argument. One with __len could give the library another than was paid for.
lua_Integer plainLength(lua_State *lua)
{
    luaL_checktype(lua, 1, LUA_TTABLE);
    if (luaL_getmetafield(lua, 1, "__len") != LUA_TNIL)
        raiseError(lua, "the table library takes no table with __len");
    return static_cast<lua_Integer>(lua_rawlen(lua, 1));
}

template <int firstArgument>
int safeOverRange(lua_State *lua)
{
    const lua_Integer length = plainLength(lua);
    chargeSpan(lua, luaL_optinteger(lua, firstArgument, 1), luaL_optinteger(lua, firstArgument + 1, length));
    return callOriginal(lua);
}

template <int argumentsWithPosition>
int safeShift(lua_State *lua)
{
    const lua_Integer length = plainLength(lua);
    if (lua_gettop(lua) == argumentsWithPosition)
        chargeSpan(lua, luaL_optinteger(lua, 2, length), length);
    return callOriginal(lua);
}

int safeSort(lua_State *lua)
{
    const lua_Integer length = plainLength(lua);
    for (auto passes = std::bit_width(static_cast<std::uint64_t>(length)); passes > 0; --passes)
        chargeSpan(lua, 1, length);
    // Comparing in Lua keeps the count running through a sort that goes badly, or compares long strings.
    if (lua_isnoneornil(lua, 2)) {
        lua_settop(lua, 1);
        lua_getfield(lua, LUA_REGISTRYINDEX, "less");
    } else if (lua_iscfunction(lua, 2)) {
        raiseError(lua, "sort takes only a function written in Lua");
    }
    return callOriginal(lua);
}

void wrap(lua_State *lua, const char *name, lua_CFunction wrapper)
{
    lua_getfield(lua, -1, name);
    lua_pushcclosure(lua, wrapper, 1);
    lua_setfield(lua, -2, name);
}

void remove(lua_State *lua, std::initializer_list<const char *> names)
{
    for (const char *name : names) {
        lua_pushnil(lua);
        lua_setfield(lua, -2, name);
    }
}

} // namespace

void openSafeLibrary(lua_State *lua)
{
    luaL_requiref(lua, LUA_GNAME, luaopen_base, 1);
    remove(lua, {"dofile", "loadfile", "load", "collectgarbage", "print", "warn"});
    wrap(lua, "pcall", safePcall);
    wrap(lua, "xpcall", safeXpcall);
    wrap(lua, "setmetatable", safeSetMetatable);

    luaL_requiref(lua, LUA_STRLIBNAME, luaopen_string, 1);
    remove(lua, {"dump"});
    wrap(lua, "rep", safeRep);
    addStringMatching(lua);

    luaL_requiref(lua, LUA_TABLIBNAME, luaopen_table, 1);
    wrap(lua, "concat", safeOverRange<3>);
    wrap(lua, "unpack", safeOverRange<2>);
    wrap(lua, "move", safeOverRange<2>);
    wrap(lua, "insert", safeShift<3>);
    wrap(lua, "remove", safeShift<2>);
    wrap(lua, "sort", safeSort);
    constexpr std::string_view less = "local a, b = ... return a < b";
    luaL_loadbufferx(lua, less.data(), less.size(), "=sort", "t");
    lua_setfield(lua, LUA_REGISTRYINDEX, "less");

    luaL_requiref(lua, LUA_MATHLIBNAME, luaopen_math, 1);
    remove(lua, {"random", "randomseed"});
    luaL_requiref(lua, LUA_UTF8LIBNAME, luaopen_utf8, 1);
    lua_pop(lua, 5);
}

} // namespace slcr
