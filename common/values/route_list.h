#pragma once

#include "common/values/money.h"

#include <string>
#include <string_view>
#include <vector>

namespace slcr {

constexpr std::size_t maxNameLength = 255;
constexpr std::size_t maxListCarriers = 1000;

/// Letters, digits, '_', '-' and '.': safe in a SIP URI, a CDR and a command.
bool isName(std::string_view text);
/// A name with a letter in it, which tells it from a cost.
bool isCarrierName(std::string_view text);

/// The text of a carrier list, "ANT,4500,XOT,0.0051", taken apart. Names point into that text.
struct RouteList {
    struct Entry {
        std::string_view carrier;
        std::optional<Money> cost;
    };

    std::vector<Entry> entries;
    std::string error;

    /// Returns false and sets `error` if the text is no list.
    bool parse(std::string_view text);

private:
    bool addCost(std::string_view word);
};

/// A cost as a list spells it: millionths where those are exact, else currency units.
std::string listCostText(Money cost);

} // namespace slcr
