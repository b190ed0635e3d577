#include "engine/routing/index/chance.h"
#include "engine/routing/route.h"
#include "engine/routing/stages/jurisdiction.h"
#include "engine/routing/stages/portability.h"
#include "engine/routing/stages/pricing.h"
#include "engine/scripting/saved_values.h"
#include "engine/scripting/script_run.h"

#include <cmath>

// The table `slcr`: the engine's own stages and services, for scripts.
namespace slcr {

namespace {

/// About what a look-up takes, against Lua's instructions.
constexpr std::int64_t blockInstructions = 50;

std::string shortText(lua_State *lua, int index)
{
    constexpr std::size_t longest = 500;
    return std::string(checkText(lua, index).substr(0, longest));
}

/// The argument; by default the number that the call is routed on.
Number numberOrOwn(lua_State *lua, int index)
{
    const CallFacts &facts = ScriptRun::in(lua).call.facts;
    if (!lua_isnoneornil(lua, index))
        return checkNumber(lua, index);
    return facts.lrn.isWhole() ? facts.lrn : facts.called;
}

Pricer pricerFor(const ScriptCall &call, const Number &number, std::uint32_t seconds = Deck::minute)
{
    return {call.data,
            {prefixOf(number),
             jurisdictionOf(call),
             {call.query.pricedAt.value_or(call.query.time), call.query.time},
             seconds,
             {},
             routingCodeOf(number)}};
}

const Carrier &checkCarrier(lua_State *lua, const ScriptCall &call)
{
    const auto *offered = std::ranges::find(call.decision.carriers, checkText(lua, 1), [](const ChosenCarrier &each) {
        return std::string_view(each.carrier->name);
    });
    const Carrier *carrier =
        offered != call.decision.carriers.end() ? offered->carrier : carrierNamed(call.data, checkText(lua, 1));
    if (!carrier)
        raiseError(lua, "there is no carrier " + shortText(lua, 1));
    return call.data.ownerOf(*carrier);
}

void pushCost(lua_State *lua, Money cost)
{
    if (cost == noCost)
        lua_pushnil(lua);
    else
        lua_pushnumber(lua, cost.toDouble());
}

bool searchOneTier(const ScriptCall &call, const Tier &tier, const Number &number, Decision &found)
{
    const auto match = searchTier(tier, number);
    if (match)
        found.addListed(call.data, match->list);
    return match || pricerFor(call, number, tier.callSeconds).offer(tier.deckCarriers, found, nullptr);
}

int tierBlock(lua_State *lua, ScriptRun &run)
{
    const Tier *tier = run.call.data.tiers.find(checkText(lua, 1));
    if (!tier)
        raiseError(lua, "there is no tier " + shortText(lua, 1));
    const Number number = numberOrOwn(lua, 2);
    Decision found;
    if (const Tier *inherited = run.call.data.tiers.find(tier->inheritTier);
        !searchOneTier(run.call, *tier, number, found) && inherited)
        searchOneTier(run.call, *inherited, number, found);
    Sandbox::of(lua).charge(10 * static_cast<std::int64_t>(found.carriers.size() + tier->deckCarriers.size()));
    pushCarriers(lua, found.carriers);
    lua_newtable(lua);
    for (const ChosenCarrier &chosen : found.carriers) {
        pushCost(lua, chosen.cost());
        lua_setfield(lua, -2, chosen.carrier->name.c_str());
    }
    return 2;
}

int jurisdictionBlock(lua_State *lua, ScriptRun &run)
{
    pushText(lua, nameOf(fullJurisdictionOf(run.call.data, lua_isnil(lua, 1) ? Number() : checkNumber(lua, 1),
                                            checkNumber(lua, 2))));
    return 1;
}

int lrnBlock(lua_State *lua, ScriptRun &run)
{
    const ScriptCall &call = run.call;
    const Number number = lua_isnone(lua, 1) ? call.facts.called : checkNumber(lua, 1);
    const std::optional<Number> lrn = dipNumber({call.data, call.query, call.decision, nullptr}, number);
    if (lrn && !lrn->empty())
        pushText(lua, (run.lastDipped = *lrn).view());
    else
        lua_pushnil(lua);
    return 1;
}

int rateBlock(lua_State *lua, ScriptRun &run)
{
    const Carrier &carrier = checkCarrier(lua, run.call);
    const auto *offered = std::ranges::find(run.call.decision.carriers, &carrier, &ChosenCarrier::carrier);
    const bool isKnown =
        lua_isnoneornil(lua, 2) && offered != run.call.decision.carriers.end() && offered->cost() != noCost;
    pushCost(lua, isKnown ? offered->cost() : pricerFor(run.call, numberOrOwn(lua, 2)).costOf(carrier));
    return 1;
}

int qualityBlock(lua_State *lua, ScriptRun &run)
{
    const Carrier &carrier = checkCarrier(lua, run.call);
    const Number number = numberOrOwn(lua, 2);
    lua_newtable(lua);
    if (const Quality *quality = longestPrefix(prefixOf(number), carrier.quality).value) {
        lua_pushnumber(lua, static_cast<int>(*quality) / 100.0);
        lua_setfield(lua, -2, "quality");
    }
    const LiveQuality *live = run.call.data.live.get();
    const auto *byCarrier = live ? live->measures.find(live->destinationOf(prefixOf(number))) : nullptr;
    const Measures *measures = byCarrier ? byCarrier->find(carrier.id) : nullptr;
    for (std::size_t metric = 0; measures && metric < measures->size(); ++metric) {
        if (const std::optional<double> &value = (*measures)[metric]) {
            pushText(lua, metricNames[metric]);
            lua_pushnumber(lua, *value);
            lua_rawset(lua, -3);
        }
    }
    return 1;
}

int listedBlock(lua_State *lua, ScriptRun &run)
{
    const PrefixList *list = run.call.data.prefixLists.find(checkText(lua, 1));
    if (!list)
        raiseError(lua, "there is no prefix list " + shortText(lua, 1));
    const auto match = lua_isnoneornil(lua, 2) ? PrefixList::Prefixes::Entry() : list->match(checkNumber(lua, 2));
    if (!match.key) {
        lua_pushnil(lua);
        return 1;
    }
    pushText(lua, match.key->toString());
    if (match.value->empty())
        return 1;
    pushText(lua, *match.value);
    return 2;
}

int countBlock(lua_State *lua, ScriptRun &run)
{
    constexpr std::size_t mostCounts = 32;
    const double seconds = luaL_checknumber(lua, 2);
    const lua_Integer amount = luaL_optinteger(lua, 3, 1);
    if (!std::isfinite(seconds) || seconds < 0.1 || seconds > 7 * 86'400 || amount < 0 || amount > 1'000'000'000)
        raiseError(lua, "a window is from 0.1 s to 7 days, and an amount from 0 to a thousand million");
    const std::chrono::microseconds window(std::llround(seconds * 1e6));
    const std::uint64_t id = WindowCounters::idOf(checkText(lua, 1), window);
    std::vector<ScriptEffects::Count> &counts = run.call.record.effects.counts;
    auto pending = std::ranges::find(counts, id, &ScriptEffects::Count::counter);
    if (pending == counts.end() && counts.size() == mostCounts)
        raiseError(lua, "a call may use at most " + std::to_string(mostCounts) + " counters");
    if (pending == counts.end())
        pending = counts.insert(pending, {id, window, 0});
    pending->amount = static_cast<std::uint32_t>(std::min<lua_Integer>(pending->amount + amount, UINT32_MAX));
    const std::uint64_t earlier = run.instance.script().sharedState->counters.total(id, window, run.call.query.time);
    lua_pushinteger(lua, static_cast<lua_Integer>(earlier) + pending->amount);
    return 1;
}

template <bool isAlarm>
int messageBlock(lua_State *lua, ScriptRun &run)
{
    constexpr int mostWords = 20;
    std::string text;
    for (int index = 1; index <= std::min(lua_gettop(lua), mostWords); ++index, lua_pop(lua, 1)) {
        luaL_tolstring(lua, index, nullptr);
        text += (index == 1 ? "" : " ") + shortText(lua, -1);
    }
    run.addMessage(text, isAlarm);
    return 0;
}

/// Null for an inactive script, which does nothing.
std::shared_ptr<const LuaScript> checkScript(lua_State *lua, const ScriptRun &run)
{
    const auto *script = run.call.data.scripts.find(checkText(lua, 1));
    if (!script)
        raiseError(lua, "there is no script " + shortText(lua, 1));
    return (*script)->isActive ? std::static_pointer_cast<const LuaScript>(*script) : nullptr;
}

int callBlock(lua_State *lua, ScriptRun &run)
{
    constexpr int deepest = 8;
    const auto script = checkScript(lua, run);
    const std::string function = shortText(lua, 2);
    if (!script)
        return 0;
    if (run.depth == deepest)
        raiseError(lua, "scripts may call each other " + std::to_string(deepest) + " deep");
    const int given = lua_gettop(lua);
    run.instance.pushGlobalsOf(lua, *script);
    if (lua_getfield(lua, -1, function.c_str()) != LUA_TFUNCTION)
        raiseError(lua, "script " + script->name + " has no function " + function);
    lua_remove(lua, -2);
    luaL_checkstack(lua, given, nullptr);
    for (int index = 3; index <= given; ++index)
        lua_pushvalue(lua, index);
    ++run.depth;
    const int status = lua_pcall(lua, given - 2, LUA_MULTRET, 0);
    --run.depth;
    Sandbox::of(lua).raiseIfLimit(status);
    return status == LUA_OK ? lua_gettop(lua) - given : lua_error(lua);
}

int startBlock(lua_State *lua, ScriptRun &run)
{
    constexpr std::size_t mostJobs = 4;
    ScriptEffects::Job job{checkScript(lua, run), shortText(lua, 2), {}, run.call.facts};
    for (int index = 3; index <= lua_gettop(lua); ++index)
        saveValue(lua, index, job.savedArguments);
    std::vector<ScriptEffects::Job> &jobs = run.call.record.effects.jobs;
    if (run.call.isBackground || jobs.size() == mostJobs)
        raiseError(lua, "a call may start " + std::to_string(mostJobs) + " scripts, and those may start none");
    if (job.script)
        jobs.push_back(std::move(job));
    return 0;
}

std::string valueText(lua_State *lua, int index)
{
    if (lua_isstring(lua, index)) {
        lua_pushvalue(lua, index); // A copy, since a number is turned into text in place.
        std::string text = shortText(lua, -1);
        lua_pop(lua, 1);
        return text;
    }
    if (lua_isboolean(lua, index))
        return lua_toboolean(lua, index) ? "true" : "false";
    return lua_istable(lua, index) && lua_rawlen(lua, index) > 0 ? "a list of " + std::to_string(lua_rawlen(lua, index))
           : lua_isuserdata(lua, index)                          ? "call"
                                                                 : luaL_typename(lua, index);
}

std::string valuesText(lua_State *lua, int first, int last)
{
    constexpr int mostValues = 8;
    std::string text;
    for (int index = first; index <= std::min(last, first + mostValues - 1); ++index)
        text += (index == first ? "" : ", ") + valueText(lua, index);
    return text;
}

/// Pays for the block, and explains it. Its upvalue is its name.
template <int (*block)(lua_State *, ScriptRun &)>
int useBlock(lua_State *lua)
{
    ScriptRun &run = ScriptRun::in(lua);
    Sandbox::of(lua).charge(blockInstructions);
    if (!run.isExplained()) [[likely]]
        return block(lua, run);
    const std::string use =
        std::string(checkText(lua, lua_upvalueindex(1))) + '(' + valuesText(lua, 1, lua_gettop(lua)) + ')';
    const int results = block(lua, run);
    luaL_checkstack(lua, 2, nullptr);
    run.explain(results == 0 ? use : use + " gives " + valuesText(lua, lua_gettop(lua) - results + 1, lua_gettop(lua)));
    return results;
}

/// From the query's chance, so that a retransmission draws the same.
int randomNumber(lua_State *lua)
{
    ScriptRun &run = ScriptRun::in(lua);
    const std::uint64_t drawn = run.chance = mixed(run.chance);
    if (lua_gettop(lua) == 0) {
        lua_pushnumber(lua, std::ldexp(static_cast<double>(drawn >> 11), -53));
        return 1;
    }
    const lua_Integer lowest = lua_gettop(lua) == 1 ? 1 : luaL_checkinteger(lua, 1);
    const lua_Integer highest = luaL_checkinteger(lua, lua_gettop(lua));
    luaL_argcheck(lua, lowest <= highest, 1, "interval is empty");
    const std::uint64_t count = static_cast<std::uint64_t>(highest) - static_cast<std::uint64_t>(lowest) + 1;
    const std::uint64_t chosen = static_cast<std::uint64_t>(lowest) + (count == 0 ? drawn : drawn % count);
    lua_pushinteger(lua, static_cast<lua_Integer>(chosen));
    return 1;
}

} // namespace

void openBuildingBlocks(lua_State *lua)
{
    constexpr auto blocks = std::to_array<luaL_Reg>({
        {"tier", useBlock<tierBlock>},
        {"jurisdiction", useBlock<jurisdictionBlock>},
        {"lrn", useBlock<lrnBlock>},
        {"rate", useBlock<rateBlock>},
        {"quality", useBlock<qualityBlock>},
        {"listed", useBlock<listedBlock>},
        {"count", useBlock<countBlock>},
        {"log", useBlock<messageBlock<false>>},
        {"alarm", useBlock<messageBlock<true>>},
        {"call", useBlock<callBlock>},
        {"start", useBlock<startBlock>},
    });
    lua_newtable(lua);
    for (const luaL_Reg &block : blocks) {
        lua_pushstring(lua, block.name);
        lua_pushcclosure(lua, block.func, 1);
        lua_setfield(lua, -2, block.name);
    }
    lua_getfield(lua, -1, "log");
    lua_setglobal(lua, "print");
    lua_setglobal(lua, "slcr");
    lua_getglobal(lua, "math");
    lua_pushcfunction(lua, randomNumber);
    lua_setfield(lua, -2, "random");
    lua_pop(lua, 1);
}

} // namespace slcr
