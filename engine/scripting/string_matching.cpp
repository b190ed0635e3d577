#include "engine/scripting/pattern.h"

#include "common/values/ascii.h"

namespace slcr {

namespace {

constexpr std::size_t noMatch = PatternMatcher::none;

/// From 0. It is past the end if no match can begin there.
std::size_t startArgument(lua_State *lua, int index, std::size_t size)
{
    const lua_Integer position = luaL_optinteger(lua, index, 1);
    if (position >= 0)
        return static_cast<std::size_t>(std::max<lua_Integer>(position, 1) - 1);
    return size - std::min(size, 0 - static_cast<std::size_t>(position));
}

bool takeAnchor(std::string_view &pattern)
{
    const bool isAnchored = pattern.starts_with('^');
    pattern.remove_prefix(isAnchored ? 1 : 0);
    return isAnchored;
}

void pushSpan(lua_State *lua, std::size_t start, std::size_t end)
{
    lua_pushinteger(lua, static_cast<lua_Integer>(start) + 1);
    lua_pushinteger(lua, static_cast<lua_Integer>(end));
}

int findPlain(lua_State *lua, std::string_view text, std::string_view wanted, std::size_t start)
{
    constexpr std::size_t bytesPerStep = 64;
    for (; start + wanted.size() <= text.size(); ++start) {
        start = wanted.empty() ? start : text.find(wanted.front(), start);
        if (start == noMatch)
            break;
        Sandbox::of(lua).charge(static_cast<std::int64_t>(1 + wanted.size() / bytesPerStep));
        if (text.substr(start).starts_with(wanted)) {
            pushSpan(lua, start, start + wanted.size());
            return 2;
        }
    }
    lua_pushnil(lua);
    return 1;
}

template <bool givesPositions>
int findOrMatch(lua_State *lua)
{
    const std::string_view text = checkText(lua, 1);
    std::string_view pattern = checkText(lua, 2);
    std::size_t start = startArgument(lua, 3, text.size());
    if (givesPositions && (lua_toboolean(lua, 4) || pattern.find_first_of("^$*+?.([%-") == noMatch))
        return findPlain(lua, text, pattern, start);
    const bool isAnchored = takeAnchor(pattern);
    PatternMatcher matcher(lua, text, pattern);
    for (; start <= text.size(); start = isAnchored ? noMatch : start + 1) {
        if (const std::size_t end = matcher.matchAt(start); end != noMatch) {
            if (givesPositions)
                pushSpan(lua, start, end);
            return matcher.pushCaptures(!givesPositions) + (givesPositions ? 2 : 0);
        }
    }
    lua_pushnil(lua);
    return 1;
}

/// Its upvalues are the text, the pattern, where to go on, and where the last match ended.
int nextMatch(lua_State *lua)
{
    const std::string_view text = checkText(lua, lua_upvalueindex(1));
    const auto lastEnd = static_cast<std::size_t>(lua_tointeger(lua, lua_upvalueindex(4)));
    PatternMatcher matcher(lua, text, checkText(lua, lua_upvalueindex(2)));
    for (auto start = static_cast<std::size_t>(lua_tointeger(lua, lua_upvalueindex(3))); start <= text.size();
         ++start) {
        if (const std::size_t end = matcher.matchAt(start); end != noMatch && end != lastEnd) {
            for (const int upvalue : {3, 4}) {
                lua_pushinteger(lua, static_cast<lua_Integer>(end));
                lua_replace(lua, lua_upvalueindex(upvalue));
            }
            return matcher.pushCaptures(true);
        }
    }
    return 0;
}

int eachMatch(lua_State *lua)
{
    const std::size_t start = startArgument(lua, 3, checkText(lua, 1).size());
    checkText(lua, 2);
    lua_settop(lua, 2);
    lua_pushinteger(lua, static_cast<lua_Integer>(start));
    lua_pushinteger(lua, -1);
    lua_pushcclosure(lua, nextMatch, 4);
    return 1;
}

void addTemplate(lua_State *lua, luaL_Buffer &out, const PatternMatcher &matcher, std::string_view matched)
{
    const std::string_view text = checkText(lua, 3);
    Sandbox::of(lua).charge(static_cast<std::int64_t>(text.size()));
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char next = i + 1 < text.size() ? text[i + 1] : '\0';
        if (text[i] != '%') {
            luaL_addlstring(&out, &text[i], 1);
            continue;
        }
        ++i;
        if (next == '%' || next == '0') {
            const std::string_view piece = next == '0' ? matched : "%";
            luaL_addlstring(&out, piece.data(), piece.size());
        } else if (ascii::isDigit(next)) {
            matcher.pushCapture(static_cast<std::size_t>(next - '1'));
            luaL_addvalue(&out);
        } else {
            raiseError(lua, "a % in the replacement must come before a digit or a %");
        }
    }
}

void addReplacement(lua_State *lua, luaL_Buffer &out, const PatternMatcher &matcher, std::string_view matched)
{
    Sandbox::of(lua).charge(1);
    if (lua_isfunction(lua, 3)) {
        lua_pushvalue(lua, 3);
        lua_call(lua, matcher.pushCaptures(true), 1);
    } else if (lua_istable(lua, 3)) {
        matcher.pushCapture(0);
        lua_gettable(lua, 3);
    } else {
        addTemplate(lua, out, matcher, matched);
        return;
    }
    if (!lua_toboolean(lua, -1)) {
        lua_pop(lua, 1);
        pushText(lua, matched);
    } else if (!lua_isstring(lua, -1)) {
        raiseError(lua, "a replacement must be a string or a number");
    }
    luaL_addvalue(&out);
}

int substitute(lua_State *lua)
{
    const std::string_view text = checkText(lua, 1);
    std::string_view pattern = checkText(lua, 2);
    luaL_argexpected(lua, lua_isstring(lua, 3) || lua_isfunction(lua, 3) || lua_istable(lua, 3), 3,
                     "string, function or table");
    const lua_Integer most = luaL_optinteger(lua, 4, LUA_MAXINTEGER);
    const bool isAnchored = takeAnchor(pattern);
    PatternMatcher matcher(lua, text, pattern);
    luaL_Buffer out;
    luaL_buffinit(lua, &out);
    lua_Integer count = 0;
    std::size_t at = 0;
    for (std::size_t lastEnd = noMatch; count < most;) {
        if (const std::size_t end = matcher.matchAt(at); end != noMatch && end != lastEnd) {
            ++count;
            addReplacement(lua, out, matcher, text.substr(at, end - at));
            at = lastEnd = end;
        } else if (at < text.size()) {
            luaL_addlstring(&out, &text[at++], 1);
        } else {
            break;
        }
        if (isAnchored)
            break;
    }
    luaL_addlstring(&out, text.data() + at, text.size() - at);
    luaL_pushresult(&out);
    lua_pushinteger(lua, count);
    return 2;
}

} // namespace

void addStringMatching(lua_State *lua)
{
    constexpr std::array<luaL_Reg, 5> functions{
        {{"find", findOrMatch<true>}, {"match", findOrMatch<false>}, {"gmatch", eachMatch}, {"gsub", substitute}, {}}};
    luaL_setfuncs(lua, functions.data(), 0);
}

} // namespace slcr
