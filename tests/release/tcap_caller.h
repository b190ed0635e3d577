#pragma once

#include "tests/system/ss7_site.h"

#include <QJsonObject>

namespace slcr::test {

/// The engine's two gateways: ANSI over SUA, and ITU over M3UA. They carry TCAP messages as bare octets.
class TcapCaller
{
public:
    /// What the engine's configuration needs to reach them.
    static QString settings();

    /// `message` is `ain|inap|cap|map DESCRIPTION: HEX`. In that and in answers, `$DIALOGUE` stands for the transaction
    /// id that the engine drew last.
    void tell(const QString &message);
    QJsonObject ask(const QString &message);

private:
    GatewaySimulator &gatewayFor(const QString &message);

    static LinkSettings ituListener();

    GatewaySimulator m_ansi{gatewayUdpPort, gatewayListener()};
    GatewaySimulator m_itu{gatewayUdpPort, ituListener()};
    QString m_dialogue;
};

} // namespace slcr::test
