#pragma once

#include "common/records/cdr_filter.h"

namespace slcr {

/// Texts of which every line that `filter` matches holds at least one; empty if there are none worth looking for.
std::vector<std::string> needlesFor(const CdrFilter &filter);

} // namespace slcr
