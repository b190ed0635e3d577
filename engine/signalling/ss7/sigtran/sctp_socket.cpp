#include "engine/signalling/ss7/sigtran/sctp_socket.h"

#include "common/schema/refusal.h"
#include "engine/signalling/ss7/sigtran/xua.h"

#include <usrsctp.h>

#include <cstring>

#include <unistd.h>

namespace slcr {

namespace {

constexpr int socketBufferSize = 1 << 20;
constexpr int listenBacklog = 16;
constexpr std::size_t mostKeptOctets = xua::longestMessage + 1;
constexpr std::size_t discardSize = 4096;
static_assert(discardSize >= sizeof(sctp_assoc_change), "a notification fits after the longest message");

int familyOf(const QHostAddress &address)
{
    return address.protocol() == QAbstractSocket::IPv6Protocol ? AF_INET6 : AF_INET;
}

struct NativeAddress {
    sctp_sockstore store = {};
    socklen_t size = sizeof store;

    static NativeAddress of(const SctpEndpoint &endpoint)
    {
        NativeAddress native;
        std::memset(&native.store, 0, sizeof native.store);
        if (familyOf(endpoint.address) == AF_INET6) {
            const Q_IPV6ADDR octets = endpoint.address.toIPv6Address();
            native.store.sin6.sin6_family = AF_INET6;
            native.store.sin6.sin6_port = htons(endpoint.port);
            std::memcpy(&native.store.sin6.sin6_addr, &octets, sizeof octets);
            native.size = sizeof(sockaddr_in6);
        } else {
            native.store.sin.sin_family = AF_INET;
            native.store.sin.sin_port = htons(endpoint.port);
            native.store.sin.sin_addr.s_addr = htonl(endpoint.address.toIPv4Address());
            native.size = sizeof(sockaddr_in);
        }
        return native;
    }
};

SctpEndpoint endpointOf(const sockaddr *address)
{
    // The port is at the same place in both families.
    return {QHostAddress(address), ntohs(reinterpret_cast<const sockaddr_in *>(address)->sin_port)};
}

/// Asks the kernel's routing table. Connecting a UDP socket sends nothing.
QHostAddress sourceAddressTowards(const SctpEndpoint &peer)
{
    const NativeAddress target = NativeAddress::of(peer);
    NativeAddress source;
    const int probe = ::socket(familyOf(peer.address), SOCK_DGRAM | SOCK_CLOEXEC, 0);
    const bool isKnown = ::connect(probe, &target.store.sa, target.size) == 0 &&
                         ::getsockname(probe, &source.store.sa, &source.size) == 0;
    ::close(probe);
    return isKnown ? QHostAddress(&source.store.sa) : QHostAddress();
}

template <typename Value>
void setSctpOption(struct socket *handle, int level, int name, const Value &value)
{
    usrsctp_setsockopt(handle, level, name, &value, sizeof value);
}

[[noreturn]] void refuseSctp(const char *attempt, const SctpEndpoint &endpoint)
{
    const QString why = qt_error_string(errno);
    throw Refusal(QString("cannot %1 SCTP address %2: %3").arg(attempt, endpoint.text(), why));
}

} // namespace

QString SctpEndpoint::text() const
{
    return QString(familyOf(address) == AF_INET6 ? "[%1]:%2" : "%1:%2").arg(address.toString(), QString::number(port));
}

SctpSocket::SctpSocket(struct socket *handle, WakeupEvent &wakeup)
    : m_handle(handle), m_wakeup(wakeup), m_buffer(mostKeptOctets + discardSize, '\0')
{
    usrsctp_set_non_blocking(handle, 1);
    setSctpOption(handle, SOL_SOCKET, SO_LINGER, linger{1, 0});
    setSctpOption(handle, SOL_SOCKET, SO_SNDBUF, socketBufferSize);
    setSctpOption(handle, SOL_SOCKET, SO_RCVBUF, socketBufferSize);
    setSctpOption(handle, IPPROTO_SCTP, SCTP_NODELAY, 1);
    setSctpOption(handle, IPPROTO_SCTP, SCTP_RECVRCVINFO, 1);
    setSctpOption(handle, IPPROTO_SCTP, SCTP_EVENT, sctp_event{SCTP_FUTURE_ASSOC, SCTP_ASSOC_CHANGE, 1});
    usrsctp_set_upcall(
        handle, [](struct socket *, void *event, int) { static_cast<WakeupEvent *>(event)->signal(); }, &wakeup);
}

SctpSocket::~SctpSocket()
{
    // Aborting first keeps usrsctp's receiving thread from taking hold of a socket that is being freed.
    if (m_outgoingStreams != 0) {
        sctp_sndinfo info{};
        info.snd_flags = SCTP_ABORT;
        usrsctp_sendv(m_handle, "", 0, nullptr, 0, &info, sizeof info, SCTP_SENDV_SNDINFO, 0);
    }
    usrsctp_close(m_handle);
}

std::unique_ptr<SctpSocket> SctpSocket::open(const QHostAddress &address, WakeupEvent &wakeup)
{
    struct socket *handle = usrsctp_socket(familyOf(address), SOCK_STREAM, IPPROTO_SCTP, nullptr, nullptr, 0, nullptr);
    if (!handle)
        refuseSctp("open a socket for", {address});
    return std::make_unique<SctpSocket>(handle, wakeup);
}

void SctpSocket::bind(const SctpEndpoint &local)
{
    NativeAddress native = NativeAddress::of(local);
    if (usrsctp_bind(m_handle, &native.store.sa, native.size) != 0)
        refuseSctp("bind", local);
    m_local = local;
}

std::unique_ptr<SctpSocket> SctpSocket::listen(const SctpEndpoint &local, WakeupEvent &wakeup)
{
    auto listener = open(local.address, wakeup);
    listener->bind(local);
    if (usrsctp_listen(listener->m_handle, listenBacklog) != 0)
        refuseSctp("listen on", local);
    return listener;
}

std::unique_ptr<SctpSocket> SctpSocket::connect(const SctpEndpoint &peer, std::uint16_t peerUdpPort,
                                                std::uint16_t localPort, WakeupEvent &wakeup)
{
    const QHostAddress source = sourceAddressTowards(peer);
    if (source.isNull())
        throw Refusal(QString("there is no route to %1").arg(peer.address.toString()));
    auto client = open(peer.address, wakeup);
    if (peerUdpPort != 0) {
        // RFC 6951 section 6.1.
        sctp_udpencaps encapsulation{};
        encapsulation.sue_address.ss_family = static_cast<sa_family_t>(familyOf(peer.address));
        encapsulation.sue_port = htons(peerUdpPort);
        setSctpOption(client->m_handle, IPPROTO_SCTP, SCTP_REMOTE_UDP_ENCAPS_PORT, encapsulation);
    }
    if (localPort != 0) // Two gateways may expect the same one.
        setSctpOption(client->m_handle, IPPROTO_SCTP, SCTP_REUSE_PORT, 1);
    // One address only, or the gateway would be told of every interface, reachable or not.
    client->bind({source, localPort});
    client->m_peer = peer;
    NativeAddress native = NativeAddress::of(peer);
    if (usrsctp_connect(client->m_handle, &native.store.sa, native.size) != 0 && errno != EINPROGRESS)
        refuseSctp("connect to", peer);
    return client;
}

std::unique_ptr<SctpSocket> SctpSocket::accept()
{
    NativeAddress from;
    struct socket *handle = usrsctp_accept(m_handle, &from.store.sa, &from.size);
    if (!handle)
        return {};
    auto accepted = std::make_unique<SctpSocket>(handle, m_wakeup);
    accepted->m_peer = endpointOf(&from.store.sa);
    accepted->m_local = m_local;
    if (m_local.address == QHostAddress::AnyIPv4 || m_local.address == QHostAddress::AnyIPv6)
        accepted->m_local.address = sourceAddressTowards(accepted->m_peer);
    accepted->learnAssociation();
    return accepted;
}

void SctpSocket::learnAssociation()
{
    sctp_status status{};
    socklen_t size = sizeof status;
    if (usrsctp_getsockopt(m_handle, IPPROTO_SCTP, SCTP_STATUS, &status, &size) == 0)
        m_outgoingStreams = status.sstat_outstrms;
    sockaddr *addresses = nullptr;
    if (m_local.port == 0 && usrsctp_getladdrs(m_handle, 0, &addresses) > 0) {
        m_local.port = endpointOf(addresses).port;
        usrsctp_freeladdrs(addresses);
    }
}

SctpSocket::Input::Kind SctpSocket::readNotification()
{
    // Changes of association are the only events subscribed to. A restart (RFC 9260 section 5.2.4) counts as a loss:
    // the peer's state is gone.
    std::uint16_t state = 0;
    std::memcpy(&state, m_buffer.data() + m_filled + offsetof(sctp_assoc_change, sac_state), sizeof state);
    if (state != SCTP_COMM_UP)
        return Input::Kind::Closed;
    learnAssociation();
    return Input::Kind::Connected;
}

SctpSocket::Input SctpSocket::read()
{
    for (;;) {
        sctp_rcvinfo info{};
        socklen_t infoSize = sizeof info;
        unsigned infoType = 0;
        int flags = 0;
        NativeAddress from;
        const ssize_t size = usrsctp_recvv(m_handle, m_buffer.data() + m_filled, m_buffer.size() - m_filled,
                                           &from.store.sa, &from.size, &info, &infoSize, &infoType, &flags);
        if (size < 0 && errno == EWOULDBLOCK)
            return {};
        if (size <= 0)
            return {Input::Kind::Closed};
        if (flags & MSG_NOTIFICATION)
            return {readNotification()};
        m_filled = std::min(m_filled + static_cast<std::size_t>(size), mostKeptOctets);
        if (flags & MSG_EOR)
            return {Input::Kind::Message, {m_buffer.data(), std::exchange(m_filled, 0)}, info.rcv_sid};
    }
}

bool SctpSocket::write(std::string_view octets, std::uint16_t stream, std::uint32_t protocolId)
{
    sctp_sndinfo info{};
    info.snd_sid = stream;
    info.snd_ppid = htonl(protocolId);
    return usrsctp_sendv(m_handle, octets.data(), octets.size(), nullptr, 0, &info, sizeof info, SCTP_SENDV_SNDINFO,
                         0) > 0;
}

bool SctpSocket::hasInput() const
{
    return (usrsctp_get_events(m_handle) & SCTP_EVENT_READ) != 0;
}

void SctpSocket::setBundling(bool bundles)
{
    const int noDelay = bundles ? 0 : 1;
    if (std::exchange(m_isBundling, bundles) != bundles)
        usrsctp_setsockopt(m_handle, IPPROTO_SCTP, SCTP_NODELAY, &noDelay, sizeof noDelay);
}

void SctpSocket::shutDown()
{
    usrsctp_shutdown(m_handle, SHUT_WR);
}

} // namespace slcr
