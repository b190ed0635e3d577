#include "engine/monitoring/http_server.h"

#include "common/schema/refusal.h"
#include "engine/monitoring/tcp_acceptor.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace slcr {

namespace {

HttpReply failure(const QByteArray &status)
{
    return {status, status + '\n'};
}

QByteArray headerOf(const HttpReply &reply)
{
    return "HTTP/1.1 " + reply.status + "\r\nContent-Type: " + reply.contentType +
           "\r\nContent-Length: " + QByteArray::number(reply.body.size()) +
           "\r\nAllow: GET, HEAD\r\nCache-Control: no-store\r\nConnection: close\r\n\r\n";
}

} // namespace

HttpServer::HttpServer(const QString &address, quint16 port, Pages pages, Log &log) : m_pages(std::move(pages))
{
    m_listener.setProxy(QNetworkProxy::NoProxy);
    // As for SIP, :: takes in IPv4 too.
    if (!m_listener.listen(address == "::" ? QHostAddress(QHostAddress::Any) : QHostAddress(address), port)) {
        throw Refusal(QString("cannot listen on %1 port %2 (<main><http>): %3")
                          .arg(address, QString::number(port), m_listener.errorString()));
    }
    acceptConnections(m_listener, "the HTTP port", log,
                      [this](qintptr descriptor) { admit(socketFor(descriptor, m_listener)); });
}

HttpServer::~HttpServer()
{
    while (!m_oldestFirst.empty())
        drop(m_oldestFirst.front());
}

void HttpServer::admit(QTcpSocket *socket)
{
    // The oldest goes, not the newest, so that idle connections cannot keep a health check out.
    if (m_oldestFirst.size() == maxConnections)
        drop(m_oldestFirst.front());
    m_oldestFirst.push_back(socket);
    socket->setReadBufferSize(maxRequestBytes);
    QObject::connect(socket, &QTcpSocket::readyRead, &m_listener, [this, socket] { read(socket); });
    QObject::connect(socket, &QTcpSocket::disconnected, &m_listener, [this, socket] { drop(socket); });
    QTimer::singleShot(maxConnectionTime, Qt::PreciseTimer, socket, [this, socket] { drop(socket); });
}

void HttpServer::read(QTcpSocket *socket)
{
    const QByteArray request = socket->peek(maxRequestBytes);
    const bool isWhole = request.contains("\n\r\n") || request.contains("\n\n");
    if (!isWhole && request.size() < maxRequestBytes)
        return;
    QObject::disconnect(socket, &QTcpSocket::readyRead, &m_listener, nullptr);
    const HttpReply reply = isWhole ? replyTo(request.left(request.indexOf('\n')).trimmed())
                                    : failure("431 Request Header Fields Too Large");
    socket->write(headerOf(reply) + (request.startsWith("HEAD ") ? QByteArray() : reply.body));
    socket->disconnectFromHost();
}

HttpReply HttpServer::replyTo(const QByteArray &requestLine) const
{
    const QByteArrayList words = requestLine.split(' ');
    if (words.size() != 3 || !words[2].startsWith("HTTP/1."))
        return failure("400 Bad Request");
    if (words[0] != "GET" && words[0] != "HEAD")
        return failure("405 Method Not Allowed");
    const auto page = m_pages.find(words[1].split('?').first());
    return page == m_pages.end() ? failure("404 Not Found") : page->second();
}

void HttpServer::drop(QTcpSocket *socket)
{
    if (std::erase(m_oldestFirst, socket) == 0)
        return;
    socket->abort();
    socket->deleteLater();
}

} // namespace slcr
