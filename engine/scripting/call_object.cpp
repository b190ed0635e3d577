#include "engine/scripting/script_run.h"

// The `call` that hooks are given. Its values are fetched when they are asked for.
namespace slcr {

namespace {

void pushIfAny(lua_State *lua, std::string_view text)
{
    if (text.empty())
        lua_pushnil(lua);
    else
        pushText(lua, text);
}

std::string_view fullHeaderName(std::string_view name)
{
    constexpr auto compactForms = std::to_array<std::string_view>(
        {"iCall-ID", "mContact", "eContent-Encoding", "lContent-Length", "cContent-Type", "fFrom", "sSubject",
         "kSupported", "tTo", "vVia", "yIdentity", "xSession-Expires", "bReferred-By", "oEvent", "uAllow-Events"});
    for (const std::string_view form : compactForms) {
        if (name.size() == 1 && ascii::lower(name.front()) == form.front())
            return form.substr(1);
    }
    return name;
}

/// Several headers of one name are joined with commas.
std::optional<std::string> headerValue(std::string_view message, std::string_view wanted)
{
    std::optional<std::string> value;
    ascii::takeUntil(message, '\n');
    for (bool isWanted = false; !message.empty();) {
        std::string_view line = ascii::takeUntil(message, '\n');
        if (ascii::trimmed(line).empty())
            break;
        const bool isFolded = ascii::isSpace(line.front());
        if (!isFolded)
            isWanted = ascii::equalsIgnoringCase(fullHeaderName(ascii::trimmed(ascii::takeUntil(line, ':'))), wanted);
        if (isWanted)
            value = (value ? *value + (isFolded ? " " : ", ") : std::string()).append(ascii::trimmed(line));
    }
    return value;
}

int readHeader(lua_State *lua)
{
    constexpr std::size_t bytesPerInstruction = 32;
    const std::string_view message = ScriptRun::in(lua).call.query.sipMessage;
    Sandbox::of(lua).charge(static_cast<std::int64_t>(message.size() / bytesPerInstruction));
    if (const auto value = headerValue(message, fullHeaderName(checkText(lua, 2))))
        pushText(lua, *value);
    else
        lua_pushnil(lua);
    return 1;
}

/// Both call:method() and call.method() work.
int firstArgument(lua_State *lua)
{
    return lua_isuserdata(lua, 1) ? 2 : 1;
}

int rejectCall(lua_State *lua)
{
    constexpr lua_Integer highestCause = 127;
    const lua_Integer cause = luaL_optinteger(lua, firstArgument(lua), static_cast<lua_Integer>(Cause::Rejected));
    if (cause < 1 || cause > highestCause)
        raiseError(lua, "a cause is a Q.850 number from 1 to 127, such as 21 for a block");
    const ScriptRun &run = ScriptRun::in(lua);
    run.call.rejection = static_cast<Cause>(cause);
    if (run.instance.script().isTraced)
        run.addMessage("rejects the call with cause " + std::to_string(cause), false);
    return 0;
}

bool isHeaderOfTheEngine(std::string_view name)
{
    constexpr auto reserved =
        std::to_array<std::string_view>({"Via", "From", "To", "Call-ID", "CSeq", "Contact", "Route", "Record-Route",
                                         "Reason", "Require", "Max-Forwards"});
    return name.size() == 1 || ascii::equalsIgnoringCase(name.substr(0, 8), "Content-") ||
           ascii::isAmong(name, reserved);
}

int addReplyHeader(lua_State *lua)
{
    constexpr std::size_t mostBytes = 512;
    const std::string_view name = checkText(lua, firstArgument(lua));
    const std::string_view value = checkText(lua, firstArgument(lua) + 1);
    const ScriptRun &run = ScriptRun::in(lua);
    std::string &headers = run.call.record.effects.replyHeaders;
    if (headers.size() + name.size() + value.size() + 4 > mostBytes)
        raiseError(lua, "a reply takes at most " + std::to_string(mostBytes) + " bytes of added headers");
    if (!isName(name) || isHeaderOfTheEngine(name))
        raiseError(lua, "that is no header that a script may add");
    if (!std::ranges::all_of(value, [](char c) { return c >= ' ' && c <= '~'; }))
        raiseError(lua, "a header's value must be printable ASCII");
    headers.append(name).append(": ").append(value).append("\r\n");
    if (run.isExplained())
        run.explain("adds the header " + std::string(name) + ": " + std::string(value));
    return 0;
}

void pushCustomer(lua_State *lua, const ScriptCall &call)
{
    const auto *trunkGroup = call.data.trunkGroups.find(call.facts.trunkGroup);
    pushIfAny(lua, trunkGroup ? std::string_view((*trunkGroup)->customer) : "");
}

struct CallField {
    const char *name;
    void (*push)(lua_State *lua, ScriptCall &call);
};

constexpr auto callFields = std::to_array<CallField>({
    {"called", [](lua_State *lua, ScriptCall &call) { pushText(lua, call.facts.called.view()); }},
    {"calling", [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.facts.calling.view()); }},
    {"lrn", [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.facts.lrn.view()); }},
    {"trunk_group", [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.facts.trunkGroup); }},
    {"tier", [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.facts.tier); }},
    {"customer", [](lua_State *lua, ScriptCall &call) { pushCustomer(lua, call); }},
    {"jurisdiction", [](lua_State *lua, ScriptCall &call) { pushText(lua, nameOf(jurisdictionOf(call))); }},
    {"parameter", [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.part.parameter); }},
    {"source",
     [](lua_State *lua, ScriptCall &call) { pushIfAny(lua, call.query.source ? call.query.source->toString() : ""); }},
    {"time",
     [](lua_State *lua, ScriptCall &call) {
         lua_pushnumber(lua, std::chrono::duration<double>(call.query.time.time_since_epoch()).count());
     }},
    {"state", [](lua_State *lua, ScriptCall &call) { ScriptRun::in(lua).instance.pushState(lua, call); }},
    {"headers", [](lua_State *lua, ScriptCall &) { lua_getiuservalue(lua, 1, 1); }},
    {"reject", [](lua_State *lua, ScriptCall &) { lua_pushcfunction(lua, rejectCall); }},
    {"add_header", [](lua_State *lua, ScriptCall &) { lua_pushcfunction(lua, addReplyHeader); }},
});

/// Its upvalue has each field's position, by name.
int readCallField(lua_State *lua)
{
    lua_pushvalue(lua, 2);
    if (lua_rawget(lua, lua_upvalueindex(1)) != LUA_TNIL)
        callFields[static_cast<std::size_t>(lua_tointeger(lua, -1))].push(lua, ScriptRun::in(lua).call);
    return 1;
}

void writeNumber(lua_State *lua, std::string_view name, CallFacts &facts)
{
    if (name == "lrn") {
        facts.lrn = lua_isnil(lua, 3) ? Number() : checkRoutingNumber(lua, 3);
        return;
    }
    const Number number = name != "called" && lua_isnil(lua, 3) ? Number() : checkNumber(lua, 3);
    if (number.kind == NumberKind::Routing)
        raiseError(lua, '"' + number.toString() + "\" is no telephone number");
    if (name == "called" && number.view() != facts.called.view())
        facts.lrn = {}; // It was the old number's.
    (name == "called" ? facts.called : facts.calling) = number;
}

int writeCallField(lua_State *lua)
{
    const ScriptRun &run = ScriptRun::in(lua);
    ScriptCall &call = run.call;
    const std::string name(checkText(lua, 2).substr(0, maxNameLength));
    const bool isNumber = name == "called" || name == "calling" || name == "lrn";
    if (!isNumber && name != "tier" && name != "trunk_group")
        raiseError(lua, "call." + name + " cannot be set; call.state keeps a script's own values");
    if (!call.mayChangeFacts || (name == "trunk_group" && !call.mayChangeTrunkGroup))
        raiseError(lua, "call." + name + " can be set only in query(), before the call is routed");
    if (isNumber) {
        writeNumber(lua, name, call.facts);
    } else {
        const std::string value(checkText(lua, 3).substr(0, maxNameLength + 1));
        if (name == "tier" ? !call.data.tiers.find(value) : !call.data.trunkGroups.find(value))
            raiseError(lua, (name == "tier" ? "there is no tier " : "there is no trunk group ") + value);
        (name == "tier" ? call.facts.tier : call.facts.trunkGroup) = value;
    }
    if (run.isExplained())
        run.explain("sets " + name + " to " + std::string(lua_isnil(lua, 3) ? "nil" : checkText(lua, 3)));
    return 0;
}

/// Gives the value on top of the stack a metatable, which it leaves above it.
void pushHiddenMetatable(lua_State *lua)
{
    lua_newtable(lua);
    lua_pushboolean(lua, 0);
    lua_setfield(lua, -2, "__metatable");
    lua_pushvalue(lua, -1);
    lua_setmetatable(lua, -3);
}

} // namespace

void pushCallObject(lua_State *lua)
{
    lua_newuserdatauv(lua, 0, 1);
    pushHiddenMetatable(lua);
    lua_newtable(lua);
    for (std::size_t i = 0; i < callFields.size(); ++i) {
        lua_pushinteger(lua, static_cast<lua_Integer>(i));
        lua_setfield(lua, -2, callFields[i].name);
    }
    lua_pushcclosure(lua, readCallField, 1);
    lua_setfield(lua, -2, "__index");
    lua_pushcfunction(lua, writeCallField);
    lua_setfield(lua, -2, "__newindex");
    lua_pop(lua, 1);

    lua_newuserdatauv(lua, 0, 0);
    pushHiddenMetatable(lua);
    lua_pushcfunction(lua, readHeader);
    lua_setfield(lua, -2, "__index");
    lua_pop(lua, 1);
    lua_setiuservalue(lua, -2, 1);
}

} // namespace slcr
