#include "engine/scripting/script_run.h"

#include "engine/routing/model/tracing.h"
#include "engine/routing/route.h"
#include "engine/routing/stages/jurisdiction.h"

namespace slcr {

ScriptRun &ScriptRun::in(lua_State *lua)
{
    void *run = Sandbox::of(lua).user;
    if (!run)
        raiseError(lua, "this works only during a call, and not at a script's top level");
    return *static_cast<ScriptRun *>(run);
}

void ScriptRun::explain(const std::string &step) const
{
    constexpr std::size_t mostSteps = 1000;
    if (call.trace && call.trace->steps.size() < mostSteps)
        note(call.trace, TraceEvent::ScriptStep, instance.script().name, step.substr(0, 500));
    if (instance.script().isTraced)
        addMessage(step, false);
}

void ScriptRun::addMessage(std::string_view text, bool isAlarm) const
{
    constexpr std::size_t mostMessages = 50;
    constexpr std::size_t longest = 500;
    if (call.record.effects.messages.size() < mostMessages)
        call.record.effects.messages.push_back({instance.script().name, std::string(text.substr(0, longest)), isAlarm});
}

namespace {

template <typename Parse, typename Read>
Number checkDigits(lua_State *lua, int index, Parse parse, Read read)
{
    constexpr std::size_t longestText = 64;
    const std::string_view text = checkText(lua, index);
    // A float would come as "1.3e10", whose point passes for a separator.
    const bool isFloat = lua_type(lua, index) == LUA_TNUMBER || text.ends_with(".0");
    const DialledNumber number = text.size() > longestText || isFloat ? DialledNumber() : parse(text);
    if (number.empty())
        raiseError(lua, '"' + std::string(text.substr(0, longestText)) + "\" is no telephone number");
    return read(number);
}

/// The call's own numbers have their country code already, even those of national length; and one may be missing.
const Number *ownNumber(lua_State *lua, int index)
{
    const CallFacts &facts = ScriptRun::in(lua).call.facts;
    const std::string_view text = checkText(lua, index);
    for (const Number *own : {&facts.called, &facts.calling, &facts.lrn}) {
        if (own->view() == text)
            return own;
    }
    return nullptr;
}

} // namespace

Number checkNumber(lua_State *lua, int index)
{
    if (const Number *own = ownNumber(lua, index))
        return *own;
    const NumberingPlan &numbering = ScriptRun::in(lua).call.data.settings.numbering;
    return checkDigits(lua, index, DialledNumber::parse,
                       [&](const DialledNumber &number) { return numbering.read(number); });
}

Number checkRoutingNumber(lua_State *lua, int index)
{
    const ScriptCall &call = ScriptRun::in(lua).call;
    const NumberingPlan &numbering = call.data.settings.numbering;
    if (const Number *own = ownNumber(lua, index); own && own->kind != NumberKind::Short)
        return *own;
    // slcr.lrn() gives one with its country code and no +.
    const std::string_view text = checkText(lua, index);
    if (text == ScriptRun::in(lua).lastDipped.view())
        return ScriptRun::in(lua).lastDipped;
    return checkDigits(lua, index, DialledNumber::parseRouting, [&](const DialledNumber &number) {
        return numbering.readRoutingNumber(number, call.facts.called);
    });
}

Jurisdiction jurisdictionOf(const ScriptCall &call)
{
    return call.facts.jurisdiction ? *call.facts.jurisdiction
                                   : fullJurisdictionOf(call.data, call.facts.calling, call.facts.called);
}

void pushCarriers(lua_State *lua, const InlineList<ChosenCarrier> &carriers)
{
    lua_createtable(lua, static_cast<int>(carriers.size()), 0);
    for (std::size_t i = 0; i < carriers.size(); ++i) {
        pushText(lua, carriers[i].carrier->name);
        lua_rawseti(lua, -2, static_cast<lua_Integer>(i) + 1);
    }
}

void readChosenCarriers(lua_State *lua, ScriptCall &call)
{
    if (!lua_istable(lua, -1) || lua_rawlen(lua, -1) > maxListCarriers)
        raiseError(lua,
                   "it must return a list of at most " + std::to_string(maxListCarriers) + " carrier ids, or nothing");
    const auto count = static_cast<lua_Integer>(lua_rawlen(lua, -1));
    const InlineList<ChosenCarrier> &offers = call.decision.carriers;
    for (lua_Integer position = 1; position <= count; ++position, lua_pop(lua, 1)) {
        const std::string_view name = lua_rawgeti(lua, -1, position) == LUA_TSTRING ? checkText(lua, -1) : "";
        const auto isNamed = [&](const ChosenCarrier &each) { return each.carrier->name == name; };
        // Most scripts keep the order.
        const std::size_t next = call.chosen->size();
        const auto *offered =
            next < offers.size() && isNamed(offers[next]) ? &offers[next] : std::ranges::find_if(offers, isNamed);
        const auto choose = [&](const ChosenCarrier &chosen) {
            if (std::ranges::count(*call.chosen, chosen.carrier, &ChosenCarrier::carrier) == 0)
                call.chosen->add(chosen);
        };
        if (offered != offers.end())
            choose(*offered);
        else if (const Carrier *carrier = carrierNamed(call.data, name))
            choose(ChosenCarrier::costing(*carrier, noCost));
        else if (isName(name))
            note(call.trace, TraceEvent::UnknownCarrier, name);
        else
            raiseError(lua, "item " + std::to_string(position) + " of the list that it returned is no carrier id");
    }
    call.hasChosen = true;
}

} // namespace slcr
