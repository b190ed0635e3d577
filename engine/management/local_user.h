#pragma once

#include "common/values/ip_address.h"

#include <QString>

namespace slcr {

/// The login name of whoever owns the TCP socket on this host from `client` to `engine`; empty if it cannot be told.
QString localUserAt(const Endpoint &client, const Endpoint &engine);

} // namespace slcr
