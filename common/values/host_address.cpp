#include "common/values/host_address.h"

#include <netdb.h>

#include <memory>
#include <stdexcept>

namespace slcr {

IpAddress addressOfHost(const std::string &name)
{
    addrinfo *found = nullptr;
    if (const int error = ::getaddrinfo(name.c_str(), nullptr, nullptr, &found))
        throw std::runtime_error(::gai_strerror(error));
    const std::unique_ptr<addrinfo, void (*)(addrinfo *)> owner(found, ::freeaddrinfo);
    for (const addrinfo *each = found; each; each = each->ai_next) {
        if (each->ai_family == AF_INET)
            return IpAddress::fromV4(ntohl(reinterpret_cast<const sockaddr_in *>(each->ai_addr)->sin_addr.s_addr));
    }
    return IpAddress::fromBytes(reinterpret_cast<const sockaddr_in6 *>(owner->ai_addr)->sin6_addr.s6_addr);
}

} // namespace slcr
