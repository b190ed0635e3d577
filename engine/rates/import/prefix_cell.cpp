#include "engine/rates/import/prefix_cell.h"

#include "common/schema/field.h"
#include "common/values/ascii.h"

namespace slcr {

namespace {

constexpr const char *notDigits = "is not a dial code";
constexpr const char *unclearRange = "may be one code or a range; write it out";

std::string_view countryOf(std::string_view digits)
{
    return digits.substr(0, countryCodeLength(digits));
}

const char *appendRange(std::string from, std::string_view to, std::vector<std::string> &codes)
{
    for (;;) {
        if (codes.size() >= maxPrefixesInRow)
            return "stands for more than 10,000 codes";
        codes.push_back(from);
        if (from == to)
            return nullptr;
        auto digit = from.rbegin();
        for (; *digit == '9'; ++digit)
            *digit = '0';
        ++*digit;
    }
}

enum class PairReading { Joined, Range, Unclear };

/// Of two runs of digits with a dash between.
PairReading readingOfPair(std::string_view a, std::string_view b, CodePlace place)
{
    using enum PairReading;
    if (place == CodePlace::Start && a.size() <= countryCodeLength(a))
        return Joined;
    if (a.size() != b.size()) {
        const bool isNpaNxx = a.size() == 4 && a.front() == '1' && b.size() == 3;
        const bool mayBeShortened = b.size() < a.size() && b > a.substr(a.size() - b.size());
        return mayBeShortened && !isNpaNxx ? Unclear : Joined;
    }
    if (place == CodePlace::Start) {
        if (countryOf(a) != countryOf(b))
            return a.size() == 3 ? Joined : Unclear;
    } else if (place != CodePlace::AfterCountry && a.size() == 3) {
        if (place == CodePlace::NpaNxx || b <= a)
            return Joined;
        return a.substr(0, 2) == b.substr(0, 2) ? Range : Unclear;
    }
    return a <= b ? Range : Unclear;
}

/// A code that a spreadsheet or a data tool wrote as a float: 93.0, or 4.4778E+4.
const char *appendFloat(std::string_view text, bool isNumber, std::vector<std::string> &codes)
{
    const std::size_t letter = text.find_first_of("eE");
    std::string_view fraction = text.substr(0, letter);
    std::string digits(ascii::takeUntil(fraction, fraction.find(',') == std::string_view::npos ? '.' : ','));
    std::string_view power = letter == std::string_view::npos ? "0" : text.substr(letter + 1);
    power.remove_prefix(power.starts_with('+') ? 1 : 0);
    const std::optional<std::uint8_t> shift = ascii::toNumber<std::uint8_t>(power);
    const std::size_t size = digits.size() + shift.value_or(0);
    digits += fraction;
    if (!shift || !ascii::allDigits(digits) || digits.find_first_not_of('0', size) != std::string::npos)
        return notDigits;
    if (letter == std::string_view::npos && fraction.size() == 3)
        return "may have a thousands mark";
    // A stored number leaves out only zeros, but a long run of them shows that it was rounded before.
    if (size > digits.size() + (isNumber ? 3 : 0))
        return "was rounded by a spreadsheet; format the column as text and save it again";
    digits.resize(size, '0');
    codes.push_back(digits);
    return nullptr;
}

const char *appendItem(std::string_view item, CodePlace place, std::vector<std::string> &codes)
{
    std::vector<std::string_view> groups;
    int dashes = 0;
    while (item.ends_with('*') || item.ends_with('%'))
        item.remove_suffix(1);
    for (bool mayExit = place == CodePlace::Start; !item.empty();) {
        item.remove_prefix(mayExit ? exitCodeLength(item) : 0);
        const std::string_view digits(item.begin(), std::ranges::find_if_not(item, ascii::isDigit));
        const std::size_t dash = item.starts_with("–") ? 3 : static_cast<std::size_t>(item.starts_with('-'));
        if (!digits.empty())
            groups.push_back(digits);
        else if (dash > 0 && !groups.empty())
            ++dashes;
        else if (item.find_first_of(" ().") != 0)
            return notDigits;
        mayExit = place == CodePlace::Start &&
                  (groups.empty() || (dashes == 1 && groups.size() == 1 && groups[0].size() > 3));
        item.remove_prefix(std::max({digits.size(), dash, std::size_t{1}}));
    }
    if (groups.empty() || dashes >= std::ssize(groups))
        return notDigits;
    const PairReading reading = groups.size() > 1 ? readingOfPair(groups[0], groups[1], place) : PairReading::Joined;
    if (reading == PairReading::Range && groups.size() == 2 && dashes == 1)
        return appendRange(std::string(groups[0]), groups[1], codes);
    if (dashes == 0 && reading != PairReading::Joined && groups[0].size() == groups[1].size())
        return "may be one code or a list; part a list with commas";
    // Such as "93 70-72".
    const bool endsInRange = dashes == 1 && groups.size() > 2 && groups.back().size() == groups.end()[-2].size() &&
                             groups.back() > groups.end()[-2] && groups[0] != "1";
    if ((dashes > 0 && reading != PairReading::Joined) || endsInRange)
        return unclearRange;
    std::string &code = codes.emplace_back();
    for (const std::string_view group : groups)
        code += group;
    return nullptr;
}

const char *appendList(std::string_view text, CodePlace place, std::vector<std::string> &codes)
{
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(",;|/\n"), text.size());
        const std::string_view item = ascii::trimmed(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
        if (const char *fault = item.empty() ? nullptr : appendItem(item, place, codes))
            return fault;
    }
    if (codes.empty())
        return notDigits;
    // Otherwise "9376,77" would price Kazakhstan, and "1,201,200" Egypt.
    const auto isAbroad = [&](const std::string &code) { return countryOf(code) != countryOf(codes.front()); };
    if (place == CodePlace::Start && std::ranges::any_of(codes, isAbroad))
        return "lists codes of different countries; write each in full";
    return nullptr;
}

} // namespace

const char *readCodes(const SheetCell &cell, CodePlace place, std::vector<std::string> &codes)
{
    codes.clear();
    const std::string_view text = cell.text.substr(cell.text.starts_with('\'') ? 1 : 0);
    const char *fault = nullptr;
    if (ascii::allDigits(text))
        codes.emplace_back(text.substr(place == CodePlace::Start ? exitCodeLength(text) : 0));
    else if (text.find_first_of("eE") != std::string_view::npos || std::ranges::count(text, '.') == 1)
        fault = appendFloat(text, cell.isNumber, codes);
    else
        fault = appendList(text, place, codes);
    if (fault)
        return fault;
    for (const std::string &code : codes) {
        if (code.size() > maxPrefixDigits)
            return "has more than 15 digits";
        if (place == CodePlace::Start && (code.empty() || code.front() == '0'))
            return "does not begin with a country code";
    }
    return nullptr;
}

std::size_t exitCodeLength(std::string_view text)
{
    for (const std::string_view exit : {"+", "00", "011"}) {
        if (text.starts_with(exit))
            return exit.size();
    }
    return 0;
}

bool hasNorthAmericanShape(std::string_view digits)
{
    const std::size_t size = digits.size();
    return (size == 3 || size == 6 || size == 7) && digits[0] >= '2' && digits[1] != '9' &&
           (size == 3 || digits[3] >= '2');
}

} // namespace slcr
