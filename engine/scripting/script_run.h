#pragma once

#include "engine/scripting/instance.h"

// What the functions that scripts call have in common.
namespace slcr {

/// One hook or job while it runs.
struct ScriptRun {
    ScriptCall &call;
    Instance &instance;
    std::uint64_t chance;
    int depth = 0;          ///< Of calls to other scripts.
    Number lastDipped = {}; ///< What slcr.lrn() last gave.

    /// Raises an error at a script's top level, where there is no call.
    static ScriptRun &in(lua_State *lua);

    bool isExplained() const { return call.trace || instance.script().isTraced; }
    /// Adds a step to the trace, and to the log if the script is being traced.
    void explain(const std::string &step) const;
    void addMessage(std::string_view text, bool isAlarm) const;
};

/// A number as scripts give one, with its country code. Raises an error if it is none.
Number checkNumber(lua_State *lua, int index);
Number checkRoutingNumber(lua_State *lua, int index);
Jurisdiction jurisdictionOf(const ScriptCall &call);

void pushCarriers(lua_State *lua, const InlineList<ChosenCarrier> &carriers);
/// From the list on top of the stack.
void readChosenCarriers(lua_State *lua, ScriptCall &call);

void pushCallObject(lua_State *lua);
/// The global table `slcr`, and print and math.random.
void openBuildingBlocks(lua_State *lua);

} // namespace slcr
