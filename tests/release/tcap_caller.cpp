#include "tests/release/tcap_caller.h"

#include "tests/support/backstop.h"

#include <QRegularExpression>

namespace slcr::test {

namespace {

const QMap<QString, std::uint8_t> subsystems{{"ain", 248}, {"inap", 241}, {"cap", 146}, {"map", 6}};

} // namespace

QString TcapCaller::settings()
{
    return ss7Xml(gatewayXml("primary", gatewayUdpPort) +
                  QString("<gateway><secondary><host>127.0.0.1</host><protocol>m3ua</protocol><variant>itu</variant>"
                          "<opc>100</opc><ssn>241</ssn><udpPort>%1</udpPort></secondary></gateway>"
                          "<tcap><mapSsns>6</mapSsns></tcap>")
                      .arg(gatewayUdpPort));
}

LinkSettings TcapCaller::ituListener()
{
    LinkSettings link = gatewayListener(Adaptation::M3ua);
    link.variant = Ss7Variant::Itu;
    link.pointCode = 100;
    link.ssn = subsystems["inap"];
    return link;
}

GatewaySimulator &TcapCaller::gatewayFor(const QString &message)
{
    return message.startsWith("ain ") ? m_ansi : m_itu;
}

void TcapCaller::tell(const QString &message)
{
    GatewaySimulator &gateway = gatewayFor(message);
    SimulatedSwitch office{&gateway == &m_ansi ? gatewayListener() : ituListener()};
    office.link.ssn = subsystems[message.section(' ', 0, 0)];
    Unitdata envelope = office.addressed(office.query({}, 1));
    const QString hex = message.section(':', -1).replace("$DIALOGUE", m_dialogue);
    envelope.data = QByteArray::fromHex(hex.toUtf8()).toStdString();
    if (!gateway.waitUntilActive(backstop) || !gateway.send(envelope))
        throw std::runtime_error("the engine's link is not up");
}

QJsonObject TcapCaller::ask(const QString &message)
{
    tell(message);
    const std::optional<Unitdata> answer = gatewayFor(message).receive(backstop);
    if (!answer)
        throw std::runtime_error("no TCAP answer came");
    QString hex = QByteArray::fromStdString(answer->data).toHex();
    // The sender's id comes first in ANSI's Conversation and in ITU's Continue.
    static const QRegularExpression ownId("^(?:e[56](?:81)?..c708|65(?:81)?..4804)(.{8})");
    if (const QRegularExpressionMatch match = ownId.match(hex); match.hasMatch()) {
        m_dialogue = match.captured(1);
        hex.replace(match.capturedStart(1), match.capturedLength(1), "$DIALOGUE");
    }
    return {{"tcap", hex}};
}

} // namespace slcr::test
