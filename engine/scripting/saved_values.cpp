#include "engine/scripting/saved_values.h"

namespace slcr {

namespace {

enum SavedTag : char { Nil, False, True, Whole, Real, Text, TableStart, TableEnd };

template <typename Value>
void saveRaw(Value value, std::string &bytes)
{
    bytes.append(reinterpret_cast<const char *>(&value), sizeof value);
}

template <typename Value>
Value takeRaw(std::string_view &bytes)
{
    Value value{};
    bytes.copy(reinterpret_cast<char *>(&value), sizeof value);
    bytes.remove_prefix(sizeof value);
    return value;
}

void saveNested(lua_State *lua, int index, std::string &bytes, int depth)
{
    constexpr int deepest = 8;
    const int type = lua_type(lua, index);
    if (type == LUA_TNIL) {
        saveRaw(Nil, bytes);
    } else if (type == LUA_TBOOLEAN) {
        saveRaw(lua_toboolean(lua, index) ? True : False, bytes);
    } else if (lua_isinteger(lua, index)) {
        saveRaw(Whole, bytes);
        saveRaw(lua_tointeger(lua, index), bytes);
    } else if (type == LUA_TNUMBER) {
        saveRaw(Real, bytes);
        saveRaw(lua_tonumber(lua, index), bytes);
    } else if (type == LUA_TSTRING) {
        const std::string_view text = checkText(lua, index).substr(0, maxSavedBytes);
        saveRaw(Text, bytes);
        saveRaw(static_cast<std::uint16_t>(text.size()), bytes);
        bytes += text;
    } else if (type == LUA_TTABLE && depth < deepest) {
        luaL_checkstack(lua, 3, nullptr);
        saveRaw(TableStart, bytes);
        for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
            saveNested(lua, lua_gettop(lua) - 1, bytes, depth + 1);
            saveNested(lua, lua_gettop(lua), bytes, depth + 1);
        }
        saveRaw(TableEnd, bytes);
    } else {
        raiseError(lua, "only booleans, numbers, strings and tables of those, 8 deep, can be kept");
    }
    if (bytes.size() > maxSavedBytes)
        raiseError(lua, "at most " + std::to_string(maxSavedBytes) + " bytes can be kept");
}

} // namespace

void saveValue(lua_State *lua, int index, std::string &bytes)
{
    saveNested(lua, lua_absindex(lua, index), bytes, 0);
}

void pushSavedValue(lua_State *lua, std::string_view &bytes)
{
    luaL_checkstack(lua, 3, nullptr);
    const auto tag = takeRaw<SavedTag>(bytes);
    if (tag == Nil) {
        lua_pushnil(lua);
    } else if (tag == Whole) {
        lua_pushinteger(lua, takeRaw<lua_Integer>(bytes));
    } else if (tag == Real) {
        lua_pushnumber(lua, takeRaw<lua_Number>(bytes));
    } else if (tag == Text) {
        const auto size = takeRaw<std::uint16_t>(bytes);
        pushText(lua, bytes.substr(0, size));
        bytes.remove_prefix(size);
    } else if (tag == TableStart) {
        for (lua_newtable(lua); bytes.front() != TableEnd; lua_rawset(lua, -3)) {
            pushSavedValue(lua, bytes);
            pushSavedValue(lua, bytes);
        }
        bytes.remove_prefix(1);
    } else {
        lua_pushboolean(lua, tag == True);
    }
}

} // namespace slcr
