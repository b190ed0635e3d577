#pragma once

#include "common/values/ip_address.h"

#include <QString>

#include <chrono>
#include <vector>

namespace slcr {

enum class ServerKind { SipOverUdp, SipOverTcp, SipOverTls, Dns };

/// Where a server is, by one look-up of its name.
struct Location {
    enum class Status {
        Found,
        NoAddress,      ///< The name does not exist, has no address, or says that it does not offer the service.
        ResolverFailed, ///< This says nothing about the server.
    };

    static constexpr std::size_t maxEndpoints = 16;

    Status status = Status::NoAddress;
    /// In the order to try them. After a failure they are those that the other queries gave, if any.
    std::vector<Endpoint> endpoints = {};
    /// The least of the records' TTLs. It is 0 where there were no records, as for the hosts file.
    std::chrono::seconds ttl = {};
    QString reason = {}; ///< Empty if it was found.
};

} // namespace slcr
