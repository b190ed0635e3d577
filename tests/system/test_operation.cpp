#include "tests/support/running_engine.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

using namespace slcr::test;

/// Flags, starting, refusing to start, and the log.
class TestOperation : public QObject
{
    Q_OBJECT

    static Finished slcr(const QStringList &arguments) { return runProgram(programPath("slcr"), arguments); }

private Q_SLOTS:
    void flags()
    {
        QVERIFY(slcr({"-v"}).output.startsWith("slcr 1."));
        QCOMPARE(slcr({"--nonsense"}).exitCode, 2);
        const Site site;
        const Finished check = slcr({"-c", site.configurationFile(), "-l", "no-such-licence.xml", "--check"});
        QCOMPARE(check.exitCode, 0);
        VERIFY_CONTAINS(check.output, "Route codes: 2\n");
        QVERIFY(!QFile::exists(site.path("slcr.log")) && !QFile::exists(site.path("state")));
    }

    void neverStartsOnHalfItsData()
    {
        Site site;
        site.define("<carrier id='1 3'/>").write("tiers/second.xml", "<LCR><tier id='X'>");
        for (const QStringList &extra : {QStringList(), QStringList("--check")}) {
            const Finished run = slcr(QStringList{"-c", site.configurationFile()} + extra);
            QCOMPARE(run.exitCode, 1);
            VERIFY_CONTAINS(run.output + run.errors, "tgcar.xml:15: error");
            VERIFY_CONTAINS(run.output + run.errors, "second.xml:1: error");
        }
        VERIFY_CONTAINS(site.read("slcr.log"), "00-101 error: Cannot Start: errors in the files: 2");
        QVERIFY(!site.read("slcr.log").contains("00-000"));
        VERIFY_CONTAINS(slcr({"-c", site.path("none.xml")}).errors, "none.xml: error: cannot be read");
    }

    void aSecondEngineDisturbsNothing()
    {
        const Site site;
        const RunningEngine engine(site);
        VERIFY_CONTAINS(slcr({"-c", site.configurationFile()}).errors, "another engine is using");
        QVERIFY(engine.log().contains("00-000"));

        const Site other;
        other.write("config.xml", site.read("config.xml"));
        const Finished clash = slcr({"-c", other.configurationFile()});
        QCOMPARE(clash.exitCode, 1);
        VERIFY_CONTAINS(
            clash.errors,
            QString("cannot listen on UDP [::]:%1 (<main><sip>): Address already in use").arg(site.sipPort()));
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "A,B");
    }

    void theOldLogIsRenamed()
    {
        const Site site;
        site.write("slcr.log", "earlier\n");
        const RunningEngine engine(site);
        const QStringList renamed = QDir(site.path()).entryList({"slcr.log.*"});
        QCOMPARE(renamed.size(), 1);
        QCOMPARE(site.read(renamed.first()), "earlier\n");
    }

    void logLevels_data()
    {
        QTest::addColumn<int>("level");
        for (const int level : {2, 3, 4})
            QTest::addRow("%d", level) << level;
    }
    void logLevels()
    {
        QFETCH(int, level);
        Site site;
        site.configure(QString("<log><level>%1</level></log>").arg(level));
        RunningEngine engine(site);
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "A,B");
        engine.stop();
        QCOMPARE(engine.log().contains("The carriers to try are A, B"), level >= 3);
        QCOMPARE(engine.log().contains("SIP/2.0 300 Multiple Choices"), level >= 4);
    }

    void traceLogsOneCallAtALimitedRate()
    {
        const Site site;
        RunningEngine engine(site);
        SipClient client(site.sipPort());
        client.ask(
            SipRequest("1#13034241234;npdi;trace").with("Call-ID", "before-host").with("Subject", "x\nALARM forged"));
        client.ask(SipRequest("sip:1#13034241234@x;trace").with("Call-ID", "after-host"));
        client.ask(SipRequest("1#13034241234").with("Call-ID", "untraced"));
        QElapsedTimer clock;
        clock.start();
        for (int i = 0; i < 500; ++i)
            QCOMPARE(client.route("1#442079460123;trace"), "C");
        const qint64 allowed = 11 + clock.elapsed() / 100;
        engine.stop();
        const QString log = engine.log();
        VERIFY_CONTAINS(log, "SIGNAL_TRACE received from 127.0.0.1:");
        VERIFY_CONTAINS(log, "LOGIC_TRACE [after-host] Tier T, country 1, code 303 lists A, B");
        QVERIFY(!log.contains("untraced") && !log.contains("\nALARM forged"));
        QVERIFY(log.count("The carriers to try are C") <= allowed);
    }

    void theManualsInviteIsRoutedOnItsLrn()
    {
        Site site;
        site.define("<trunkGroup id='40000001'><tier>T</tier></trunkGroup>").addTiers(tierXml("T", "1", "303233", "D"));
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        const QByteArray body = "v=0\r\ns=-\r\n";
        const SipRequest invite = SipRequest("sip:40000001#13034241234;npdi;rn=3032330000@127.0.0.1:5070")
                                      .with("From", "sipp <sip:12146987300@127.0.0.1:5060>;tag=1")
                                      .with("To", "<sip:40000001#13034241234@127.0.0.1:5070>")
                                      .with("Contact", "sip:12146987300@127.0.0.1:5060")
                                      .with("Content-Length", QByteArray::number(body.size()));
        QCOMPARE(client.ask(invite.bytes() + body).header("Contact"),
                 "<sip:13034241234;npdi;rn=3032330000@d.example>;q=0.99");
    }

    void theDemoRunsAndEnds()
    {
        const Finished demo = runProgram("python3", {sourcePath("tools/demo.py")});
        QVERIFY2(demo.exitCode == 0, qPrintable(demo.errors));
        VERIFY_CONTAINS(demo.output, "MTN  <sip:7205550167@198.51.100.60>;q=0.99");
    }
};

SLCR_TEST(TestOperation)
#include "test_operation.moc"
