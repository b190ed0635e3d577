#include "common/values/ascii.h"
#include "engine/scripting/sandbox.h"
#include "tests/fuzz/target.h"

#include <lualib.h>

namespace slcr::fuzz {

namespace {

/// Everything that the two functions give for a text and a pattern; it throws as Lua does.
std::string matchesIn(lua_State *lua, std::string_view text, std::string_view pattern)
{
    constexpr std::string_view source =
        "local s, p = ...; return table.concat({s:find(p)}, ',') .. table.concat({s:gsub(p, '<%0>')}, ',')";
    luaL_loadbufferx(lua, source.data(), source.size(), "=fuzz", "t");
    lua_pushlstring(lua, text.data(), text.size());
    lua_pushlstring(lua, pattern.data(), pattern.size());
    lua_call(lua, 2, 1);
    std::size_t size = 0;
    const char *result = lua_tolstring(lua, -1, &size);
    std::string matches(result, size);
    lua_pop(lua, 1);
    return matches;
}

/// What the sandbox's matcher finishes, Lua's own matches alike.
void comparePatternMatchers(std::string_view input)
{
    const std::string_view pattern = ascii::takeUntil(input, '\n');
    Sandbox sandbox;
    sandbox.protect(loadAllowance, openSafeLibrary);
    std::string ours;
    if (sandbox.protect(callAllowance, [&](lua_State *lua) { ours = matchesIn(lua, input, pattern); }))
        return;
    Sandbox plain;
    std::string theirs;
    const auto error = plain.protect(loadAllowance, [&](lua_State *lua) {
        luaL_openlibs(lua);
        theirs = matchesIn(lua, input, pattern);
    });
    require(!error && ours == theirs);
}

} // namespace

Target patternTarget()
{
    return {"lua-patterns",
            comparePatternMatchers,
            {"^%+?(%d%d-)[^%a]*$\n+1303", "%b()()%f[%w](.)%2\n(a(b))cc", "[a-f%s]+.-x?\nab zx"}};
}

} // namespace slcr::fuzz
