#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"
#include "tests/system/ss7_site.h"

#include <QDir>
#include <QUdpSocket>

using namespace slcr;
using namespace slcr::test;

class TestSs7 : public QObject
{
    Q_OBJECT

    static Site &withSs7(Site &site, const QString &gateways) { return site.configure(ss7Xml(gateways)); }

    static QString onlyFile(const Site &site, const QString &directory, const QString &pattern)
    {
        return site.read(directory + '/' + QDir(site.path(directory)).entryList({pattern}, QDir::Files).value(0));
    }

private Q_SLOTS:
    void bothInterfacesServeTheSameDataAndAreRecorded()
    {
        Site site;
        withSs7(site, gatewayXml("primary", gatewayUdpPort, "<aspId>7</aspId>"))
            .configure("<tcap><messageLog>sccp</messageLog></tcap>");
        GatewaySimulator gateway(gatewayUdpPort, gatewayListener());
        RunningEngine engine(site);
        Console console(site);
        QVERIFY(eventually([&] { return console.column("show gateways", "state") == u"active"; }));
        const QString capture = console.must("start capture")["file"].toString();
        Console watcher(site);
        watcher.must("watch calls count=1");

        QCOMPARE(askThrough(gateway, "3035550100", 0xa1), "analyzeRoute 1/101 1/102");
        VERIFY_CONTAINS(compactJson(watcher.read()["messages"]), "analyzeRoute\\ncarriers=A,B");
        console.must("change carrier id=A in-service=false");
        QCOMPARE(askThrough(gateway, "3035550100"), "analyzeRoute 1/102");
        QCOMPARE(SipClient(site.sipPort()).route("1#13035550100"), "B");
        console.must("add service-key id=0x1F8FFFFFFFF service=release");
        QCOMPARE(askThrough(gateway, "3035550100"), "disconnect");
        VERIFY_CONTAINS(console.refusal("add service-key id=8"), "a whole 64-bit service key");

        console.must("stop capture");
        const Finished decoded = runProgram("tshark", {"-r", capture,
                                                       "-o", "mtp3.standard:ANSI",
                                                       "-d", "sccp.ssn==248,tcap",
                                                       "-d", QString("udp.port==%1,sip").arg(site.sipPort()),
                                                       "-o", "ip.check_checksum:true",
                                                       "-o", "udp.check_checksum:true",
                                                       "-Y", "(ain || sip) && !(_ws.expert.severity > note)",
                                                       "-T", "fields",
                                                       "-e", "ansi_tcap.private",
                                                       "-e", "sip.Status-Code"});
        QCOMPARE(decoded.output.simplified(), "25603 25857 25603 25857 300 25603 25859");
        QVERIFY(eventually([&] { return console.must("show cdrs carrier=B")["total"] == 3; }));
        QCOMPARE(engine.stop(), 0);

        const QStringList cdr = csvFields(onlyFile(site, "cdr/ss7", "*_7_000001").section('\n', 0, 0));
        QCOMPARE(cdr.size(), 6);
        QCOMPARE(cdr[2], "000000a1");
        QCOMPARE(cdr[3],
                 "infoAnalyzed service-key=0x1f8ffffffff trunk-group=1 calling=12145550100 called=+13035550100");
        QVERIFY(cdr[1] < cdr[4]);
        QCOMPARE(cdr[5], "analyzeRoute carriers=A,B trunk-groups=1/101,1/102 result=routed tier=T "
                         "jurisdiction=inter-area country=1 code=303");
        VERIFY_CONTAINS(onlyFile(site, "sccp", "sccp_????????_????.log"),
                        " out primary pc=1-2-3/ssn=248 > pc=4-5-6/ssn=248 e4");
        QVERIFY(!engine.log().contains("14-101"));
    }

    void drainingLeavesTheGatewayUntilResumed()
    {
        Site site;
        withSs7(site, gatewayXml("primary", gatewayUdpPort, "<protocol>m3ua</protocol>"));
        site.write("config.xml", site.read("config.xml").replace("<useSip>true", "<useSip>false"));
        GatewaySimulator gateway(gatewayUdpPort, gatewayListener(Adaptation::M3ua));
        RunningEngine engine(site);
        Console console(site);
        const auto becomes = [&](const char *state) {
            return eventually([&] { return console.column("show gateways", "state") == state; });
        };
        QVERIFY(becomes("active"));
        console.must("drain");
        QVERIFY(becomes("down"));
        console.must("resume");
        QVERIFY(becomes("active"));
        QCOMPARE(askThrough(gateway, "9075550100"), "continue");
        QCOMPARE(engine.stop(), 0);
        VERIFY_CONTAINS(onlyFile(site, "cdr", "*_100_000001"), "\"continue result=no-route");
        VERIFY_CONTAINS(engine.log(), "15-001");
        QVERIFY(!engine.log().contains("14-101"));
    }

    void killingThePrimaryUnderLoadLosesNothingOnTheSecondary()
    {
        Site site;
        withSs7(site, gatewayXml("primary", 9902) + gatewayXml("secondary", gatewayUdpPort));
        const QStringList call{"--udp-port", "9902", "--trunk-group", "1", "--called", "3035550100"};
        QProcess primary;
        primary.start(programPath("slcr-ss7sim"), call + QStringList{"--count", "100000000"});
        GatewaySimulator secondary(gatewayUdpPort, gatewayListener());
        const RunningEngine engine(site);
        Console console(site);
        QVERIFY(eventually([&] {
            return console.column("show gateways", "state") == u"active active" &&
                   console.must("show stats")["queries"].toInt() > 1000;
        }));
        primary.kill();
        int lost = 0;
        QVERIFY(eventually([&] {
            for (int i = 0; i < 20; ++i)
                lost += askThrough(secondary, "3035550100") == u"analyzeRoute 1/101 1/102" ? 0 : 1;
            return console.column("show alarms state=open", "code").contains("14-101");
        }));
        QCOMPARE(lost, 0);
        primary.waitForFinished(backstopMilliseconds);

        QCOMPARE(runProgram(programPath("slcr-ss7sim"), call).output, "analyzeRoute 1/101 1/102\n");
        QVERIFY(engine.logs("14-101 cleared: Gateway Down primary"));
    }

    void aConfigurationThatCannotWorkSaysWhy()
    {
        const auto failure = [](const QString &gateways) {
            Site site;
            return runProgram(programPath("slcr"), {"-c", withSs7(site, gateways).configurationFile()}).errors;
        };
        VERIFY_CONTAINS(failure(""), "<useSua> is on with no gateway");
        VERIFY_CONTAINS(failure("<gateway><primary><host>127.0.0.1</host></primary></gateway>"),
                        "<gateway><primary><opc> is missing");
        VERIFY_CONTAINS(failure(gatewayXml("primary", 9902, "<variant>itu</variant>").replace("1-2-3", "1-2-8")),
                        "no ITU point code");
        QUdpSocket taken;
        QVERIFY(taken.bind(9900));
        VERIFY_CONTAINS(failure(gatewayXml("primary", 9902)), "9900");
    }
};

SLCR_TEST(TestSs7)
#include "test_ss7.moc"
