#pragma once

#include "common/values/number.h"

#include <optional>

namespace slcr {

/// The routing number that a server's sip: or tel: URI gives `number`, with its country code.
/// It reads rn, rn-context and npdi (RFC 4694 section 4).
/// Empty if the number is not ported; nothing if the URI does not say.
std::optional<Digits> routingNumberIn(std::string_view uri, const Digits &number, const NumberingPlan &numbering);

} // namespace slcr
