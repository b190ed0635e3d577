#pragma once

#include "tests/support/console.h"
#include "tests/support/sip_client.h"

#include <QNetworkDatagram>
#include <QTcpSocket>

namespace slcr::test {

/// An engine whose trunk group 1 dips: 303 goes to A and B, and 720, where numbers are ported to, goes to D.
struct DipSite {
    explicit DipSite(const QString &lnp, const QString &more = {})
        : engine(site.addTiers(tierXml("T", "1", "720", "D")).configure("<lnp>" + lnp + "</lnp>" + more))
    {
        console.must("change trunk-group id=1 perform-lnp-query=Y");
    }

    /// The first contact, without its brackets.
    static QString contactOf(const SipReply &reply) { return reply.contacts().value(0).section('>', 0, 0).mid(5); }
    QString call(const QByteArray &number) { return contactOf(client.ask(SipRequest("1#" + number))); }
    int count(const QString &result) { return console.must("show stats").value("dips")[result].toInt(); }
    bool comesToWait(int calls)
    {
        return eventually([&] { return console.must("show stats").value("waiting-for-dips") == calls; });
    }

    Site site;
    RunningEngine engine;
    Console console{site};
    SipClient client{site.sipPort()};
};

/// A redirect server that says only what a test tells it to, when it does.
class ScriptedDipServer
{
public:
    ScriptedDipServer() { m_socket.bind(QHostAddress(QHostAddress::LocalHost)); }

    QString address() const { return QString("127.0.0.1:%1").arg(m_socket.localPort()); }
    bool isIdle() const { return !m_socket.hasPendingDatagrams(); }

    /// The next message that starts so; an invalid one if none comes.
    QNetworkDatagram next(const QByteArray &start = "INVITE")
    {
        while (m_socket.hasPendingDatagrams() || m_socket.waitForReadyRead(backstopMilliseconds)) {
            if (const QNetworkDatagram datagram = m_socket.receiveDatagram(); datagram.data().startsWith(start))
                return datagram;
        }
        return {};
    }

    void answerThoseWaiting()
    {
        while (m_socket.hasPendingDatagrams()) {
            if (const QNetworkDatagram datagram = m_socket.receiveDatagram(); datagram.data().startsWith("INVITE"))
                answer(datagram);
        }
    }

    static QByteArray replyTo(const QNetworkDatagram &request, const QByteArray &status = "302")
    {
        QByteArray headers = request.data().mid(request.data().indexOf('\r'));
        return "SIP/2.0 " + status + " X" + headers.replace("<sip:slcr@", "<sip:1;npdi;rn=7205550000@");
    }

    void send(const QNetworkDatagram &request, const QByteArray &bytes)
    {
        m_socket.writeDatagram(bytes, request.senderAddress(), static_cast<quint16>(request.senderPort()));
    }
    void answer(const QNetworkDatagram &request, const QByteArray &status = "302")
    {
        send(request, replyTo(request, status));
    }

private:
    QUdpSocket m_socket;
};

/// Nothing times out, so a call waits for exactly as long as the test keeps the answer back.
inline QString patient(const ScriptedDipServer &server)
{
    return "<timeout>30000</timeout><servers>" + server.address() + "</servers>";
}

inline void sendOver(QTcpSocket &socket, const Site &site, const QByteArray &bytes)
{
    socket.connectToHost("127.0.0.1", site.sipPort());
    socket.write(bytes);
    socket.waitForBytesWritten(backstopMilliseconds);
}

/// A reply has no body, so it ends at its empty line.
inline SipReply replyFrom(QTcpSocket &socket)
{
    SipReply reply;
    while (!reply.bytes.endsWith("\r\n\r\n") && (socket.canReadLine() || socket.waitForReadyRead(backstopMilliseconds)))
        reply.bytes += socket.readLine();
    return reply;
}

inline SipReply finalReplyFrom(QTcpSocket &socket)
{
    SipReply reply = replyFrom(socket);
    while (reply.status() == 100)
        reply = replyFrom(socket);
    return reply;
}

} // namespace slcr::test
