#include "engine/scripting/pattern.h"

#include "common/values/ascii.h"

namespace slcr {

namespace {

/// Whether `c` fits %`letter`.
bool fitsEscape(char c, char letter)
{
    const bool isGraphic = c > ' ' && c <= '~';
    const bool isAlphanumeric = ascii::isLetter(c) || ascii::isDigit(c);
    bool isMember = false;
    switch (ascii::lower(letter)) {
        // clang-format off
    case 'a': isMember = ascii::isLetter(c); break;
    case 'c': isMember = ascii::isControl(c); break;
    case 'd': isMember = ascii::isDigit(c); break;
    case 'g': isMember = isGraphic; break;
    case 'l': isMember = c >= 'a' && c <= 'z'; break;
    case 'p': isMember = isGraphic && !isAlphanumeric; break;
    case 's': isMember = c == ' ' || (c >= '\t' && c <= '\r'); break;
    case 'u': isMember = c >= 'A' && c <= 'Z'; break;
    case 'w': isMember = isAlphanumeric; break;
    case 'x': isMember = ascii::isDigit(c) || (ascii::lower(c) >= 'a' && ascii::lower(c) <= 'f'); break;
    case 'z': isMember = c == '\0'; break;
    default: return c == letter;
        // clang-format on
    }
    return isMember == (letter == ascii::lower(letter));
}

/// `members` is what stands between the brackets.
bool fitsSet(char c, std::string_view members)
{
    const bool isNegated = members.starts_with('^');
    const auto code = [](char each) { return static_cast<unsigned char>(each); };
    for (std::size_t i = isNegated ? 1 : 0; i < members.size(); ++i) {
        bool isMember = members[i] == c;
        if (members[i] == '%' && i + 1 < members.size()) {
            isMember = fitsEscape(c, members[++i]);
        } else if (i + 2 < members.size() && members[i + 1] == '-') {
            isMember = code(members[i]) <= code(c) && code(c) <= code(members[i + 2]);
            i += 2;
        }
        if (isMember)
            return !isNegated;
    }
    return isNegated;
}

} // namespace

PatternMatcher::PatternMatcher(lua_State *lua, std::string_view text, std::string_view pattern)
    : m_lua(lua), m_text(text), m_pattern(pattern)
{}

void PatternMatcher::step(std::size_t count)
{
    constexpr std::size_t stepsPerInstruction = 4;
    constexpr std::size_t stepsPerPayment = 64;
    m_unpaidSteps += count;
    if (m_unpaidSteps >= stepsPerPayment)
        Sandbox::of(m_lua).charge(static_cast<std::int64_t>(std::exchange(m_unpaidSteps, 0) / stepsPerInstruction));
}

std::size_t PatternMatcher::matchAt(std::size_t start)
{
    m_captureCount = 0;
    m_start = start;
    return m_end = match(start, 0);
}

std::size_t PatternMatcher::match(std::size_t at, std::size_t item)
{
    constexpr int deepest = 200;
    step();
    if (++m_depth > deepest)
        raiseError(m_lua, "the pattern is too complex");
    const std::size_t end = matchItems(at, item);
    --m_depth;
    return end;
}

std::size_t PatternMatcher::matchItems(std::size_t at, std::size_t item)
{
    while (at != none && item < m_pattern.size()) {
        const char c = m_pattern[item];
        if (c == '(')
            return matchOpening(at, item + 1);
        if (c == ')')
            return matchClosing(at, item + 1);
        if (c == '$' && item + 1 == m_pattern.size())
            return at == m_text.size() ? at : none;
        if (c == '%' && takeSpecial(at, item))
            continue;
        const std::size_t itemEnd = endOfClass(item);
        const bool isRepeated = itemEnd < m_pattern.size() && std::string_view("*+-?").find(m_pattern[itemEnd]) != none;
        if (isRepeated)
            return matchRepeat(at, item, itemEnd);
        at = fitsAt(at, item, itemEnd) ? at + 1 : none;
        item = itemEnd;
    }
    return at;
}

std::size_t PatternMatcher::matchOpening(std::size_t at, std::size_t item)
{
    if (m_captureCount == m_captures.size())
        raiseError(m_lua, "the pattern has too many captures");
    const bool isPosition = m_pattern.substr(item).starts_with(')');
    m_captures[m_captureCount++] = {isPosition ? Capture::Position : Capture::Open, at, at};
    const std::size_t end = match(at, item + (isPosition ? 1 : 0));
    m_captureCount -= end == none ? 1 : 0;
    return end;
}

std::size_t PatternMatcher::matchClosing(std::size_t at, std::size_t item)
{
    std::size_t index = m_captureCount;
    while (index > 0 && m_captures[index - 1].kind != Capture::Open)
        --index;
    if (index == 0)
        raiseError(m_lua, "the pattern closes a capture that is not open");
    Capture &capture = m_captures[index - 1];
    capture = {Capture::Closed, capture.start, at};
    const std::size_t end = match(at, item);
    if (end == none)
        capture.kind = Capture::Open;
    return end;
}

std::size_t PatternMatcher::matchRepeat(std::size_t at, std::size_t item, std::size_t itemEnd)
{
    const char quantifier = m_pattern[itemEnd];
    if (quantifier == '-') {
        std::size_t end = none;
        while ((end = match(at, itemEnd + 1)) == none && fitsAt(at, item, itemEnd))
            ++at;
        return end;
    }
    std::size_t count = 0;
    while ((quantifier != '?' || count == 0) && fitsAt(at + count, item, itemEnd))
        ++count;
    for (const std::size_t least = quantifier == '+' ? 1 : 0; count + 1 > least; --count) {
        if (const std::size_t end = match(at + count, itemEnd + 1); end != none || count == 0)
            return end;
    }
    return none;
}

/// Passes a %b, a %f or a back-reference, if that is what stands at `item`.
bool PatternMatcher::takeSpecial(std::size_t &at, std::size_t &item)
{
    const char kind = item + 1 < m_pattern.size() ? m_pattern[item + 1] : '\0';
    if (kind == 'b') {
        if (item + 3 >= m_pattern.size())
            raiseError(m_lua, "the pattern lacks the two characters after %b");
        at = afterBalanced(at, m_pattern[item + 2], m_pattern[item + 3]);
        item += 4;
    } else if (kind == 'f') {
        if (!m_pattern.substr(item + 2).starts_with('['))
            raiseError(m_lua, "the pattern lacks a [ after %f");
        const std::size_t itemEnd = endOfClass(item + 2);
        step(itemEnd - item);
        const bool isFrontier = !fits(at == 0 ? '\0' : m_text[at - 1], item + 2, itemEnd) &&
                                fits(at == m_text.size() ? '\0' : m_text[at], item + 2, itemEnd);
        at = isFrontier ? at : none;
        item = itemEnd;
    } else if (ascii::isDigit(kind)) {
        at = afterCopyOf(at, static_cast<std::size_t>(kind - '1'));
        item += 2;
    } else {
        return false;
    }
    return true;
}

std::size_t PatternMatcher::afterBalanced(std::size_t at, char opening, char closing)
{
    if (at == m_text.size() || m_text[at] != opening)
        return none;
    for (std::size_t open = 1; ++at < m_text.size(); step()) {
        if (m_text[at] == closing && --open == 0)
            return at + 1;
        open += m_text[at] == opening && opening != closing ? 1 : 0;
    }
    return none;
}

std::size_t PatternMatcher::afterCopyOf(std::size_t at, std::size_t index)
{
    if (index >= m_captureCount || m_captures[index].kind == Capture::Open)
        raiseError(m_lua, "the pattern refers to a capture that it lacks");
    const Capture &capture = m_captures[index];
    const std::string_view captured = m_text.substr(capture.start, capture.end - capture.start);
    step(captured.size() + 1);
    return capture.kind == Capture::Closed && m_text.substr(at).starts_with(captured) ? at + captured.size() : none;
}

std::size_t PatternMatcher::endOfClass(std::size_t item) const
{
    std::size_t end = item + (m_pattern[item] == '%' ? 2 : 1);
    if (m_pattern[item] == '[') {
        end += m_pattern.substr(end).starts_with('^') ? 1 : 0;
        // The first member may be a ].
        for (bool isFirst = true; end < m_pattern.size() && (isFirst || m_pattern[end] != ']'); isFirst = false)
            end += m_pattern[end] == '%' ? 2 : 1;
        ++end;
    }
    if (end > m_pattern.size())
        raiseError(m_lua, m_pattern[item] == '[' ? "the pattern lacks a ]" : "the pattern ends with a %");
    return end;
}

bool PatternMatcher::fitsAt(std::size_t at, std::size_t item, std::size_t itemEnd)
{
    step(itemEnd - item);
    return at < m_text.size() && fits(m_text[at], item, itemEnd);
}

bool PatternMatcher::fits(char c, std::size_t item, std::size_t itemEnd) const
{
    switch (m_pattern[item]) {
    case '.':
        return true;
    case '%':
        return fitsEscape(c, m_pattern[item + 1]);
    case '[':
        return fitsSet(c, m_pattern.substr(item + 1, itemEnd - item - 2));
    default:
        return c == m_pattern[item];
    }
}

void PatternMatcher::pushCapture(std::size_t index) const
{
    if (index >= m_captureCount && index > 0)
        raiseError(m_lua, "the replacement refers to a capture that the pattern lacks");
    const Capture capture = m_captureCount == 0 ? Capture{Capture::Closed, m_start, m_end} : m_captures[index];
    if (capture.kind == Capture::Open)
        raiseError(m_lua, "the pattern leaves a capture open");
    if (capture.kind == Capture::Position)
        lua_pushinteger(m_lua, static_cast<lua_Integer>(capture.start) + 1);
    else
        pushText(m_lua, m_text.substr(capture.start, capture.end - capture.start));
}

int PatternMatcher::pushCaptures(bool orWholeMatch) const
{
    const std::size_t count = std::max<std::size_t>(m_captureCount, orWholeMatch ? 1 : 0);
    luaL_checkstack(m_lua, static_cast<int>(count), "too many captures");
    for (std::size_t index = 0; index < count; ++index)
        pushCapture(index);
    return static_cast<int>(count);
}

} // namespace slcr
