#include "engine/signalling/resolver/hosts_file.h"

#include <ares.h>

namespace slcr {

std::vector<IpAddress> addressesInHostsFile(const std::string &name)
{
    std::string fileOnly = "f";
    ares_options options{};
    options.lookups = fileOnly.data();
    ares_channel channel = nullptr;
    if (ares_init_options(&channel, &options, ARES_OPT_LOOKUPS) != ARES_SUCCESS)
        return {};
    const auto collect = [](void *list, int /*status*/, int /*timeouts*/, ares_addrinfo *found) {
        if (!found)
            return;
        for (const ares_addrinfo_node *node = found->nodes; node; node = node->ai_next) {
            static_cast<std::vector<IpAddress> *>(list)->push_back(
                node->ai_family == AF_INET
                    ? IpAddress::fromV4(ntohl(reinterpret_cast<const sockaddr_in *>(node->ai_addr)->sin_addr.s_addr))
                    : IpAddress::fromBytes(reinterpret_cast<const sockaddr_in6 *>(node->ai_addr)->sin6_addr.s6_addr));
        }
        ares_freeaddrinfo(found);
    };
    // With only the file to read it answers at once. ares_gethostbyname_file() would stop at the first line.
    const ares_addrinfo_hints hints{ARES_AI_NOSORT, AF_UNSPEC, SOCK_DGRAM, 0};
    std::vector<IpAddress> addresses;
    ares_getaddrinfo(channel, name.c_str(), nullptr, &hints, collect, &addresses);
    ares_destroy(channel);
    return addresses;
}

} // namespace slcr
