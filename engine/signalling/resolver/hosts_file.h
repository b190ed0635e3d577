#pragma once

#include "common/values/ip_address.h"

#include <vector>

namespace slcr {

/// The addresses on every line of /etc/hosts that has the name.
std::vector<IpAddress> addressesInHostsFile(const std::string &name);

} // namespace slcr
