#include "tests/release/sip_caller.h"

#include <QRegularExpression>

namespace slcr::test {

QJsonObject SipCaller::ask(const QString &request)
{
    const QStringList parts = request.split(" | ");
    const QByteArray callId = "call-" + QByteArray::number(++m_requests);
    SipRequest message(parts.first().section(' ', 1).toUtf8(), parts.first().section(' ', 0, 0).toUtf8());
    message.with("Call-ID", callId).with("Via", "SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK" + callId);
    for (const QString &header : parts.mid(1))
        message.with(header.section(':', 0, 0).toUtf8(), header.section(':', 1).trimmed().toUtf8());
    m_client.send(message);

    const SipReply reply = m_client.receive();
    if (reply.status() == 0)
        throw std::runtime_error("no SIP reply came");
    QJsonObject answer{{"status", reply.statusLine()}};
    for (const QString &line : QString(reply.bytes).split("\r\n", Qt::SkipEmptyParts).mid(1)) {
        const QString name = line.section(':', 0, 0);
        answer[name] = reply.headers(name).join('\n');
    }
    answer["To"] = answer["To"].toString().replace(QRegularExpression(";tag=[^;]+"), ";tag=<tag>");
    return answer;
}

} // namespace slcr::test
