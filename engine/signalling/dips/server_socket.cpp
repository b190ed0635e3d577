#include "engine/signalling/dips/server_socket.h"

#include "engine/signalling/sip/udp_socket.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>
#include <QtEndian>

#include <sys/socket.h>

namespace slcr {

namespace {

/// RFC 3261 section 17.1.2.2.
constexpr std::chrono::milliseconds timerT1{500};
constexpr std::chrono::milliseconds timerT2{4000};
constexpr std::chrono::milliseconds timerF = 64 * timerT1;

SocketAddress socketAddressOf(const Endpoint &endpoint)
{
    SocketAddress address{.v6 = {}};
    if (endpoint.address.isV4()) {
        address.v4.sin_family = AF_INET;
        address.v4.sin_addr.s_addr = htonl(endpoint.address.toV4());
    } else {
        address.v6.sin6_family = AF_INET6;
        endpoint.address.toBytes(address.v6.sin6_addr.s6_addr);
    }
    address.setPort(endpoint.port);
    return address;
}

QHostAddress hostAddressOf(const IpAddress &address)
{
    return QHostAddress(QString::fromStdString(address.toString()));
}

} // namespace

ServerSocket::ServerSocket(const std::string &host, const Endpoint &peer, const DipSettings &settings,
                           Receiver receiver)
    : m_path{host, {}}, m_peer(peer), m_settings(settings), m_receiver(std::move(receiver))
{}

bool ServerSocket::open()
{
    if (m_socket.isOpen())
        return true;
    const SocketAddress peer = socketAddressOf(m_peer);
    FileDescriptor socket(::socket(peer.any.sa_family, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
    SocketAddress local = socketAddressOf({m_settings.source.value_or(IpAddress())});
    socklen_t size = sizeof local;
    if (socket.isOpen() && m_settings.source && ::bind(socket.get(), &local.any, size) != 0) {
        m_fault = "<main><lnp><address> cannot be used: " + systemErrorText();
        return false;
    }
    if (!socket.isOpen() || ::connect(socket.get(), &peer.any, sizeof peer) != 0 ||
        ::getsockname(socket.get(), &local.any, &size) != 0) {
        m_fault = systemErrorText();
        return false;
    }
    constexpr int burstBytes = 4 * 1024 * 1024;
    ::setsockopt(socket.get(), SOL_SOCKET, SO_RCVBUF, &burstBytes, sizeof burstBytes);
    m_notifier = std::make_unique<QSocketNotifier>(socket.get(), QSocketNotifier::Read);
    connect(m_notifier.get(), &QSocketNotifier::activated, this, [this] { receive(); });
    m_socket = std::move(socket);
    m_datagram.resize(65'535);
    m_path.local = local.endpoint();
    return true;
}

bool ServerSocket::send(std::string_view datagram)
{
    // The first try may only report an ICMP error that an earlier datagram drew.
    const auto sends = [&] { return ::send(m_socket.get(), datagram.data(), datagram.size(), 0) >= 0; };
    const bool isSent = sends() || (errno == ECONNREFUSED && sends());
    m_fault = isSent ? QString() : systemErrorText();
    return isSent;
}

void ServerSocket::sendRepeatedly(RequestId id, const std::string &datagram)
{
    send(datagram);
    if (m_repeated.size() < maxRepeatedRequests && m_repeated.emplace(id, datagram).second)
        repeatAfter(id, timerT1, timerF);
}

void ServerSocket::repeatAfter(RequestId id, std::chrono::milliseconds gap, std::chrono::milliseconds timeLeft)
{
    QTimer::singleShot(gap, this, [this, id, gap, timeLeft] {
        if (const auto request = m_repeated.find(id); request != m_repeated.end() && gap < timeLeft) {
            send(request->second);
            repeatAfter(id, std::min(2 * gap, timerT2), timeLeft - gap);
        } else {
            stopRepeating(id);
        }
    });
}

bool ServerSocket::sendOverTcp(std::string_view query, const std::function<void(const QString &)> &onFault)
{
    if (findChildren<QTcpSocket *>().size() >= maxConnections) {
        m_fault = QString("%1 TCP connections to it are open").arg(maxConnections);
        return false;
    }
    auto *stream = new QTcpSocket(this);
    stream->setProxy(QNetworkProxy::NoProxy);
    if (m_settings.source && !stream->bind(hostAddressOf(*m_settings.source))) {
        m_fault = stream->errorString();
        delete stream;
        return false;
    }
    // Each message follows its length, in two bytes: RFC 1035 section 4.2.2.
    constexpr qint64 lengthBytes = sizeof(quint16);
    connect(stream, &QTcpSocket::readyRead, stream, [this, stream] {
        const QByteArray length = stream->peek(lengthBytes);
        const qint64 size = length.size() == lengthBytes ? qFromBigEndian<quint16>(length.data()) : 0;
        if (stream->bytesAvailable() < lengthBytes + size)
            return;
        QByteArray message = stream->read(lengthBytes + size).mid(lengthBytes);
        stream->abort();
        stream->deleteLater();
        m_receiver({message.data(), static_cast<std::size_t>(size)});
    });
    const auto giveUp = [stream, onFault] {
        stream->deleteLater();
        onFault(stream->errorString());
    };
    connect(stream, &QTcpSocket::errorOccurred, stream, giveUp, Qt::QueuedConnection);
    QTimer::singleShot(m_settings.timeout, stream, &QObject::deleteLater);

    QByteArray framed(lengthBytes, 0);
    qToBigEndian(static_cast<quint16>(query.size()), framed.data());
    framed.append(query.data(), static_cast<qsizetype>(query.size()));
    connect(stream, &QTcpSocket::connected, stream, [stream, framed] { stream->write(framed); });
    stream->connectToHost(hostAddressOf(m_peer.address), m_peer.port);
    return true;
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
