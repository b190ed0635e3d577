#include "engine/rates/import/term_cells.h"

namespace slcr {

std::optional<std::uint32_t> readSeconds(std::string_view text)
{
    text = ascii::trimmed(text);
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, ascii::isDigit));
    const auto seconds = ascii::toNumber<std::uint32_t>(digits);
    const bool hasUnit = ascii::isAmong(ascii::trimmed(text.substr(digits.size())),
                                        {"", "s", "sec", "secs", "second", "seconds", ".0", ".00", ",0", ",00"});
    return hasUnit && seconds <= RateTerms::longestIncrement ? seconds : std::nullopt;
}

std::optional<Increments> readIncrements(std::string_view text)
{
    if (text.starts_with('\''))
        text.remove_prefix(1);
    const std::size_t mark = text.find_first_of("/+-:\\");
    const auto first = readSeconds(text.substr(0, mark));
    const auto next = mark == std::string_view::npos ? first : readSeconds(text.substr(mark + 1));
    if (!first || !next || *next == 0)
        return std::nullopt;
    return Increments{*first == 0 ? *next : *first, *next};
}

std::optional<bool> readYesOrNo(std::string_view text)
{
    if (ascii::isAmong(text, {"", "n", "no", "false", "f", "0", "-", "open", "active", "allowed", "unblocked"}))
        return false;
    if (ascii::isAmong(text, {"y", "yes", "true", "t", "1", "x"}) || readStatus(text) == RateKind::Blocked)
        return true;
    return std::nullopt;
}

bool meansTotal(std::string_view text)
{
    return ascii::isAmong(text, {"total", "total:", "totals", "subtotal", "grand total", "sum", "average"});
}

RateKind readStatus(std::string_view text)
{
    RateKind kind = RateKind::Priced;
    while (!text.empty()) {
        const std::string_view word(text.begin(), std::ranges::find_if_not(text, ascii::isLetter));
        text.remove_prefix(std::min(word.size() + 1, text.size()));
        if (ascii::isAmong(word,
                           {"", "code", "codes", "dial", "prefix", "destination", "rate", "route", "is", "to", "be"}))
            continue;
        if (kind != RateKind::Priced) // As in "block removed".
            return RateKind::Priced;
        if (ascii::isAmong(
                word, {"blocked", "block", "barred", "forbidden", "restricted", "suspended", "disabled", "inactive"}))
            kind = RateKind::Blocked;
        else if (ascii::isAmong(word, {"deleted", "delete", "deletion", "removed", "remove", "closed", "withdrawn",
                                       "discontinued", "terminated"}))
            kind = RateKind::Withdrawn;
        else
            return RateKind::Priced;
    }
    return kind;
}

} // namespace slcr
