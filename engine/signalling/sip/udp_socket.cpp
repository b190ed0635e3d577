#include "engine/signalling/sip/udp_socket.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"

#include <linux/sock_diag.h>
#include <linux/sockios.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

namespace slcr {

namespace {

bool setOption(const FileDescriptor &socket, int level, int option, int value)
{
    return ::setsockopt(socket.get(), level, option, &value, sizeof value) == 0;
}

} // namespace

Endpoint SocketAddress::endpoint() const
{
    if (any.sa_family == AF_INET)
        return {IpAddress::fromV4(ntohl(v4.sin_addr.s_addr)), ntohs(v4.sin_port)};
    return {IpAddress::fromBytes(v6.sin6_addr.s6_addr), ntohs(v6.sin6_port)};
}

void SocketAddress::setPort(std::uint16_t port)
{
    (any.sa_family == AF_INET ? v4.sin_port : v6.sin6_port) = htons(port);
}

UdpSocket::UdpSocket(const Endpoint &local) : m_isWildcard(local.address.isWildcard())
{
    SocketAddress address{.v6 = {}};
    if (!local.address.isV4())
        m_socket = FileDescriptor(::socket(AF_INET6, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    if (m_socket.isOpen()) {
        address.v6.sin6_family = AF_INET6;
        local.address.toBytes(address.v6.sin6_addr.s6_addr);
        setOption(m_socket, IPPROTO_IPV6, IPV6_V6ONLY, 0);
        setOption(m_socket, IPPROTO_IPV6, IPV6_RECVPKTINFO, m_isWildcard);
    } else if (local.address.isV4() || m_isWildcard) { // A host without IPv6 still serves IPv4.
        m_socket = FileDescriptor(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
        address.v4.sin_family = AF_INET;
        address.v4.sin_addr.s_addr = htonl(local.address.toV4());
        setOption(m_socket, IPPROTO_IP, IP_PKTINFO, m_isWildcard);
    }
    address.setPort(local.port);
    if (!m_socket.isOpen() || ::bind(m_socket.get(), &address.any, sizeof address) != 0) {
        const QString cause = systemErrorText();
        throw Refusal(QString("cannot listen on UDP %1 (<main><sip>): %2").arg(toQString(local.toString()), cause));
    }

    // Room for a burst. Without the privilege to force it, the kernel grants up to net.core.rmem_max.
    constexpr int bufferBytes = 4 * 1024 * 1024;
    if (!setOption(m_socket, SOL_SOCKET, SO_RCVBUFFORCE, bufferBytes))
        setOption(m_socket, SOL_SOCKET, SO_RCVBUF, bufferBytes);
    if (!setOption(m_socket, SOL_SOCKET, SO_SNDBUFFORCE, bufferBytes))
        setOption(m_socket, SOL_SOCKET, SO_SNDBUF, bufferBytes);
}

std::chrono::microseconds UdpSocket::latestWait() const
{
    timeval arrived{};
    if (::ioctl(m_socket.get(), SIOCGSTAMP, &arrived) != 0)
        return {};
    return currentTime() - Timestamp(std::chrono::seconds(arrived.tv_sec) + std::chrono::microseconds(arrived.tv_usec));
}

std::uint64_t UdpSocket::overflowed()
{
    std::array<std::uint32_t, SK_MEMINFO_VARS> counts{};
    socklen_t size = sizeof counts;
    // The kernel's count has only 32 bits.
    if (::getsockopt(m_socket.get(), SOL_SOCKET, SO_MEMINFO, counts.data(), &size) == 0)
        m_overflowed += counts[SK_MEMINFO_DROPS] - static_cast<std::uint32_t>(m_overflowed);
    return m_overflowed;
}

void UdpSocket::wakeReaders() const
{
    // On an unconnected socket this reports ENOTCONN, but takes effect all the same.
    ::shutdown(m_socket.get(), SHUT_RD);
}

} // namespace slcr
