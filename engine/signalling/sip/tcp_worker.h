#pragma once

#include "common/system/thread.h"
#include "engine/signalling/sip/responder.h"

#include <QObject>

#include <map>

class QTcpServer;
class QTcpSocket;

namespace slcr {

/// Serves every SIP connection from one event loop.
class TcpWorker
{
public:
    static constexpr std::size_t maxConnections = 2048;
    static constexpr std::size_t maxConnectionsPerSource = 512;
    /// Sources outside the allow list get their 403, but can never use up the room of those in it.
    static constexpr std::size_t maxStrangers = 32;
    static constexpr qint64 maxUnsentBytes = 256 * 1024;
    /// For the rest of a message that has begun, and for a peer to read its replies.
    static constexpr std::chrono::seconds timeout{10};
    static constexpr std::chrono::hours idleTime{1};

    /// Listens at once, and throws a Refusal if it cannot. Connections are served after start().
    TcpWorker(const SipSettings &settings, std::unique_ptr<Responder> responder);
    ~TcpWorker();

    void start();

private:
    struct Connection;
    class PathBack;

    void run(QEventLoop &loop);
    void accept(QTcpSocket *socket);
    bool hasRoomFor(const IpAddress &source) const;
    void serve(Connection &connection);
    void sendLate(QTcpSocket *socket, std::uint64_t serial, const std::string &reply);
    void closeOverdue();

    const SipSettings &m_settings;
    std::unique_ptr<Responder> m_responder;
    std::vector<std::unique_ptr<QTcpServer>> m_servers;
    std::map<QTcpSocket *, std::unique_ptr<Connection>> m_connections;
    std::uint64_t m_lastSerial = 0;
    QObject m_lateReplies; ///< Takes them to this thread.
    TextBuffer m_replies{64 * 1024};
    Thread m_thread;
};

} // namespace slcr
