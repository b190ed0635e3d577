#pragma once

#include "common/system/file_descriptor.h"
#include "common/values/ip_address.h"
#include "common/values/timestamp.h"

#include <netinet/in.h>

namespace slcr {

/// A peer's address in the kernel's form, for either family.
union SocketAddress {
    sockaddr any;
    sockaddr_in v4;
    sockaddr_in6 v6;

    Endpoint endpoint() const;
    void setPort(std::uint16_t port);
};

/// A bound, blocking UDP socket that several workers can read. The address :: takes IPv4 as well.
class UdpSocket
{
public:
    /// Throws a Refusal if the address cannot be bound.
    explicit UdpSocket(const Endpoint &local);

    int descriptor() const { return m_socket.get(); }
    /// If so, each datagram comes with the address that it was sent to, for its reply to leave from.
    bool isWildcard() const { return m_isWildcard; }
    /// Makes every receive return at once, from now on.
    void wakeReaders() const;
    /// The age of the datagram that was last received. The kernel only keeps times from the first call on.
    std::chrono::microseconds latestWait() const;
    /// The datagrams that the kernel has dropped for want of room. For one thread only.
    std::uint64_t overflowed();

private:
    FileDescriptor m_socket;
    bool m_isWildcard;
    std::uint64_t m_overflowed = 0;
};

} // namespace slcr
