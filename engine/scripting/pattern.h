#pragma once

#include "engine/scripting/sandbox.h"

#include <array>

namespace slcr {

/// Matches Lua's patterns. Lua's own matcher cannot be stopped, and a short pattern can keep it busy for years; this
/// one pays the sandbox for each step.
class PatternMatcher
{
public:
    static constexpr std::size_t none = std::string_view::npos;

    /// `pattern` has lost any leading ^.
    PatternMatcher(lua_State *lua, std::string_view text, std::string_view pattern);

    /// Where a match that begins at `start` ends; or none.
    std::size_t matchAt(std::size_t start);

    /// These are of the last match. With no captures in the pattern, capture 0 is the whole of it.
    void pushCapture(std::size_t index) const;
    /// Returns how many it pushed.
    int pushCaptures(bool orWholeMatch) const;

private:
    struct Capture {
        enum Kind { Open, Closed, Position } kind;
        std::size_t start;
        std::size_t end;
    };

    std::size_t match(std::size_t at, std::size_t item);
    std::size_t matchItems(std::size_t at, std::size_t item);
    std::size_t matchOpening(std::size_t at, std::size_t item);
    std::size_t matchClosing(std::size_t at, std::size_t item);
    std::size_t matchRepeat(std::size_t at, std::size_t item, std::size_t itemEnd);
    bool takeSpecial(std::size_t &at, std::size_t &item);
    std::size_t afterBalanced(std::size_t at, char opening, char closing);
    std::size_t afterCopyOf(std::size_t at, std::size_t index);
    std::size_t endOfClass(std::size_t item) const;
    bool fitsAt(std::size_t at, std::size_t item, std::size_t itemEnd);
    bool fits(char c, std::size_t item, std::size_t itemEnd) const;
    void step(std::size_t count = 1);

    lua_State *m_lua;
    std::string_view m_text;
    std::string_view m_pattern;
    std::array<Capture, 32> m_captures;
    std::size_t m_captureCount = 0;
    std::size_t m_start = 0;
    std::size_t m_end = 0;
    std::size_t m_unpaidSteps = 0;
    int m_depth = 0;
};

} // namespace slcr
