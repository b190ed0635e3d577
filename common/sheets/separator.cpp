#include "common/sheets/separator.h"

#include "common/values/ascii.h"

#include <map>
#include <string>
#include <vector>

namespace slcr {

namespace {

constexpr std::size_t sampledLines = 500;
constexpr std::string_view usualSeparators = "\t;|,";
constexpr std::string_view rareSeparators = "~^\x1f :";

/// The sample's lines, with each quoted text cut down to one letter and each run of spaces to one space.
std::vector<std::string> outlines(std::string_view sample)
{
    std::vector<std::string> lines(1);
    for (std::size_t at = 0; at < sample.size() && lines.size() <= sampledLines; ++at) {
        std::string &line = lines.back();
        const char c = sample[at];
        if (c == '"' &&
            (line.empty() || line.back() == 'Q' || (!ascii::isLetter(line.back()) && !ascii::isDigit(line.back())))) {
            at = std::min(sample.find('"', at + 1), sample.size());
            line += 'Q';
        } else if (c == '\n') {
            if (line.ends_with(' '))
                line.pop_back();
            if (!line.empty())
                lines.emplace_back();
        } else if (c != ' ' || (!line.empty() && line.back() != ' ')) {
            line += ascii::lower(c);
        }
    }
    std::erase(lines, "");
    return lines;
}

/// True of `93;0,12`, `93;76,77;0,12` and `93 0,12`, where something else parts the cells.
bool commasLieInNumbers(std::string_view line)
{
    for (std::size_t at = line.find(','); at != std::string_view::npos; at = line.find(',', at + 1)) {
        if (at == 0 || at + 1 == line.size() || !ascii::isDigit(line[at - 1]) || !ascii::isDigit(line[at + 1]))
            return false;
    }
    return line.find_first_of("\t;|~^") != std::string_view::npos ||
           (line.find(" 0,") != std::string_view::npos && line.find('.') == std::string_view::npos);
}

std::size_t separatorsIn(std::string_view line, char separator)
{
    std::size_t count = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        // A tab after a visible separator is only padding.
        const bool isPadding =
            separator == '\t' && at > 0 && (line[at - 1] == ',' || line[at - 1] == ';' || line[at - 1] == '|');
        count += line[at] == separator && !isPadding ? 1 : 0;
    }
    return count;
}

struct SeparatorFit {
    std::size_t lines = 0; ///< That it splits alike.
    std::size_t count = 0; ///< In each of those.
    char separator = ',';
};

SeparatorFit bestFit(const std::vector<std::string> &lines, std::string_view candidates)
{
    SeparatorFit best;
    for (const char separator : candidates) {
        std::map<std::size_t, std::size_t> linesByCount;
        for (const std::string &line : lines)
            ++linesByCount[separator == ',' && commasLieInNumbers(line) ? 0 : separatorsIn(line, separator)];
        linesByCount.erase(0);
        for (const auto &[count, alike] : linesByCount) {
            if (std::pair(alike, count) > std::pair(best.lines, best.count))
                best = {alike, count, separator};
        }
    }
    return best;
}

} // namespace

char detectSeparator(std::string_view sample)
{
    const std::vector<std::string> lines = outlines(sample);
    const SeparatorFit usual = bestFit(lines, usualSeparators);
    // Spaces and colons also stand in titles, names and times, so they must fit far better.
    const SeparatorFit rare = bestFit(lines, rareSeparators);
    return rare.lines > 4 * usual.lines && 2 * rare.lines > lines.size() ? rare.separator : usual.separator;
}

std::optional<char> separatorOfLine(std::string_view line)
{
    const std::vector<std::string> lines = outlines(line);
    for (const char separator : usualSeparators) {
        if (!lines.empty() && separatorsIn(lines.front(), separator) > 0)
            return separator;
    }
    return std::nullopt;
}

} // namespace slcr
