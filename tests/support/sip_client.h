#pragma once

#include "tests/support/backstop.h"

#include <QHash>
#include <QHostAddress>
#include <QUdpSocket>

namespace slcr::test {

/// Builds requests. Each has a new Call-ID and branch.
class SipRequest
{
public:
    /// `target` is a whole URI, or only its user part.
    explicit SipRequest(const QByteArray &target, const QByteArray &method = "INVITE");

    /// Replaces the header, or adds it; an empty value removes it.
    SipRequest &with(const QByteArray &name, const QByteArray &value);
    SipRequest &from(const QByteArray &user) { return with("From", "<sip:" + user + "@switch.example>;tag=1"); }

    /// The CANCEL or the ACK for this INVITE.
    QByteArray followedBy(const QByteArray &method) const { return bytes().replace("INVITE", method); }

    const QByteArray &callId() const { return m_callId; }
    QByteArray bytes() const;
    operator QByteArray() const { return bytes(); }

private:
    QByteArray m_callId;
    QByteArray m_startLine;
    QList<std::pair<QByteArray, QByteArray>> m_headers;
};

struct SipReply {
    QByteArray bytes;

    /// 0 if there was no reply.
    int status() const { return bytes.mid(8, 3).toInt(); }
    QString statusLine() const { return bytes.left(bytes.indexOf('\r')); }
    QStringList headers(const QString &name) const;
    QString header(const QString &name) const { return headers(name).value(0); }
    QStringList contacts() const { return header("Contact").split(',', Qt::SkipEmptyParts); }
    /// The contacts' hosts as carrier ids, for a Site's carriers: "A,B".
    QString carriers() const;
};

/// A switch on loopback, speaking UDP.
class SipClient
{
public:
    explicit SipClient(quint16 enginePort, const QString &ownAddress = "127.0.0.1",
                       const QString &engineAddress = "127.0.0.1");

    void send(const QByteArray &message);
    /// The next final reply. One that follows a provisional reply is acknowledged, and its repeats are passed over.
    SipReply receive(int milliseconds = backstopMilliseconds);
    /// The next datagram, whatever it is.
    SipReply receiveAny(int milliseconds = backstopMilliseconds);
    SipReply ask(const QByteArray &message);
    /// The carriers for "TRUNK#NUMBER", or the status code if it is no redirect.
    QString route(const QByteArray &target);

    quint16 port() const { return m_socket.localPort(); }
    const QHostAddress &lastSender() const { return m_lastSender; }

private:
    QUdpSocket m_socket;
    QHostAddress m_engine;
    quint16 m_enginePort;
    QHostAddress m_lastSender;
    /// By Call-ID, the calls that have had a provisional reply, and whether a final one is still to come.
    QHash<QString, bool> m_awaitsFinal;
};

} // namespace slcr::test
