#pragma once

#include <QTcpServer>

#include <chrono>
#include <deque>
#include <functional>
#include <map>

namespace slcr {

class Log;

struct HttpReply {
    QByteArray status;
    QByteArray body;
    QByteArray contentType = "text/plain; charset=utf-8";
};

/// Serves a few read-only pages from the event loop, one request to a connection.
class HttpServer
{
public:
    static constexpr qint64 maxRequestBytes = 8192;
    static constexpr std::size_t maxConnections = 64;
    static constexpr std::chrono::seconds maxConnectionTime{10};

    using Pages = std::map<QByteArray, std::function<HttpReply()>>;

    /// Throws a Refusal if it cannot listen.
    HttpServer(const QString &address, quint16 port, Pages pages, Log &log);
    ~HttpServer();
    Q_DISABLE_COPY_MOVE(HttpServer)

private:
    void admit(QTcpSocket *socket);
    void read(QTcpSocket *socket);
    HttpReply replyTo(const QByteArray &requestLine) const;
    void drop(QTcpSocket *socket);

    Pages m_pages;
    std::deque<QTcpSocket *> m_oldestFirst;
    QTcpServer m_listener;
};

} // namespace slcr
