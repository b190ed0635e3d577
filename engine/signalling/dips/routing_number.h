#pragma once

#include "engine/signalling/dips/dip_settings.h"

#include <optional>

namespace slcr {

/// The routing number that a server's sip: or tel: URI gives `number`, with its country code.
/// Empty if the URI says that the number is not ported; nothing if it is not understood.
std::optional<Digits> routingNumberIn(std::string_view uri, const Digits &number, const DipSettings &settings);

} // namespace slcr
