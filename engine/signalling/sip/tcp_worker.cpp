#include "engine/signalling/sip/tcp_worker.h"

#include "common/schema/refusal.h"
#include "engine/monitoring/tcp_acceptor.h"
#include "engine/signalling/sip/stream_framer.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace slcr {

struct TcpWorker::Connection {
    QTcpSocket *socket = nullptr;
    std::uint64_t serial = 0; ///< A later socket may have the same address.
    Endpoint peer;
    bool isStranger = false;
    bool isClosing = false;
    bool isWaitingForRest = false;
    StreamFramer framer;
    QDeadlineTimer deadline;
};

class TcpWorker::PathBack final : public ReturnPath
{
public:
    PathBack(TcpWorker &worker, const Connection &connection) : m_worker(worker), m_connection(connection) {}

    LateReply forLater() const override
    {
        return [worker = &m_worker, socket = m_connection.socket, serial = m_connection.serial](std::string_view reply,
                                                                                                std::uint16_t) {
            QMetaObject::invokeMethod(&worker->m_lateReplies,
                                      [=, text = std::string(reply)] { worker->sendLate(socket, serial, text); });
        };
    }

private:
    TcpWorker &m_worker;
    const Connection &m_connection;
};

TcpWorker::TcpWorker(const SipSettings &settings, std::unique_ptr<Responder> responder)
    : m_settings(settings), m_responder(std::move(responder))
{
    for (const IpAddress &address : settings.addresses) {
        QTcpServer &server = *m_servers.emplace_back(std::make_unique<QTcpServer>());
        server.setListenBacklogSize(static_cast<int>(maxConnectionsPerSource));
        const QHostAddress local =
            address == IpAddress{} ? QHostAddress(QHostAddress::Any) : QHostAddress(toQString(address.toString()));
        if (!server.listen(local, settings.port)) {
            throw Refusal(QString("cannot listen on TCP %1 (<main><sip>): %2")
                              .arg(toQString(Endpoint{address, settings.port}.toString()), server.errorString()));
        }
    }
}

TcpWorker::~TcpWorker() = default;

void TcpWorker::start()
{
    std::vector<QObject *> objects{&m_lateReplies};
    for (const auto &owned : m_servers) {
        acceptConnections(*owned, "SIP over TCP", m_responder->context().services().log,
                          [this, server = owned.get()](qintptr descriptor) { accept(socketFor(descriptor, *server)); });
        objects.push_back(owned.get());
    }
    m_thread.startEventLoop(std::string(m_responder->context().counters().name()), objects,
                            std::bind_front(&TcpWorker::run, this));
}

void TcpWorker::run(QEventLoop &loop)
{
    QTimer sweep;
    QObject::connect(&sweep, &QTimer::timeout, &sweep, [this] { closeOverdue(); });
    sweep.start(std::chrono::seconds(1));
    loop.exec();

    QCoreApplication::sendPostedEvents(&m_lateReplies);
    for (const auto &[socket, connection] : m_connections) {
        socket->disconnect();
        socket->flush();
    }
    m_connections.clear();
    m_servers.clear();
}

void TcpWorker::accept(QTcpSocket *socket)
{
    const Endpoint peer{IpAddress::fromBytes(socket->peerAddress().toIPv6Address().c), socket->peerPort()};
    if (!hasRoomFor(peer.address)) {
        m_responder->context().services().alarms.raiseRateLimited(Alarm::ConnectionLimit, {}, [&] {
            return QString("closed one from %1; the limits are %2 in all and %3 for each source")
                .arg(toQString(peer.address.toString()))
                .arg(maxConnections)
                .arg(maxConnectionsPerSource);
        });
        delete socket;
        return;
    }
    Connection &connection = *(m_connections[socket] = std::make_unique<Connection>());
    connection.socket = socket;
    connection.serial = ++m_lastSerial;
    connection.peer = peer;
    connection.isStranger = !m_settings.allows(peer.address);
    connection.deadline = connection.isStranger ? QDeadlineTimer(timeout) : QDeadlineTimer(idleTime);
    socket->setReadBufferSize(maxSipMessageBytes);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, &connection] { serve(connection); });
    QObject::connect(
        socket, &QTcpSocket::bytesWritten, socket, [this, &connection] { serve(connection); }, Qt::QueuedConnection);
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QObject::destroyed, socket->parent(), [this, socket] { m_connections.erase(socket); });
}

bool TcpWorker::hasRoomFor(const IpAddress &source) const
{
    std::size_t strangers = 0;
    std::size_t fromSource = 0;
    for (const auto &[socket, connection] : m_connections) {
        strangers += connection->isStranger ? 1 : 0;
        fromSource += connection->peer.address == source ? 1 : 0;
    }
    if (!m_settings.allows(source))
        return strangers < maxStrangers;
    return m_connections.size() - strangers < maxConnections && fromSource < maxConnectionsPerSource;
}

void TcpWorker::serve(Connection &connection)
{
    QTcpSocket &socket = *connection.socket;
    // A peer that does not read its replies is not read from, so it slows only itself.
    if (connection.isClosing || socket.bytesAvailable() == 0 || socket.bytesToWrite() > maxUnsentBytes)
        return;
    connection.framer.append(viewOf(socket.readAll()));
    m_replies.clear();
    const Timestamp now = currentTime();
    const auto data = m_responder->context().pin();
    const PathBack pathBack(*this, connection);
    using Kind = StreamFramer::Kind;
    while (!connection.isClosing) {
        const StreamFramer::Frame frame = connection.framer.next();
        if (frame.kind == Kind::Incomplete)
            break;
        if (frame.kind == Kind::KeepAlive)
            m_replies << "\r\n";
        else
            m_responder->respond(*data,
                                 {.message = frame.bytes,
                                  .source = connection.peer,
                                  .time = now,
                                  .isTooLarge = frame.kind == Kind::TooLarge,
                                  .isOverTcp = true,
                                  .returnPath = &pathBack},
                                 m_replies);
        connection.isClosing = connection.isStranger || frame.kind == Kind::TooLarge || frame.kind == Kind::BadLength;
        connection.isWaitingForRest = false;
    }
    socket.write(m_replies.data(), static_cast<qint64>(m_replies.size()));
    socket.flush();

    // The clock for a message starts with its first byte, so that trickling does not extend it.
    const bool isMidway =
        connection.isClosing || connection.framer.holdsPartOfMessage() || socket.bytesToWrite() > maxUnsentBytes;
    if (!connection.isStranger && !connection.isWaitingForRest)
        connection.deadline = isMidway ? QDeadlineTimer(timeout) : QDeadlineTimer(idleTime);
    connection.isWaitingForRest = isMidway;
    if (connection.isClosing)
        socket.disconnectFromHost();
}

void TcpWorker::sendLate(QTcpSocket *socket, std::uint64_t serial, const std::string &reply)
{
    const auto found = m_connections.find(socket);
    if (found == m_connections.end() || found->second->serial != serial ||
        socket->state() != QAbstractSocket::ConnectedState)
        return;
    socket->write(reply.data(), static_cast<qint64>(reply.size()));
    socket->flush();
}

void TcpWorker::closeOverdue()
{
    for (const auto &[socket, connection] : m_connections) {
        if (!connection->deadline.hasExpired())
            continue;
        if (socket->bytesToWrite() > 0)
            m_responder->reportSendFailure(connection->peer, "it does not read its replies");
        socket->abort();
    }
}

} // namespace slcr
