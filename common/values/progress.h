#pragma once

#include <cstdint>
#include <functional>

namespace slcr {

/// Long work reports through this, from its own thread. On false it throws Refusal("cancelled"). It may be empty.
using Progress = std::function<bool(std::uint64_t done, std::uint64_t total)>;

} // namespace slcr
