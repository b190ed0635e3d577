#pragma once

#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "tests/support/backstop.h"

// An engine's link to a simulated gateway.
namespace slcr::test {

constexpr quint16 gatewayUdpPort = 9901;

inline QString gatewayXml(const QString &name, int udpPort, const QString &more = {})
{
    return QString("<gateway><%1><host>127.0.0.1</host><opc>1-2-3</opc><ssn>248</ssn><udpPort>%2</udpPort>%3</%1>"
                   "</gateway>")
        .arg(name)
        .arg(udpPort)
        .arg(more);
}

inline QString ss7Xml(const QString &gateways)
{
    return "<useSua>true</useSua><sctp><udpPort>9900</udpPort></sctp>" + gateways;
}

inline LinkSettings gatewayListener(Adaptation adaptation = Adaptation::Sua)
{
    const std::uint16_t port = adaptation == Adaptation::Sua ? 14001 : 2905;
    return {"test", "127.0.0.1", port, true, adaptation, Ss7Variant::Ansi, 0x010203, 248};
}

inline QString nextAnswerAt(GatewaySimulator &gateway)
{
    const std::optional<Unitdata> answer = gateway.receive(backstop);
    return answer ? describeAnswer(tcap::decode(answer->data).message) : "nothing";
}

inline QString askThrough(GatewaySimulator &gateway, const QString &called, std::uint32_t transaction = 1)
{
    const SimulatedSwitch office{gatewayListener()};
    gateway.send(office.addressed(office.query({called, "2145550100", 1}, transaction)));
    return nextAnswerAt(gateway);
}

} // namespace slcr::test
