#pragma once

#include "common/values/ip_address.h"

#include <string>

namespace slcr {

// What the ACK and the BYE need from a 2xx to a dip's INVITE. Its headers must have been unfolded.

/// The route set as Route lines: the Record-Route values in reverse (RFC 3261 section 12.1.2).
std::string routeLinesFor(std::string_view headers);
/// The answer that rejects every stream of an offer (RFC 3264 section 6); empty if `body` is no offer.
std::string sdpRejecting(std::string_view body, const IpAddress &local);

} // namespace slcr
