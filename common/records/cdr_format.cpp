#include "common/records/cdr_format.h"

#include "common/values/ascii.h"

#include <array>
#include <string>

namespace slcr {

namespace {

constexpr std::size_t sequenceDigits = 6;

constexpr bool isPrintable(char c)
{
    return c >= ' ' && c <= '~';
}

bool needsQuotes(std::string_view text)
{
    static constexpr auto isSpecial = [] {
        std::array<bool, 256> special{};
        for (std::size_t byte = 0; byte < special.size(); ++byte) {
            // A semicolon is the separator of some locales' spreadsheets.
            const auto c = static_cast<char>(byte);
            special[byte] = !isPrintable(c) || c == ',' || c == '"' || c == ';';
        }
        return special;
    }();
    bool any = false;
#pragma GCC unroll 4
    for (const char c : text)
        any |= isSpecial[static_cast<unsigned char>(c)];
    return any;
}

// Real Call-IDs can begin with + or -, and billing matches on them, so those change only if they could call something.
bool couldRunAsFormula(std::string_view text)
{
    text = ascii::trimmed(text);
    if (text.starts_with('=') || text.starts_with('@'))
        return true;
    return (text.starts_with('+') || text.starts_with('-')) && text.find_first_of("(|!") != std::string_view::npos;
}

} // namespace

void appendCdrText(TextBuffer &line, std::string_view text)
{
    text = text.substr(0, maxCdrTextBytes);
    const bool isFormula = couldRunAsFormula(text);
    if (!isFormula && !needsQuotes(text)) {
        line << text;
        return;
    }
    line << (isFormula ? "\"'" : "\"");
    for (const char c : text) {
        constexpr std::string_view hex = "0123456789ABCDEF";
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"')
            line << "\"\"";
        else if (isPrintable(c))
            line << c;
        else
            line << '%' << hex[byte >> 4] << hex[byte & 0xf];
    }
    line << '"';
}

std::optional<CdrFileName> CdrFileName::parse(std::string_view name)
{
    const std::size_t last = name.rfind('_');
    if (last == std::string_view::npos || last == 0 || name.size() - last - 1 != sequenceDigits)
        return std::nullopt;
    const std::size_t first = name.rfind('_', last - 1);
    if (first == std::string_view::npos)
        return std::nullopt;
    const auto aspId = ascii::toNumber<std::uint32_t>(name.substr(first + 1, last - first - 1));
    const auto sequence = ascii::toNumber<std::uint32_t>(name.substr(last + 1));
    if (!aspId || !sequence)
        return std::nullopt;
    return CdrFileName{name.substr(0, first), *aspId, *sequence};
}

std::string CdrFileName::toString() const
{
    TextBuffer name;
    name << host << '_';
    name.number(aspId) << '_';
    return std::string(name.padded(sequence, sequenceDigits).view());
}

} // namespace slcr
