#include "engine/signalling/dips/server_socket.h"

#include "common/values/host_port.h"
#include "engine/signalling/sip/udp_socket.h"

#include <QHostInfo>

#include <sys/socket.h>

namespace slcr {

ServerSocket::ServerSocket(const QString &host, std::uint16_t usualPort, Receiver receiver)
    : m_path{host.toStdString(), {}}, m_usualPort(usualPort), m_receiver(std::move(receiver))
{
    open();
}

void ServerSocket::open()
{
    const std::string name(HostPort(m_path.host).host);
    if (const auto address = IpAddress::parse(name)) {
        connectTo(*address);
    } else if (!std::exchange(m_isLookingUp, true)) {
        QHostInfo::lookupHost(QString::fromStdString(name), this, [this](const QHostInfo &found) {
            m_isLookingUp = false;
            QList<QHostAddress> addresses = found.addresses();
            std::ranges::stable_sort(addresses, {}, &QHostAddress::protocol); // IPv4 for choice.
            if (addresses.isEmpty())
                m_fault = found.errorString();
            else
                connectTo(IpAddress::fromBytes(addresses.first().toIPv6Address().c));
        });
    }
}

void ServerSocket::connectTo(const IpAddress &address)
{
    if (m_socket.isOpen() && address == m_address)
        return;
    SocketAddress peer{.v6 = {}};
    if (address.isV4()) {
        peer.v4.sin_family = AF_INET;
        peer.v4.sin_addr.s_addr = htonl(address.toV4());
    } else {
        peer.v6.sin6_family = AF_INET6;
        address.toBytes(peer.v6.sin6_addr.s6_addr);
    }
    peer.setPort(HostPort(m_path.host, m_usualPort).port);
    FileDescriptor socket(::socket(peer.any.sa_family, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
    SocketAddress local{.v6 = {}};
    socklen_t size = sizeof local;
    if (!socket.isOpen() || ::connect(socket.get(), &peer.any, sizeof peer) != 0 ||
        ::getsockname(socket.get(), &local.any, &size) != 0) {
        m_fault = systemErrorText();
        return;
    }
    constexpr int burstBytes = 4 * 1024 * 1024;
    ::setsockopt(socket.get(), SOL_SOCKET, SO_RCVBUF, &burstBytes, sizeof burstBytes);
    m_notifier = std::make_unique<QSocketNotifier>(socket.get(), QSocketNotifier::Read);
    connect(m_notifier.get(), &QSocketNotifier::activated, this, [this] { receive(); });
    m_socket = std::move(socket);
    m_address = address;
    m_path.local = local.endpoint();
}

bool ServerSocket::send(std::string_view datagram)
{
    if (!m_socket.isOpen()) {
        if (m_fault.isEmpty())
            m_fault = "its name is still being looked up";
        return false;
    }
    // The first try may only report an ICMP error that an earlier datagram drew.
    const auto sends = [&] { return ::send(m_socket.get(), datagram.data(), datagram.size(), 0) >= 0; };
    const bool isSent = sends() || (errno == ECONNREFUSED && sends());
    m_fault = isSent ? QString() : systemErrorText();
    return isSent;
}

void ServerSocket::receive()
{
    constexpr int batch = 256; // Then the timers have their turn.
    for (int i = 0; i < batch; ++i) {
        const ssize_t size = ::recv(m_socket.get(), m_datagram.data(), m_datagram.size(), 0);
        if (size < 0)
            return;
        m_receiver(std::span(m_datagram).first(static_cast<std::size_t>(size)));
    }
}

} // namespace slcr
