#pragma once

#include "engine/routing/prices/rate_list.h"

namespace slcr {

struct Increments {
    std::uint32_t first = 1;
    std::uint32_t next = 1;
};

/// "6" or "6 sec", up to an hour.
std::optional<std::uint32_t> readSeconds(std::string_view text);
/// "60/1", "30+6", or "6" for both.
std::optional<Increments> readIncrements(std::string_view text);
/// Empty is no.
std::optional<bool> readYesOrNo(std::string_view text);
/// Priced, unless all that the cell says is that the code is blocked or deleted.
RateKind readStatus(std::string_view text);

/// The label of a row that sums those above it.
bool meansTotal(std::string_view text);

} // namespace slcr
