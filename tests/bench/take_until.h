#pragma once

#include <algorithm>
#include <string_view>

namespace slcr::bench {

/// Returns what stands before the first `separator`, and removes both from `text`.
inline std::string_view takeUntil(std::string_view &text, char separator)
{
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

} // namespace slcr::bench
