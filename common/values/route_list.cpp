#include "common/values/route_list.h"

#include "common/values/ascii.h"

namespace slcr {

namespace {

bool isNameCharacter(char c)
{
    return ascii::isLetter(c) || ascii::isDigit(c) || c == '_' || c == '-' || c == '.';
}

std::string quotedEntry(std::string_view word)
{
    return '"' + std::string(word.substr(0, 60)) + '"';
}

} // namespace

bool isName(std::string_view text)
{
    return !text.empty() && text.size() <= maxNameLength && text.front() != '-' &&
           std::ranges::all_of(text, isNameCharacter);
}

bool isCarrierName(std::string_view text)
{
    return isName(text) && std::ranges::any_of(text, ascii::isLetter);
}

bool RouteList::parse(std::string_view text)
{
    entries.clear();
    while (!text.empty()) {
        const std::string_view word = ascii::trimmed(ascii::takeUntil(text, ','));
        if (isCarrierName(word))
            entries.push_back({word, std::nullopt});
        else if (!word.empty() && !addCost(word))
            return false;
    }
    if (entries.size() <= maxListCarriers)
        return true;
    error =
        "the list has " + std::to_string(entries.size()) + " carriers; the limit is " + std::to_string(maxListCarriers);
    return false;
}

bool RouteList::addCost(std::string_view word)
{
    const auto cost = ascii::allDigits(word) ? Money::fromMillionths(word) : Money::fromDecimal(word);
    if (!cost)
        error = quotedEntry(word) + " is neither a carrier nor a cost; expected entries such as ANT,4500,XOT,0.0051";
    else if (entries.empty())
        error = "the cost " + quotedEntry(word) + " follows no carrier; expected a carrier id, with a letter in it";
    else if (entries.back().cost)
        error = quotedEntry(word) + " is a second cost for carrier " + std::string(entries.back().carrier) +
                "; expected one cost, with a point for decimals";
    else {
        entries.back().cost = cost;
        return true;
    }
    return false;
}

std::string listCostText(Money cost)
{
    return cost.ticks % Money::ticksPerMillionth == 0 ? std::to_string(cost.ticks / Money::ticksPerMillionth)
                                                      : cost.toDecimal();
}

} // namespace slcr
