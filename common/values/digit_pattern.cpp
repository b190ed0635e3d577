#include "common/values/digit_pattern.h"

#include "common/values/ascii.h"

#include <cstdint>

namespace slcr {

namespace {

std::string withoutSeparators(std::string_view text)
{
    std::string tidy;
    bool isInClass = false;
    for (const char c : text) {
        isInClass = c == '[' || (isInClass && c != ']');
        if (c != ' ' && c != '(' && c != ')' && (c != '-' || isInClass))
            tidy += ascii::lower(c);
    }
    return tidy;
}

/// The digits of "4-69"; empty if it is no such list.
std::string digitsOfClass(std::string_view members)
{
    std::string digits;
    while (!members.empty()) {
        const bool isRange = members.size() >= 3 && members[1] == '-';
        const char first = members[0];
        const char last = members[isRange ? 2 : 0];
        if (!ascii::isDigit(first) || !ascii::isDigit(last) || last < first)
            return {};
        for (char digit = first; digit <= last; ++digit) {
            if (digits.find(digit) == std::string::npos)
                digits += digit;
        }
        members.remove_prefix(isRange ? 3 : 1);
    }
    return digits;
}

/// Removes the first position from `pattern`, and returns the digits that may stand there.
std::string takePosition(std::string_view &pattern)
{
    const char c = pattern.front();
    pattern.remove_prefix(1);
    if (c == '[')
        return pattern.find(']') == std::string_view::npos ? "" : digitsOfClass(ascii::takeUntil(pattern, ']'));
    if (c == 'x' || c == 'n')
        return c == 'x' ? "0123456789" : "23456789";
    return digitsOfClass({&c, 1});
}

std::vector<std::string> expandPositions(std::string_view pattern)
{
    std::vector<std::string> prefixes{""};
    for (std::size_t length = 1; !pattern.empty(); ++length) {
        const std::string digits = takePosition(pattern);
        if (length > DigitPattern::maxDigits || prefixes.size() * digits.size() > DigitPattern::maxPrefixes)
            return {};
        std::vector<std::string> longer;
        for (const std::string &prefix : prefixes) {
            for (const char digit : digits)
                longer.push_back(prefix + digit);
        }
        prefixes = std::move(longer);
    }
    return prefixes;
}

std::vector<std::string> expandRange(std::string_view firstText, std::string_view lastText)
{
    const auto first = ascii::toNumber<std::uint64_t>(firstText);
    const auto last = ascii::toNumber<std::uint64_t>(lastText);
    if (!first || !last || firstText.size() != lastText.size() || firstText.size() > DigitPattern::maxDigits ||
        *last < *first || *last - *first >= DigitPattern::maxPrefixes)
        return {};
    std::vector<std::string> prefixes;
    for (std::uint64_t value = *first; value <= *last; ++value) {
        const std::string digits = std::to_string(value);
        prefixes.push_back(std::string(firstText.size() - digits.size(), '0') + digits);
    }
    return prefixes;
}

} // namespace

std::optional<DigitPattern> DigitPattern::parse(std::string_view text)
{
    DigitPattern pattern{withoutSeparators(text), {}};
    const std::string_view tidy = pattern.text;
    if (tidy == "default")
        pattern.prefixes = {""};
    else if (const std::size_t dots = tidy.find(".."); dots != std::string_view::npos)
        pattern.prefixes = expandRange(tidy.substr(0, dots), tidy.substr(dots + 2));
    else if (!tidy.empty())
        pattern.prefixes = expandPositions(tidy);
    return pattern.prefixes.empty() ? std::nullopt : std::optional(std::move(pattern));
}

} // namespace slcr
