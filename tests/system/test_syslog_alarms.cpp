#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QRegularExpression>

#include <sys/socket.h>
#include <sys/un.h>

#include <array>

using namespace slcr::test;

/// Each alarm of the manual's table, as syslog gets it. Facility daemon makes priority 30 info, 28 warning, 27 error.
class TestSyslogAlarms : public QObject
{
    Q_OBJECT

    QTemporaryDir m_dev;
    int m_socket = -1;
    QString m_received;

    /// Priority and code of everything so far, such as "<30>00-000 ".
    QString received()
    {
        std::array<char, 4096> bytes{};
        for (ssize_t size = 0; (size = ::recv(m_socket, bytes.data(), bytes.size(), MSG_DONTWAIT)) > 0;) {
            const auto parts = QRegularExpression(R"(^(<\d+>).* slcr\[\d+\]: (\d\d-\d\d\d ))")
                                   .match(QString::fromUtf8(bytes.data(), size));
            m_received += parts.captured(1) + parts.captured(2);
        }
        return m_received;
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (!isSandboxed())
            return; // init() skips each case.

        const sockaddr_un address{AF_UNIX, "/dev/log"};
        m_socket = ::socket(AF_UNIX, SOCK_DGRAM, 0);
        QVERIFY(replaceDevDirectory(m_dev.path()));
        QCOMPARE(::bind(m_socket, reinterpret_cast<const sockaddr *>(&address), sizeof address), 0);
    }
    void init()
    {
        NEEDS_SANDBOX();
        m_received.clear();
    }
    void cleanupTestCase() { unmount("/dev"); }

    void noBaseDirectory()
    {
        const Site site;
        site.write("config.xml", site.read("config.xml").replace("<baseDir>.</baseDir>", ""));
        const Finished run = runProgram(programPath("slcr"), {"-c", site.configurationFile()});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "00-001");
        QCOMPARE(received(), "<27>00-001 <27>00-101 ");
    }

    void noInterface()
    {
        const Site site;
        site.write("config.xml", site.read("config.xml").replace("<useSip>true</useSip>", ""));
        QCOMPARE(runProgram(programPath("slcr"), {"-c", site.configurationFile()}).exitCode, 1);
        VERIFY_CONTAINS(site.read("slcr.log"), "00-002");
        QCOMPARE(received(), "<27>00-002 <27>00-101 ");
    }

    void whileRunning()
    {
        Site site;
        site.configure("<skipOutCarrier>GONE</skipOutCarrier>")
            .define("<trunkGroup id='2'><tier>GONE</tier></trunkGroup><trunkGroup "
                    "id='3'><tier>T</tier><skips>A,B</skips></trunkGroup>");
        RunningEngine engine(site);
        SipClient client(site.sipPort());
        QCOMPARE(client.route("2#13034241234"), "503");
        for (int i = 0; i < 2000; ++i)
            QCOMPARE(client.route("3#13034241234"), "503");
        // The reply to this one is too large for a datagram.
        client.send(SipRequest("1#13034241234").bytes().chopped(2) + QByteArray("v:a\r\n").repeated(12'000) + "\r\n");
        QVERIFY(engine.logs("04-003 error: Cannot Write to Socket"));
        QCOMPARE(client.route("1#911"), "503");
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(received(), "<30>00-000 <27>01-001 <27>03-003 <27>03-003 <27>04-003 <27>01-101 <28>05-001 ");
        VERIFY_CONTAINS(engine.log(),
                        "01-001 error: Undefined Tier Attempted by Trunk Group: trunk group 2 needs tier GONE");
        VERIFY_CONTAINS(engine.log(), "carrier GONE is not defined (occurrence 1001)");
    }
};

SLCR_TEST(TestSyslogAlarms)
#include "test_syslog_alarms.moc"
