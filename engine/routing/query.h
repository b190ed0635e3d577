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
    /// The rates and rules are those in force at this time, if it is set, and not at the call's.
    std::optional<Timestamp> pricedAt;
    /// A random number, the same for a retransmission. With 0, as in a trace, no call is a test call.
    std::uint64_t chance = 0;
};

} // namespace slcr
