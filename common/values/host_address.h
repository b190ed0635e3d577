#pragma once

#include "common/values/ip_address.h"

namespace slcr {

/// IPv4 for choice, since that is where a peer listens unless it is told otherwise. It may wait for a name server.
/// Throws a runtime_error with the resolver's reason.
IpAddress addressOfHost(const std::string &name);

} // namespace slcr
