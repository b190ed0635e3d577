#pragma once

#include "common/values/ip_address.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

constexpr std::size_t maxSipMessageBytes = 65'535;

struct SipSettings {
    std::vector<IpAddress> addresses;
    std::uint16_t port = 5060;
    int threads = 1;
    std::vector<IpNetwork> allowed;
    ResponseType responseType = ResponseType::Rfc3261;
    int redirectCode = 300;
    std::size_t maxContacts = 10; ///< Less than 100, since each has a lower q than the one before.
    std::size_t replyMemoryBytes = 1024 * 1024;
    bool extendedCdrs = false;

    bool allows(const IpAddress &source) const
    {
        return std::ranges::any_of(allowed, [&](const IpNetwork &network) { return network.contains(source); });
    }
};

} // namespace slcr
