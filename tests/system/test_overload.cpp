#include "tests/system/scripted_site.h"

#include <csignal>

using namespace slcr::test;

/// The engine is stopped while the queries pile up, so that nothing depends on the machine's speed.
class TestOverload : public QObject
{
    Q_OBJECT

    static qint64 stat(ScriptedSite &at, const char *key) { return at.console.must("show stats")[key].toInteger(); }
    static QString openAlarms(ScriptedSite &at) { return at.console.column("show alarms state=open", "code"); }

    static void sendInvites(SipClient &client, int count)
    {
        for (int sent = 0; sent < count; ++sent)
            client.send(SipRequest("1#3035550100"));
    }

private Q_SLOTS:
    void aFullSocketRaisesTheAlarmWhichThenClears()
    {
        constexpr int offered = 20'000;
        ScriptedSite at;
        SipClient flood(at.site.sipPort());
        at.engine.signal(SIGSTOP);
        sendInvites(flood, offered);
        at.engine.signal(SIGCONT);
        QVERIFY(at.engine.logs("04-104"));
        QVERIFY(eventually([&] { return stat(at, "queries") + stat(at, "dropped-datagrams") == offered; }));
        QVERIFY(stat(at, "queries") > 0);
        QCOMPARE(at.route(), "A,B");
        QVERIFY(eventually([&] { return !openAlarms(at).contains("04-104"); }));
    }

    void queriesThatHaveWaitedTooLongGiveWayToFreshOnes()
    {
        constexpr int burst = 160; // Within the least room that a socket gets.
        Site site;
        site.configure("<sip><threads>1</threads></sip>");
        const RunningEngine engine(site);
        Console console(site);
        console.must(R"(add script id=S source="function query(call) for i = 1, 90000 do end end")");
        console.must("change trunk-group id=1 script=S");
        SipClient flood(site.sipPort());
        const auto count = [&](const char *key) { return console.must("show stats")[key].toInteger(); };
        // The first slow burst has the kernel keep arrival times.
        for (const int offered : {burst, 2 * burst}) {
            engine.signal(SIGSTOP);
            sendInvites(flood, burst);
            QTest::qSleep(offered == burst ? 0 : 1100);
            engine.signal(SIGCONT);
            QVERIFY(eventually([&] { return count("queries") + count("dropped-datagrams") == offered; }));
        }
        QVERIFY(count("dropped-datagrams") > 0);
        QVERIFY(engine.logs("04-104"));
        QCOMPARE(SipClient(site.sipPort()).route("1#3035550100"), "A,B");
    }
};

SLCR_TEST(TestOverload)
#include "test_overload.moc"
