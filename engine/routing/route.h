#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"

namespace slcr {

/// The only routing code: live calls, traces and replays all come here. It does no I/O and, unless it has a trace or a
/// script, reads no clock and allocates nothing. A decision that wants a dip is what to answer if that dip fails.
Decision route(const Snapshot &data, const Query &query, Trace *trace = nullptr);

/// The called number as a carrier wants it, less its prefix.
struct OutgoingNumber {
    std::string_view access; ///< +, an exit code, a trunk prefix, an operator's 0 or 01, or nothing.
    std::string_view digits;
    bool isNational = false; ///< Any access is then a trunk prefix.
};
OutgoingNumber outgoingNumber(const Snapshot &data, const Decision &decision, const Carrier &carrier);

/// Null unless one of that name is defined.
const Carrier *carrierNamed(const Snapshot &data, std::string_view name);

/// The outgoing trunk group to use for this call.
const std::string &tgidFor(const Snapshot &data, const Decision &decision, const Carrier &carrier);

} // namespace slcr
