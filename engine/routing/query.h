#pragma once

#include "common/values/ip_address.h"
#include "common/values/timestamp.h"
#include "engine/routing/number.h"

namespace slcr {

/// What a switch asks, whatever protocol it used.
struct Query {
    std::string_view trunkGroup;
    std::optional<IpAddress> source;
    DialledNumber called;
    DialledNumber calling;
    DialledNumber lrn;
    bool callingIsNormalised = false; ///< As in a replayed CDR.
    bool portabilityChecked = false;
    Timestamp time;
};

} // namespace slcr
