#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "tests/engine/signalling/ss7/sigtran/link_fixtures.h"
#include "tests/support/console.h"
#include "tests/support/sandbox.h"
#include "tests/support/test_main.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <csignal>

#include <sys/prctl.h>
#include <unistd.h>

using namespace slcr;
using namespace slcr::test;

namespace {

constexpr const char *stpConfiguration = R"(log stderr
line vty
 bind 127.0.0.1
cs7 instance 0
 point-code format 8 8 8
 point-code 0.0.1
 xua rkm routing-key-allocation dynamic-permitted
 asp router 14002 14001 sua
  remote-ip 192.0.2.1
  role sg
  sctp-role server
 as routers sua
  asp router
  traffic-mode loadshare
  routing-key 40 9.9.9
 asp first 2911 2905 m3ua
  remote-ip 192.0.2.1
  role sg
  sctp-role server
 asp second 2912 2905 m3ua
  remote-ip 192.0.2.1
  role sg
  sctp-role server
 as pair m3ua
  asp first
  asp second
  traffic-mode override
  routing-key 50 8.8.8
 route-table system
  update route 8.8.8 255.255.255 linkset pair
 listen sua 14001
  local-ip 192.0.2.2
 listen m3ua 2905
  local-ip 192.0.2.2
  accept-asp-connections dynamic-permitted
)";

/// %1 is where the kernel's package lies, %2 osmo-stp and %3 its configuration.
constexpr const char *guestStartScript = R"(#!/bin/sh
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
mount -t proc proc /proc
cd '%1'/usr/lib/uml/modules/*/kernel
for module in lib/crc-ccitt net/ipv6/ipv6 net/ipv4/udp_tunnel net/ipv6/ip6_udp_tunnel net/sctp/sctp; do
    '%1'/bin/busybox insmod $module.ko
done
echo none >/proc/sys/net/sctp/cookie_hmac_alg
echo 9899 >/proc/sys/net/sctp/udp_port
echo 500 >/proc/sys/net/sctp/rto_min
echo 500 >/proc/sys/net/sctp/rto_max
echo 500 >/proc/sys/net/sctp/rto_initial
ip link set lo up
ip address add 192.0.2.2/24 dev vec0
ip link set vec0 up
'%2' -c '%3'
)";

bool writeExecutable(const QString &path, const QString &text)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0 &&
           file.setPermissions(file.permissions() | QFile::ExeOwner);
}

LinkSettings stpLink(std::uint16_t port, Adaptation adaptation, std::uint32_t pointCode)
{
    LinkSettings settings = loopbackLink(port, adaptation);
    settings.host = "192.0.2.2";
    settings.pointCode = pointCode;
    settings.aspId = pointCode;
    return settings;
}

} // namespace

/// An ASP that asks its question once it is active, and keeps the answer.
class AskingSwitch : private LinkUser
{
public:
    AskingSwitch(const LinkSettings &settings, Unitdata query)
        : m_query(std::move(query)), m_links(sharedUdpPort, {settings}, *this)
    {
        m_links.start();
    }

    std::optional<Unitdata> answer() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_answer;
    }

    void askNext(Unitdata query)
    {
        const std::scoped_lock lock(m_mutex);
        m_query = std::move(query);
        m_answer.reset();
        m_hasAsked = false;
    }

private:
    void onUnitdata(LinkId /*link*/, const Unitdata &message) override
    {
        const std::scoped_lock lock(m_mutex);
        m_answer = message;
    }

    void onStatus(const LinkStatus & /*status*/) override {}
    void onNotice(const QString & /*link*/, const QString &text) override { qWarning() << text; }
    bool wantsWire() const override { return false; }
    void onWire(const WireMessage & /*message*/) override {}
    void onIdle() override
    {
        const std::scoped_lock lock(m_mutex);
        m_hasAsked = m_hasAsked || m_links.send({}, m_query);
    }

    mutable std::mutex m_mutex;
    Unitdata m_query;
    bool m_hasAsked = false;
    std::optional<Unitdata> m_answer;
    LinkSet m_links;
};

/// osmo-stp needs kernel SCTP, so it runs under User-Mode Linux, behind a tap device in the test's namespace.
class TestOsmoStp : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    /// Here, and not in initTestCase(), so that each case counts as skipped.
    void init()
    {
        NEEDS_SANDBOX();
        if (m_guest.program().isEmpty())
            startGuest();
    }

    void cleanup()
    {
        if (QTest::currentTestFailed())
            qWarning().noquote() << m_guest.readAll().right(1900);
    }

    void cleanupTestCase()
    {
        m_guest.terminate();
        m_guest.waitForFinished(backstopMilliseconds);
    }

    void theEngineAnswersAinOverM3ua()
    {
        Site site;
        site.configure(QString("<useSua>true</useSua><gateway><primary><host>192.0.2.2</host><protocol>m3ua</protocol>"
                               "<opc>%1</opc><ssn>248</ssn></primary></gateway>")
                           .arg(ownPointCode));
        const RunningEngine engine(site);
        SOON(engine.log().contains("is active"));

        // The engine is on raw IP, and the switch on UDP.
        Unitdata query = queryOf(tcap::encode(SimulatedSwitch().query({"3035550100", "", 1}, 9)));
        query.called.ssn = 248;
        const AskingSwitch asker(stpLink(2905, Adaptation::M3ua, switchPointCode), query);
        SOON(asker.answer().has_value());
        const Unitdata answer = asker.answer().value_or(Unitdata());
        QCOMPARE(describeAnswer(tcap::decode(answer.data).message), "analyzeRoute 1/101 1/102");
        QCOMPARE(answer.calling, query.called);
        QCOMPARE(answer.originatingPointCode, ownPointCode);
    }

    void theStandbyTakesOverFromAnEngineThatDies()
    {
        std::array<Site, 2> sites;
        std::array<std::unique_ptr<RunningEngine>, 2> engines;
        for (std::size_t i = 0; i < sites.size(); ++i) {
            sites[i]
                .addTiers(tierXml("T", "1", "214", "A,B,C,D"))
                .configure(
                    QString("<useSua>true</useSua><useConversation>true</useConversation><sctp><udpPort>991%1</"
                            "udpPort></sctp>"
                            "<gateway><primary><host>192.0.2.2</host><protocol>m3ua</protocol><udpPort>9899</udpPort>"
                            "<localPort>291%1</localPort><opc>8-8-8</opc><ssn>248</ssn><aspId>%1</aspId>"
                            "<routingContext>50</routingContext><trafficMode>1</trafficMode></primary></gateway>")
                        .arg(i + 1));
            engines[i] = std::make_unique<RunningEngine>(sites[i]);
            SOON(engines[i]->log().contains("is active"));
        }
        const auto addressed = [](const tcap::Message &message) {
            Unitdata query = queryOf(tcap::encode(message));
            query.called = {.pointCode = 0x080808, .ssn = 248};
            query.destinationPointCode = 0x080808;
            return query;
        };
        const auto query = [](std::uint32_t transaction) {
            return SimulatedSwitch().query({"2145550100", "", 1}, transaction);
        };
        AskingSwitch asker(stpLink(2905, Adaptation::M3ua, switchPointCode), addressed(query(9)));
        const auto lastAnswer = [&] { return tcap::decode(asker.answer().value_or(Unitdata()).data).message; };
        const auto answerTo = [&](const tcap::Message &message) {
            asker.askNext(addressed(message));
            eventually([&] { return lastAnswer().destinationId == message.originatingId; });
            return lastAnswer();
        };
        const QString firstThree = "analyzeRoute 1/101 1/102 1/103, requestReportBCMEvent";
        SOON(asker.answer().has_value());
        const tcap::Message offer = lastAnswer();
        QCOMPARE(describeAnswer(offer), firstThree);
        const auto dialoguesOn = [&](std::size_t i) {
            return Console(sites[i]).must("show gateways").value("dialogues").toInt();
        };
        QVERIFY(eventually([&] { return dialoguesOn(0) + dialoguesOn(1) > 0; }));
        const std::size_t active = dialoguesOn(0) > 0 ? 0 : 1;
        QCOMPARE(dialoguesOn(1 - active), 0);

        engines[active]->kill();
        // What is sent before the STP has noticed is lost, so this is repeated each second.
        QVERIFY(eventually([&] {
            asker.askNext(addressed(SimulatedSwitch::networkBusy(offer)));
            return QTest::qWaitFor([&] { return asker.answer().has_value(); }, 1000);
        }));
        QCOMPARE(describeAnswer(lastAnswer()), "abort");
        QCOMPARE(describeAnswer(answerTo(SimulatedSwitch::networkBusy(answerTo(query(10))))), "analyzeRoute 1/104");
    }

    void completesTheSuaHandshakeAndWithdraws()
    {
        LinkSettings settings = stpLink(14001, Adaptation::Sua, 0x090909);
        settings.localPort = 14002;
        settings.routingContext = 40;
        EchoingLinks router(sharedUdpPort, {settings});
        SOON_EQUALS(router.state(), LinkState::Active);
        const auto activeSince = router.status().since;
        QTest::qWait(4500); // Longer than unanswered heartbeats are borne.
        QVERIFY(router.status().since == activeSince);
        router.links().withdraw();
        SOON_EQUALS(router.state(), LinkState::Down);
        QVERIFY(router.hasHeard(xua::MessageType::AspInactiveAck) && router.hasHeard(xua::MessageType::AspDownAck));
        QVERIFY2(!router.log().contains("ERR"), qPrintable(router.log()));
    }

private:
    void startGuest()
    {
        const QString kernel = QStandardPaths::findExecutable("linux.uml");
        const QString stp = QStandardPaths::findExecutable("osmo-stp");
        if (kernel.isEmpty() || stp.isEmpty())
            QSKIP("needs osmo-stp and User-Mode Linux, which ./dev test fetches");
        if (QProcess::execute("ip", {"tuntap", "add", "tap0", "mode", "tap"}) != 0)
            QSKIP("needs root, to make a tap device");
        QCOMPARE(QProcess::execute("ip", {"address", "add", "192.0.2.1/24", "dev", "tap0"}), 0);
        QCOMPARE(QProcess::execute("ip", {"link", "set", "tap0", "up"}), 0);

        const QString configuration = m_directory.filePath("stp.cfg");
        const QString packageRoot = QDir::cleanPath(kernel + "/../../..");
        QVERIFY(writeExecutable(configuration, stpConfiguration));
        QVERIFY(writeExecutable(m_directory.filePath("init"),
                                QString(guestStartScript).arg(packageRoot, stp, configuration)));
        m_guest.setChildProcessModifier([] {
            ::setsid(); // The guest signals its whole process group as it halts.
            ::prctl(PR_SET_PDEATHSIG, SIGTERM);
        });
        m_guest.setProcessChannelMode(QProcess::MergedChannels);
        m_guest.setStandardInputFile(QProcess::nullDevice());
        m_guest.start(kernel, {"mem=128M", "root=/dev/root", "rootfstype=hostfs", "ro",
                               "init=" + m_directory.filePath("init"), "uml_dir=" + m_directory.path(),
                               "vec0:transport=tap,ifname=tap0", "con=null", "con0=null,fd:1"});
        QVERIFY(m_guest.waitForStarted(backstopMilliseconds));
    }

    QTemporaryDir m_directory;
    QProcess m_guest;
};

SLCR_TEST(TestOsmoStp)
#include "test_osmo_stp.moc"
