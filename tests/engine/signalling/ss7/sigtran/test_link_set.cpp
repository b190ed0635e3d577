#include "common/schema/refusal.h"
#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "tests/engine/signalling/ss7/sigtran/link_fixtures.h"
#include "tests/support/sandbox.h"
#include "tests/support/test_main.h"
#include "tests/support/tshark.h"

#include <QDeadlineTimer>
#include <QUdpSocket>

#include <csignal>

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

namespace {

/// A process to stop or kill. usrsctp's threads do not survive a fork, so this one must not be running SCTP yet.
class ChildProcess
{
public:
    explicit ChildProcess(const std::function<int()> &body) : m_id(::fork())
    {
        if (m_id != 0)
            return;
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        ::_exit(body());
    }

    ~ChildProcess()
    {
        signal(SIGKILL);
        exitCode();
    }

    Q_DISABLE_COPY_MOVE(ChildProcess)

    void signal(int number) const
    {
        if (m_id > 0)
            ::kill(m_id, number);
    }

    int exitCode()
    {
        int status = 0;
        const bool hasExited = m_id > 0 && ::waitpid(std::exchange(m_id, 0), &status, 0) > 0 && WIFEXITED(status);
        return hasExited ? WEXITSTATUS(status) : -1;
    }

private:
    pid_t m_id;
};

int actAsGateway(std::uint16_t udpPort, const LinkSettings &settings)
{
    const GatewaySimulator gateway(udpPort, settings);
    ::pause();
    return 0;
}

bool echoes(GatewaySimulator &gateway, const std::string &data)
{
    return gateway.send(queryOf(data)) && gateway.receive(backstop) == queryOf(data).reply(data);
}

QString refusalOf(std::uint16_t udpPort, std::vector<LinkSettings> settings)
{
    try {
        const EchoingLinks links(udpPort, std::move(settings));
    } catch (const Refusal &refusal) {
        return refusal.message();
    }
    return {};
}

LinkSettings accepting(LinkSettings settings)
{
    settings.accepts = true;
    return settings;
}

} // namespace

class TestLinkSet : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { NEEDS_SANDBOX(); }

    void lifeCycleAsTsharkReadsIt_data()
    {
        QTest::addColumn<bool>("isSua");
        QTest::addColumn<QStringList>("fields");
        QTest::addColumn<QStringList>("messages");
        QTest::newRow("SUA") << true << QStringList{"sua.message_class",   "sua.message_type",
                                                    "sua.asp_identifier",  "sua.traffic_mode_type",
                                                    "sua.routing_context", "sua.destination.point_code",
                                                    "sua.destination.ssn", "_ws.expert"}
                             << QStringList{"3|1|100|||||",      "9|1||2||2571|200|", "4|1||2|1|||",
                                            "7|1|||1|3085|201|", "4|2|||1|||",        "3|2||||||"};
        QTest::newRow("M3UA") << false
                              << QStringList{"m3ua.message_class",     "m3ua.message_type",    "m3ua.asp_identifier",
                                             "m3ua.traffic_mode_type", "m3ua.routing_context", "m3ua.dpc_pc",
                                             "m3ua.protocol_data_dpc", "sccp.called.ssn",      "_ws.expert"}
                              << QStringList{"3|1|100||||||",      "9|1||2||2571|||", "4|1||2|1||||",
                                             "1|1|||1||3085|201|", "4|2|||1||||",     "3|2|||||||"};
    }

    void lifeCycleAsTsharkReadsIt()
    {
        QFETCH(bool, isSua);
        QFETCH(QStringList, fields);
        const LinkSettings settings = loopbackLink(14001, isSua ? Adaptation::Sua : Adaptation::M3ua);
        GatewaySimulator gateway(sharedUdpPort, settings);
        {
            const EchoingLinks asp(sharedUdpPort, {settings});
            QVERIFY(gateway.waitUntilActive(backstop));
            QVERIFY(echoes(gateway, "query"));
            SOON_EQUALS(asp.status().sent, 1U);
            QCOMPARE(asp.status().received, 1U);
            QCOMPARE(asp.status().routingContext, 1U);
            QCOMPARE(asp.status().peer, "127.0.0.1:14001");
        }
        // Any pause of a second adds heartbeats.
        std::vector<std::string> received = gateway.takeReceivedOctets();
        std::erase_if(received, [](const std::string &octets) {
            return messageTypeOf(octets) == xua::MessageType::Beat ||
                   messageTypeOf(octets) == xua::MessageType::BeatAck;
        });
        QTEST(tsharkFields(received, settings.adaptation, settings.variant, fields), "messages");
    }

    void staysWithdrawnUntilResumed()
    {
        LinkSettings settings = loopbackLink(14001);
        settings.host = "localhost";
        settings.localPort = 14002;
        GatewaySimulator gateway(sharedUdpPort, settings);
        EchoingLinks asp(sharedUdpPort, {settings});
        SOON_EQUALS(asp.state(), LinkState::Active);
        asp.links().withdraw();
        SOON_EQUALS(asp.state(), LinkState::Down);
        QVERIFY(!gateway.waitUntilActive(600ms));
        QCOMPARE(asp.status().reason, "withdrawn");
        asp.links().resume();
        QVERIFY(gateway.waitUntilActive(backstop));
        QVERIFY(echoes(gateway, "again"));
    }

    void reconnectsAfterAnAbort()
    {
        const LinkSettings settings = loopbackLink(14001);
        auto gateway = std::make_unique<GatewaySimulator>(sharedUdpPort, settings);
        const EchoingLinks asp(sharedUdpPort, {settings});
        SOON_EQUALS(asp.state(), LinkState::Active);
        gateway.reset();
        SOON(asp.log().contains("link 14001: the association ended"));
        QVERIFY(!asp.log().contains("heartbeats"));
        gateway = std::make_unique<GatewaySimulator>(sharedUdpPort, settings);
        QVERIFY(gateway->waitUntilActive(backstop));
        QVERIFY(echoes(*gateway, "back"));
    }

    void aSilentGatewayIsNoticedWhileTheOtherLosesNothing()
    {
        LinkSettings primary = loopbackLink(14001);
        primary.udpPort = 9900;
        const ChildProcess process([&] { return actAsGateway(primary.udpPort, primary); });
        GatewaySimulator secondary(sharedUdpPort, loopbackLink(14002));
        const EchoingLinks asp(sharedUdpPort, {primary, loopbackLink(14002)});
        SOON(asp.state(0) == LinkState::Active && asp.state(1) == LinkState::Active);

        process.signal(SIGSTOP);
        const QDeadlineTimer deadline(backstop);
        for (int count = 0; asp.state(0) == LinkState::Active; ++count) {
            QVERIFY(echoes(secondary, std::to_string(count)));
            QVERIFY(!deadline.hasExpired());
        }
        SOON(asp.log().contains("link 14001: no answer to heartbeats"));
        QCOMPARE(asp.unansweredHeartbeats(primary.port), 3);
        process.signal(SIGCONT);
        SOON_EQUALS(asp.state(0), LinkState::Active);
    }

    void aBurstIsAnsweredInOrder()
    {
        GatewaySimulator gateway(sharedUdpPort, loopbackLink(14001));
        const EchoingLinks asp(sharedUdpPort, {loopbackLink(14001)});
        QVERIFY(gateway.waitUntilActive(backstop));
        for (int count = 0; count < 3000; ++count)
            QVERIFY(eventually([&] { return gateway.send(queryOf(std::to_string(count))); }));
        for (int count = 0; count < 3000; ++count)
            QCOMPARE(gateway.receive(backstop).value_or(Unitdata()).data, std::to_string(count));
        QCOMPARE(gateway.takeReceivedOctets().size(), 1000U);
    }

    void anAnswerForADeadLinkTakesAnotherOfItsVariant()
    {
        const LinkSettings itu = loopbackLink(14002, Adaptation::Sua, Ss7Variant::Itu);
        const LinkSettings ansi = loopbackLink(14003, Adaptation::M3ua);
        GatewaySimulator ituGateway(sharedUdpPort, itu);
        GatewaySimulator ansiGateway(sharedUdpPort, ansi);
        const EchoingLinks asp(sharedUdpPort, {loopbackLink(14001), itu, ansi}, LinkId{0});
        SOON(asp.state(1) == LinkState::Active && asp.state(2) == LinkState::Active);
        QVERIFY(echoes(ansiGateway, "detour"));
        QVERIFY(!ituGateway.receive(0s));
    }

    void worksOverRawIp()
    {
        LinkSettings settings = loopbackLink(2905, Adaptation::M3ua);
        settings.udpPort = 0;
        const ChildProcess process([&] { return actAsGateway(0, settings); });
        const EchoingLinks asp(0, {settings});
        SOON_EQUALS(asp.state(), LinkState::Active);
    }

    void acceptsSwitchesDirectly()
    {
        const LinkSettings settings = loopbackLink(14001);
        EchoingLinks server(sharedUdpPort, {accepting(settings)});
        const EchoingLinks switches(sharedUdpPort, {settings, settings});
        SOON(switches.state(0) == LinkState::Active && switches.state(1) == LinkState::Active);
        SOON_EQUALS(server.links().status().size(), 3U);
        SOON_EQUALS(server.state(2), LinkState::Active);
        server.links().withdraw();
        SOON_EQUALS(server.links().status().size(), 1U);
        SOON(switches.log().contains("the gateway took this ASP down"));
        server.links().resume();
        SOON_EQUALS(switches.state(0), LinkState::Active);
    }

    void whatCannotWorkIsRefused()
    {
        QUdpSocket squatter;
        QVERIFY(squatter.bind(QHostAddress::LocalHost, 9901));
        VERIFY_CONTAINS(refusalOf(9901, {loopbackLink(14001)}), "UDP port 9901 for SCTP: Address already in use");
        VERIFY_CONTAINS(refusalOf(0, {loopbackLink(14001)}), "needs a local UDP port");
        LinkSettings listener = accepting(loopbackLink(14001));
        VERIFY_CONTAINS(refusalOf(sharedUdpPort, {listener, listener}), "cannot bind SCTP address 127.0.0.1:14001");
        listener.host = "127.0.0.2";
        VERIFY_CONTAINS(refusalOf(sharedUdpPort, {listener}), "link 14001: cannot bind SCTP address 127.0.0.2");
    }

    void rawIpNeedsPrivilege()
    {
        constexpr int stillPrivileged = 2;
        ChildProcess process([] {
            if (::setuid(65534) != 0)
                return stillPrivileged;
            return refusalOf(0, {accepting({.host = "127.0.0.1", .port = 14001})}).contains("CAP_NET_RAW") ? 0 : 1;
        });
        const int code = process.exitCode();
        if (code == stillPrivileged)
            QSKIP("needs root, to give it up");
        QCOMPARE(code, 0);
    }
};

SLCR_TEST(TestLinkSet)
#include "test_link_set.moc"
