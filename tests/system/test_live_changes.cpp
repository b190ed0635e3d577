#include "tests/support/console.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QRandomGenerator>
#include <QRegularExpression>

#include <csignal>
#include <thread>

using namespace slcr::test;

/// Changes, reloads and saves on a running engine, and what survives a crash.
class TestLiveChanges : public QObject
{
    Q_OBJECT

    static void editFile(const Site &site, const char *name, const char *from, const char *to)
    {
        site.write(name, site.read(name).replace(from, to));
    }

    static qint64 anonymousKibibytes(const RunningEngine &engine, const Site &site)
    {
        const QString status = site.read(QString("/proc/%1/status").arg(engine.processId()));
        return QRegularExpression(R"(RssAnon:\s+(\d+))").match(status).captured(1).toLongLong();
    }

private Q_SLOTS:
    void theNextQuerySeesACommitAndNothingBefore()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        SipClient client(site.sipPort());
        console.must("disable carrier id=A");
        QCOMPARE(client.route("1#13034241234"), "B");
        console.must("begin");
        console.must("enable carrier id=A");
        QCOMPARE(compactJson(console.must("trace call trunk-group=1 called=13034241234")["carriers"]), "['A','B']");
        QCOMPARE(client.route("1#13034241234"), "B");
        QCOMPARE(Console(site).column("show carrier in-service=false", "id"), "A");
        const qint64 beforeCommit = QDateTime::currentSecsSinceEpoch();
        console.must("commit");
        QCOMPARE(client.route("1#13034241234"), "A,B");

        const QJsonObject last = console.must("show history limit=1")["rows"][0].toObject();
        QCOMPARE(last["before"]["in-service"], false);
        QVERIFY(last["after"].isObject() && last["user"].toString().size() > 6);
        const qint64 recorded = QDateTime::fromString(last["time"].toString(), Qt::ISODateWithMs).toSecsSinceEpoch();
        QVERIFY(recorded >= beforeCommit && recorded <= QDateTime::currentSecsSinceEpoch());
    }

    void twoOperators()
    {
        const Site site;
        const RunningEngine engine(site);
        Console first(site);
        Console second(site);
        const auto commitAfter = [&](const char *mine, const char *theirs) {
            first.ask("abort");
            first.must("begin");
            first.must(mine);
            second.must(theirs);
            return first.refusal("commit");
        };
        VERIFY_CONTAINS(commitAfter("change carrier id=A host=x", "change carrier id=A tgid=9"),
                        "stale: someone else has changed carrier A");
        VERIFY_CONTAINS(commitAfter("change trunk-group id=1 skips=L", "delete carrier id=L"), "there is no carrier L");
        VERIFY_CONTAINS(commitAfter("delete carrier id=K", "change trunk-group id=1 skips=K"), "is in use");
        QCOMPARE(commitAfter("change carrier id=A host=x", "change carrier id=B host=y"), "");
        QCOMPARE(second.column("show carrier limit=2", "host"), "x y");
        first.must("begin revision=0");
        QCOMPARE(first.ask("delete carrier id=B")["stale"], true);
    }

    void reloadKeepsTheOldDataIfAFileIsBad()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        SipClient client(site.sipPort());
        console.must("change trunk-group id=1 skips=A");
        editFile(site, "tiers/routes.xml", "A,B", "9,A,D");
        VERIFY_CONTAINS(console.refusal("reload"), "routes.xml:2: error: the cost \"9\" follows no carrier");
        QCOMPARE(client.route("1#13034241234"), "B");
        QCOMPARE(console.column("show alarms state=open", "code"), "00-102");

        editFile(site, "tiers/routes.xml", "9,A,D", "A,D");
        engine.signal(SIGHUP);
        QVERIFY(engine.logs("SIGHUP: reload: done"));
        QCOMPARE(client.route("1#13034241234"), "D");
        QCOMPARE(console.column("show alarms state=open", "code"), "");
        QCOMPARE(console.column("show revisions", "user").section(' ', 0, 0), "SIGHUP");

        editFile(site, "config.xml", "<sip>", "<defaultTrunkGroup>1</defaultTrunkGroup><sip><threads>4</threads>");
        VERIFY_CONTAINS(compactJson(console.must("reload")["warnings"]),
                        "<main><sip><threads> changes only at a restart");
        QCOMPARE(client.route("13034241234"), "D");
        VERIFY_CONTAINS(console.refusal("delete trunk-group id=1"), "in use by the setting defaultTrunkGroup");
    }

    void aChangeThatNoLongerFitsIsReportedAndKept()
    {
        const Site site;
        auto engine = std::make_unique<RunningEngine>(site);
        Console(site).must("change carrier id=A host=mine.example");
        Console(site).must("change carrier id=B tgid=7");
        editFile(site, "tgcar.xml", "a.example", "hand.example");
        editFile(site, "tgcar.xml", "b.example", "edited.example");
        VERIFY_CONTAINS(Console(site).refusal("save"), "tgcar.xml was edited after it was loaded; reload first");
        const QString reason = "revision 1 is not applied: host of carrier A is \"hand.example\" now";
        VERIFY_CONTAINS(runProgram(programPath("slcr"), {"-c", site.configurationFile(), "--check"}).output, reason);
        QCOMPARE(Console(site).must("reload")["warnings"][0], reason);
        Console(site).must("save");

        engine.reset();
        engine = std::make_unique<RunningEngine>(site);
        Console console(site);
        QCOMPARE(console.column("show carrier limit=2", "host"), "hand.example edited.example");
        QCOMPARE(console.column("show carrier limit=2", "tgid"), "101 7");
        QCOMPARE(console.column("show conflicts", "key"), "A");
        QCOMPARE(console.column("show alarms state=open", "code"), "00-103");
        console.must("dismiss conflicts");
        QCOMPARE(console.must("reload")["conflicts"], 0);
        VERIFY_CONTAINS(console.column("show history revision=1", "after"), "mine.example");
    }

    void savedChangesAreNotAppliedAgain()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        console.must("change carrier id=A host=mine.example");
        console.must("add quality carrier=A prefix=1 quality=5");
        VERIFY_CONTAINS(compactJson(console.must("save")), "1 quality changes stay in the journal");
        editFile(site, "tgcar.xml", "mine.example", "a.example");
        QCOMPARE(console.must("reload")["conflicts"], 0);
        QCOMPARE(console.column("show carrier id=A", "host"), "a.example");
        QCOMPARE(console.column("show quality", "quality"), "5");
    }

    void killsLoseNoAcknowledgedChangeAndSplitNoTransaction()
    {
        const Site site;
        QRandomGenerator random(7);
        int acknowledged = 0;
        for (int round = 0; round < 25; ++round) {
            RunningEngine engine(site);
            Console console(site);
            // Transaction N adds a tier, a code and a trunk group, so the three counts must agree.
            const int there = console.must("show tier limit=0")["total"].toInt() - 1;
            QVERIFY2(there == acknowledged || there == acknowledged + 1,
                     qPrintable(QString("%1 of %2").arg(there).arg(acknowledged)));
            QCOMPARE(console.must("show route-code limit=0")["total"], there + 2);
            QCOMPARE(console.must("show trunk-group limit=0")["total"], there + 1);
            QCOMPARE(console.must("show conflicts")["total"], 0);

            const auto killSoon = [process = engine.processId(), wait = random.bounded(60'000)] {
                std::this_thread::sleep_for(std::chrono::microseconds(wait));
                ::kill(static_cast<pid_t>(process), SIGKILL);
            };
            std::jthread killer;
            for (acknowledged = there;; ++acknowledged) {
                // Only now, so that every round has acknowledged changes to lose.
                if (acknowledged == there + 2)
                    killer = std::jthread(killSoon);
                console.send(QString("begin\nadd tier id=N%1\nadd route-code tier=N%1 country=1 code=2 list=A\nadd "
                                     "trunk-group id=9%1 tier=N%1\ncommit")
                                 .arg(acknowledged));
                for (int edits = 0; edits < 4; ++edits)
                    console.read();
                if (!console.read()["ok"].toBool())
                    break;
                if (acknowledged % 7 == 0)
                    console.ask("save");
            }
        }
        QVERIFY(acknowledged > 25);
    }

    void aFullDiskRefusesTheChangeAndLosesNothing()
    {
        NEEDS_SANDBOX();
        Site site;
        site.configure("<cdr><buffer>65536</buffer></cdr>");
        QVERIFY(QDir().mkpath(site.path("state")) && mountSmallDisk(site.path("state"), 600));
        const auto cleanUp = qScopeGuard([&] { unmount(site.path("state")); });
        const RunningEngine engine(site);
        Console console(site);
        int added = 0;
        while (added < 1000 && console.refusal(QString("add tier id=N%1").arg(added)).isEmpty())
            ++added;
        QCOMPARE(console.must("show tier")["total"], added + 1);
        QCOMPARE(console.column("show alarms state=open", "code"), "00-104");
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "A,B");
        QVERIFY(resizeSmallDisk(site.path("state"), 4096));
        QCOMPARE(console.must("add tier id=LAST")["revision"], added + 1);
        QCOMPARE(console.column("show alarms state=open", "code"), "");
    }

    void manyReloadsAndChangesUnderLoad()
    {
        Site site;
        QString codes;
        for (int code = 0; code < 20'000; ++code)
            codes += QString("<code id='9%1'><list>A,B,C,D</list></code>\n").arg(code);
        site.configure("<sip><threads>2</threads></sip>")
            .addTiers("<tier id='T'><country id='1'>" + codes + "</country></tier>");
        RunningEngine engine(site);

        // Each transaction moves the list and the skips together. Any mixture of two revisions gives another answer.
        const auto transaction = [](int number) {
            return QString("begin\nchange route-code tier=T country=1 code=303 list=%1\nchange trunk-group id=1 "
                           "skips=%2\ncommit")
                .arg(number % 2 == 0 ? "A,C,D" : "B,C,D", number % 2 == 0 ? "C" : "D");
        };
        qsizetype queries = 0;
        QSet<QString> answers;
        std::jthread load([&](const std::stop_token &stop) {
            for (SipClient client(site.sipPort()); !stop.stop_requested(); ++queries)
                answers << client.route("1#13034241234");
        });
        Console console(site);
        qint64 earlyMemory = 0;
        for (int number = 0; number < (isSanitized ? 500 : 5000); ++number) {
            console.send(transaction(number));
            for (int line = 0; line < 4; ++line)
                QVERIFY(console.read()["ok"].toBool());
            if (number % 50 == 49)
                console.must("reload");
            if (number % 500 == 499)
                console.must("save");
            earlyMemory = number == 1999 ? anonymousKibibytes(engine, site) : earlyMemory;
        }
        load.request_stop();
        load.join();
        const qint64 lateMemory = anonymousKibibytes(engine, site);
        QCOMPARE(answers - QSet<QString>{"A,B"}, QSet<QString>({"A,D", "B,C"}));
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(site.cdrs().size(), queries);
        if (isSanitized)
            QSKIP("a sanitized engine's memory cannot be measured; the rest has passed");
        QVERIFY2(lateMemory < earlyMemory * 5 / 4,
                 qPrintable(QString("%1 KiB, then %2").arg(earlyMemory).arg(lateMemory)));
    }
};

SLCR_TEST(TestLiveChanges)
#include "test_live_changes.moc"
