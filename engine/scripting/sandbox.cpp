#include "engine/scripting/sandbox.h"

#include <cstdlib>
#include <ctime>
#include <utility>

namespace slcr {

namespace {

constexpr int instructionsPerHook = 100;
constexpr std::size_t bytesPerInstruction = 64;
constexpr const char *memoryBreach = "it reached the limit on memory";

std::chrono::nanoseconds threadProcessorTime()
{
    timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

std::string errorText(lua_State *lua)
{
    constexpr std::size_t longest = 500;
    if (lua_type(lua, -1) != LUA_TSTRING)
        return std::string("it raised a ") + luaL_typename(lua, -1) + " as an error";
    std::size_t size = 0;
    const char *text = lua_tolstring(lua, -1, &size);
    return size == 0 ? "it raised an empty error" : std::string(text, std::min(size, longest));
}

} // namespace

Sandbox::Sandbox() : m_lua(lua_newstate(allocate, this))
{
    if (!m_lua)
        throw std::bad_alloc();
    *static_cast<Sandbox **>(lua_getextraspace(m_lua)) = this;
    lua_sethook(m_lua, countInstructions, LUA_MASKCOUNT, instructionsPerHook);
}

Sandbox::~Sandbox()
{
    lua_close(m_lua);
}

void *Sandbox::allocate(void *self, void *block, std::size_t oldSize, std::size_t newSize)
{
    Sandbox &sandbox = *static_cast<Sandbox *>(self);
    const std::size_t held = block ? oldSize : 0;
    if (newSize == 0) {
        sandbox.m_blocks.release(block, held);
        sandbox.m_bytes -= held;
        return nullptr;
    }
    if (newSize > held && (newSize > maxBytes || sandbox.m_bytes + newSize - held > sandbox.m_budget.ceiling))
        return nullptr;
    void *moved = sandbox.m_blocks.resize(block, held, newSize);
    if (moved) {
        sandbox.m_bytes += newSize - held;
        sandbox.m_budget.instructions -= static_cast<std::int64_t>(newSize / bytesPerInstruction);
    }
    return moved;
}

void Sandbox::countInstructions(lua_State *lua, lua_Debug * /*where*/)
{
    Sandbox &sandbox = of(lua);
    sandbox.checkProcessorTime();
    sandbox.charge(instructionsPerHook);
}

// A backstop for single instructions that take long, such as comparing huge strings. The clock is a system call, so
// short runs never read it.
void Sandbox::checkProcessorTime()
{
    constexpr int freeHooks = 3;
    if (++m_budget.hooks < freeHooks)
        return;
    const std::chrono::nanoseconds now = threadProcessorTime();
    m_budget.processorStart = m_budget.processorStart.value_or(now);
    if (now - *m_budget.processorStart > m_budget.processorTime && !m_budget.breach)
        m_budget.breach = "it reached the limit on processor time";
}

// The breach stays, and the hook now runs at every instruction, so that no handler can go on working.
void Sandbox::raiseBreach()
{
    if (!m_budget.breach)
        m_budget.breach = "it reached the limit on instructions";
    lua_sethook(m_lua, countInstructions, LUA_MASKCOUNT, 1);
    raiseError(m_lua, m_budget.breach);
}

void Sandbox::raiseIfLimit(int status)
{
    if (status == LUA_ERRMEM)
        m_budget.breach = memoryBreach;
    charge(1);
}

std::optional<std::string> Sandbox::protect(const ScriptBudget &allowance, void *work, lua_CFunction caller)
{
    const Budget outer = std::exchange(
        m_budget, {allowance.instructions, std::min(m_bytes + allowance.bytes, maxBytes), allowance.processorTime});
    const int top = lua_gettop(m_lua);
    lua_pushcfunction(m_lua, caller);
    lua_pushlightuserdata(m_lua, work);
    const int status = lua_pcall(m_lua, 1, 0, 0);
    std::optional<std::string> error;
    if (status == LUA_ERRMEM || m_budget.breach == memoryBreach) {
        m_hasRunOutOfMemory = true;
        error = memoryBreach;
    } else if (status != LUA_OK) {
        error = errorText(m_lua);
    }
    if (m_budget.breach)
        lua_sethook(m_lua, countInstructions, LUA_MASKCOUNT, instructionsPerHook);
    lua_settop(m_lua, top);
    m_budget = outer;
    return error;
}

void raiseError(lua_State *lua, const std::string &message)
{
    // The nearest frame that is the script's own.
    lua_Debug frame{};
    for (int level = 0; frame.currentline <= 0 && lua_getstack(lua, level, &frame); ++level)
        lua_getinfo(lua, "Sl", &frame);
    if (frame.currentline > 0)
        lua_pushfstring(lua, "%s:%d: %s", frame.short_src, frame.currentline, message.c_str());
    else
        pushText(lua, message);
    lua_error(lua);
    std::abort();
}

} // namespace slcr
