#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QRandomGenerator>
#include <QRegularExpression>

#include <csignal>

using namespace slcr::test;

class TestCdrSafety : public QObject
{
    Q_OBJECT

    /// Keeps 50 queries in flight, and sends the signal after `calls` answers. Returns the answered Call-IDs.
    static QStringList answeredUntilSignal(const Site &site, int calls, int signal)
    {
        RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (int i = 0; i < 50; ++i)
            client.send(SipRequest("1#13034241234"));
        QStringList answered;
        while (answered.size() < calls) {
            answered << client.receive().header("Call-ID");
            client.send(SipRequest("1#13034241234"));
        }
        engine.signal(signal);
        engine.waitForExit();
        for (SipReply reply = client.receive(0); reply.status() != 0; reply = client.receive(0))
            answered << reply.header("Call-ID");
        return answered;
    }

    static QStringList recordedCallIds(const Site &site)
    {
        QStringList ids;
        for (const QStringList &cdr : site.cdrs())
            ids << (cdr.size() == 15 ? cdr[2] : "broken line");
        return ids;
    }

private Q_SLOTS:
    void sigtermLosesNone()
    {
        Site site;
        site.configure("<sip><threads>2</threads></sip>");
        QStringList answered = answeredUntilSignal(site, 3000, SIGTERM);
        QStringList recorded = recordedCallIds(site);
        answered.sort();
        recorded.sort();
        QCOMPARE(recorded, answered);
    }

    void everyAnswerHasOneCdrAfterKills()
    {
        Site site;
        site.configure("<sip><threads>2</threads></sip><cdr><size>50000</size></cdr>");
        QStringList answered;
        QRandomGenerator random(4);
        for (int round = 0; round < 15; ++round)
            answered << answeredUntilSignal(site, random.bounded(1, 2000), SIGKILL);
        // With fewer workers than before, the rings that are left over must still be emptied.
        site.write("config.xml", site.read("config.xml").replace("<threads>2", "<threads>1"));
        QCOMPARE(RunningEngine(site).stop(), 0);

        const QStringList recorded = recordedCallIds(site);
        const QSet<QString> distinct(recorded.begin(), recorded.end());
        QCOMPARE(distinct.size(), recorded.size());
        QVERIFY(!distinct.contains("broken line"));
        QVERIFY(distinct.contains(QSet<QString>(answered.begin(), answered.end())));
        for (const QString &file : site.cdrFiles())
            QVERIFY(site.read("cdr/" + file).size() <= 50'000);
    }

    void filesHaveTheManualsNamesAndAge()
    {
        Site site;
        site.configure("<cdr><time>1</time></cdr>");
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        QVERIFY(eventually([&] { return client.route("1#13034241234") == "A,B" && site.cdrFiles().size() >= 2; }));
        const QString host = QSysInfo::machineHostName();
        QCOMPARE(site.cdrFiles().first(2), QStringList({host + "_100_000001", host + "_100_000002"}));
    }

    void noDirectoryNoCdrs()
    {
        const Site site;
        site.write("config.xml", site.read("config.xml").replace("<directory>cdr</directory>", ""));
        RunningEngine engine(site);
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "A,B");
        QCOMPARE(engine.stop(), 0);
        QVERIFY(!QFile::exists(site.path("cdr")));
    }

    void fullDiskIsCountedWhileRoutingGoesOn()
    {
        NEEDS_SANDBOX();
        Site site;
        site.configure("<cdr><buffer>65536</buffer></cdr>");
        QVERIFY(QDir().mkpath(site.path("cdr")) && mountSmallDisk(site.path("cdr"), 16));
        const auto cleanUp = qScopeGuard([&] { unmount(site.path("cdr")); });
        RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (int call = 0; call < 3000; ++call)
            QCOMPARE(client.route("1#13034241234"), "A,B");
        QVERIFY(engine.logs("06-101 error: Cannot Write CDRs"));
        VERIFY_CONTAINS(engine.log(), "No space left on device");
        QVERIFY(engine.logs("06-103 error: CDRs Lost"));

        QVERIFY(resizeSmallDisk(site.path("cdr"), 4096));
        QVERIFY(engine.logs("06-101 cleared"));
        QCOMPARE(engine.stop(), 0);
        qsizetype lost = 0;
        for (const auto &count : QRegularExpression(R"((\d+) CDRs lost)").globalMatch(engine.log()))
            lost = count.captured(1).toInt();
        QStringList recorded = recordedCallIds(site);
        QCOMPARE(recorded.removeDuplicates(), 0);
        QVERIFY(!recorded.contains("broken line"));
        QCOMPARE(recorded.size() + lost, 3000);
    }
};

SLCR_TEST(TestCdrSafety)
#include "test_cdr_safety.moc"
