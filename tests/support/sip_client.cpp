#include "tests/support/sip_client.h"

#include <QNetworkDatagram>
#include <QRegularExpression>

#include <atomic>
#include <utility>

namespace slcr::test {

SipRequest::SipRequest(const QByteArray &target, const QByteArray &method)
{
    static std::atomic<int> calls = 0;
    m_callId = "call-" + QByteArray::number(++calls);
    const QByteArray uri = target.contains(':') ? target : "sip:" + target + "@lcr.example";
    m_startLine = method + ' ' + uri + " SIP/2.0";
    m_headers = {{"Via", "SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK" + m_callId},
                 {"From", "<sip:12146987300@switch.example>;tag=1"},
                 {"To", "<sip:callee@lcr.example>"},
                 {"Call-ID", m_callId},
                 {"CSeq", "1 " + method},
                 {"Content-Length", "0"}};
}

SipRequest &SipRequest::with(const QByteArray &name, const QByteArray &value)
{
    for (auto &[existing, text] : m_headers) {
        if (existing == name) {
            text = value;
            return *this;
        }
    }
    m_headers.append({name, value});
    return *this;
}

QByteArray SipRequest::bytes() const
{
    QByteArray text = m_startLine + "\r\n";
    for (const auto &[name, value] : m_headers) {
        if (!value.isEmpty())
            text += name + ": " + value + "\r\n";
    }
    return text + "\r\n";
}

QStringList SipReply::headers(const QString &name) const
{
    QStringList values;
    for (const QString &line : QString(bytes).split("\r\n")) {
        if (line.startsWith(name + ": "))
            values << line.mid(name.size() + 2);
    }
    return values;
}

QString SipReply::carriers() const
{
    static const QRegularExpression host("@([^.>]+)");
    QStringList ids;
    for (const QString &contact : contacts())
        ids << host.match(contact).captured(1).toUpper();
    return ids.join(',');
}

SipClient::SipClient(quint16 enginePort, const QString &ownAddress, const QString &engineAddress)
    : m_engine(engineAddress), m_enginePort(enginePort)
{
    if (!m_socket.bind(QHostAddress(ownAddress)))
        throw std::runtime_error("cannot bind " + ownAddress.toStdString());
    m_socket.setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, 1 << 22);
}

void SipClient::send(const QByteArray &message)
{
    if (!m_awaitsFinal.isEmpty() && message.startsWith("INVITE ")) {
        if (const auto call = m_awaitsFinal.find(SipReply{message}.header("Call-ID")); call != m_awaitsFinal.end())
            *call = true;
    }
    m_socket.writeDatagram(message, m_engine, m_enginePort);
}

SipReply SipClient::receive(int milliseconds)
{
    for (;;) {
        SipReply reply = receiveAny(milliseconds);
        if (reply.status() / 100 == 1) {
            m_awaitsFinal.insert(reply.header("Call-ID"), true);
            continue;
        }
        if (m_awaitsFinal.isEmpty() || !m_awaitsFinal.contains(reply.header("Call-ID")) ||
            !reply.header("CSeq").endsWith("INVITE"))
            return reply;
        SipRequest ack("callee", "ACK");
        for (const char *name : {"Via", "From", "To", "Call-ID", "CSeq"})
            ack.with(name, reply.header(name).toUtf8().replace("INVITE", "ACK"));
        send(ack);
        if (std::exchange(m_awaitsFinal[reply.header("Call-ID")], false))
            return reply;
    }
}

SipReply SipClient::receiveAny(int milliseconds)
{
    if (!m_socket.hasPendingDatagrams() && !m_socket.waitForReadyRead(milliseconds))
        return {};
    const QNetworkDatagram datagram = m_socket.receiveDatagram();
    m_lastSender = datagram.senderAddress();
    return {datagram.data()};
}

SipReply SipClient::ask(const QByteArray &message)
{
    send(message);
    return receive();
}

QString SipClient::route(const QByteArray &target)
{
    const SipReply reply = ask(SipRequest(target));
    return reply.status() / 100 == 3 ? reply.carriers() : QString::number(reply.status());
}

} // namespace slcr::test
