#pragma once

#include "engine/scripting/small_blocks.h"

#include <lauxlib.h>
#include <lua.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace slcr {

/// What one piece of script work may use.
struct ScriptBudget {
    std::int64_t instructions;
    std::size_t bytes;
    std::chrono::milliseconds processorTime;
};
constexpr ScriptBudget callAllowance{100'000, 1 << 20, std::chrono::milliseconds(50)};
constexpr ScriptBudget loadAllowance{2'000'000, 8 << 20, std::chrono::milliseconds(500)};

/// A Lua state that can reach nothing outside itself, and whose every use has an allowance. It belongs to one thread.
/// Lua is the build that throws C++ exceptions, so its errors unwind C++ frames properly.
class Sandbox
{
public:
    static constexpr std::size_t maxBytes = 16 << 20;

    Sandbox();
    ~Sandbox();
    Sandbox(const Sandbox &) = delete;
    Sandbox &operator=(const Sandbox &) = delete;

    static Sandbox &of(lua_State *lua) { return **static_cast<Sandbox **>(lua_getextraspace(lua)); }

    /// Calls `work(lua)`, and returns the error that ended it, if one did. Inside another use, that one's allowance
    /// waits.
    template <typename Work>
    std::optional<std::string> protect(const ScriptBudget &allowance, Work work)
    {
        return protect(allowance, static_cast<void *>(&work), [](lua_State *lua) {
            Work &inner = *static_cast<Work *>(lua_touserdata(lua, 1));
            lua_settop(lua, 0);
            inner(lua);
            return 0;
        });
    }

    /// For work done outside Lua's instructions. Raises an error once the allowance is spent.
    void charge(std::int64_t instructions)
    {
        m_budget.instructions -= instructions;
        if (m_budget.instructions < 0 || m_budget.breach) [[unlikely]]
            raiseBreach();
    }
    /// For pcall, which must pass on an error of this status if it is a limit's.
    void raiseIfLimit(int status);
    /// It may be full of what the script has kept, so it is better replaced.
    bool hasRunOutOfMemory() const { return m_hasRunOutOfMemory; }

    /// Whatever is running in it, for the functions that it calls.
    void *user = nullptr;

private:
    struct Budget {
        std::int64_t instructions = 0;
        std::size_t ceiling = maxBytes;
        std::chrono::nanoseconds processorTime{};
        std::optional<std::chrono::nanoseconds> processorStart = {};
        int hooks = 0;
        const char *breach = nullptr;
    };

    std::optional<std::string> protect(const ScriptBudget &allowance, void *work, lua_CFunction caller);
    static void *allocate(void *self, void *block, std::size_t oldSize, std::size_t newSize);
    static void countInstructions(lua_State *lua, lua_Debug *where);
    void checkProcessorTime();
    void raiseBreach();

    SmallBlocks m_blocks;
    std::size_t m_bytes = 0;
    Budget m_budget;
    bool m_hasRunOutOfMemory = false;
    lua_State *m_lua;
};

inline std::string_view checkText(lua_State *lua, int index)
{
    std::size_t size = 0;
    const char *text = luaL_checklstring(lua, index, &size);
    return {text, size};
}

inline void pushText(lua_State *lua, std::string_view text)
{
    lua_pushlstring(lua, text.data(), text.size());
}

/// Raises an error that names the script's line.
[[noreturn]] void raiseError(lua_State *lua, const std::string &message);

/// Opens the parts of Lua's library that are safe, with those that could run long made to pay for it.
void openSafeLibrary(lua_State *lua);
/// Replaces find, match, gmatch and gsub in the table on top of the stack.
void addStringMatching(lua_State *lua);

} // namespace slcr
