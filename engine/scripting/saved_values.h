#pragma once

#include "engine/scripting/sandbox.h"

// Lua values as bytes, to carry them to another state in the same process.
namespace slcr {

constexpr std::size_t maxSavedBytes = 4096;

/// Raises an error for a function, for tables nested more than 8 deep, and past maxSavedBytes.
void saveValue(lua_State *lua, int index, std::string &bytes);
/// Pushes the first value, and removes it from `bytes`.
void pushSavedValue(lua_State *lua, std::string_view &bytes);

} // namespace slcr
