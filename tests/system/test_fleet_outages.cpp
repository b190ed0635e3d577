#include "tests/support/kamailio.h"
#include "tests/system/fleet_site.h"

#include <QDir>

#include <csignal>

using namespace slcr::test;

/// Kamailio's dispatcher before the fleet, and SIPp calling through it until it is told to finish.
class DispatchedCalls
{
public:
    explicit DispatchedCalls(const Site &site) : m_kamailio(site, "dispatcher.cfg", exportedList(site), 200)
    {
        site.write("calls.csv",
                   "SEQUENTIAL\n1;12146987300;13034241234;a.example\n1;anonymous;+442079460123;c.example\n");
        startHelper(m_sipp, "sipp",
                    {m_kamailio.address(), "-sf", sourcePath("tests/system/sipp/redirect.xml"), "-inf",
                     site.path("calls.csv"), "-i", "127.0.0.1", "-ci", "127.0.0.1", "-p", QString::number(freePort()),
                     "-r", "300", "-m", "1000000", "-recv_timeout", QString::number(backstopMilliseconds), "-nostdin",
                     "-nd"});
    }

    /// How many calls there were. Throws if one failed.
    int finish()
    {
        if (m_sipp.processId() > 0)
            ::kill(static_cast<pid_t>(m_sipp.processId()), SIGUSR1);
        m_sipp.waitForFinished(backstopMilliseconds);
        const QString report = m_sipp.readAll();
        if (m_sipp.state() != QProcess::NotRunning || m_sipp.exitCode() != 0)
            throw std::runtime_error("calls failed: " + report.right(1500).toStdString());
        return report.section("Successful call", -1).section('\n', 0, 0).section('|', -1).trimmed().toInt();
    }

private:
    static QString exportedList(const Site &site)
    {
        manage(site, {"export", "nodes", "format=dispatcher", "file=" + site.path("slcr.list")});
        return "LIST_FILE=\"" + site.path("slcr.list") + '"';
    }

    Kamailio m_kamailio;
    QProcess m_sipp;
};

class TestFleetOutages : public FleetTest
{
    Q_OBJECT

    static bool takesChanges(const Node &node)
    {
        return eventually([&] { return must(node, "show engine").value("fleet-fault") == ""; });
    }

    static QStringList cdrLinesOf(const Node &node)
    {
        QStringList lines;
        for (const QString &file : QDir(node.site.path("cdr")).entryList(QDir::Files))
            lines += QString(node.site.read("cdr/" + file)).split('\n', Qt::SkipEmptyParts);
        return lines;
    }

private Q_SLOTS:
    void nothingIsLostOrDoubled()
    {
        Postgres primary;
        const QString name = primary.addDatabase();
        Postgres standby(&primary);
        const QString uri =
            QString("postgresql://slcr@%1,%2/%3").arg(standby.hostAndPort(), primary.hostAndPort(), name);
        std::array nodes{Node(uri, "one", Node::Files::Own), Node(uri, "two"), Node(uri, "three")};
        for (Node &node : nodes)
            node.start();
        QVERIFY(eventually([&] { return Console(nodes[0].site).column("show nodes", "state") == u"up up up"; }));
        DispatchedCalls calls(nodes[0].site);
        QStringList acknowledged;
        const auto changeThrough = [&](const Node &node) {
            Console console(node.site);
            for (int change = 0; change < 10; ++change, QTest::qWait(70)) {
                const QString id = QString("C%1").arg(acknowledged.size(), 4, 10, QChar('0'));
                console.must("add customer id=" + id);
                acknowledged << id;
            }
        };

        changeThrough(nodes[1]);
        nodes[1].engine->kill();
        changeThrough(nodes[2]);
        changeThrough(nodes[1].start());
        for (Node &node : nodes) {
            QCOMPARE(node.engine->stop(), 0);
            changeThrough(node.start());
        }

        primary.stop();
        QVERIFY(eventually([&] { return hasOpenAlarm(nodes[0], "07-101"); }));
        VERIFY_CONTAINS(Console(nodes[0].site).refusal("add customer id=REFUSED"), "no change can be made now");
        VERIFY_CONTAINS(compactJson(must(nodes[0], "show cdrs limit=1")["warnings"]), "only this engine's");
        nodes[2].engine->kill();
        QCOMPARE(Console(nodes[2].start().site).column("show customer", "id"), acknowledged.join(' '));
        primary.start();
        for (const Node &node : nodes) {
            QVERIFY(takesChanges(node));
            changeThrough(node);
        }
        QVERIFY(!hasOpenAlarm(nodes[0], "07-101"));

        // A change is under way as the primary dies.
        Console hasty(nodes[0].site);
        hasty.send("add carrier id=HASTY");
        hasty.socket.flush();
        primary.stop();
        const bool wasAcknowledged = hasty.read().value("ok").toBool();
        QVERIFY(eventually(
            [&] { return std::ranges::all_of(nodes, [](const Node &node) { return hasOpenAlarm(node, "07-101"); }); }));
        standby.ask("postgres", "SELECT pg_promote()");
        for (const Node &node : nodes) {
            QVERIFY(takesChanges(node));
            changeThrough(node);
        }

        const QString countOfCalls = "SELECT count(DISTINCT split_part(line, ',', 3)) FROM slcr.cdrs";
        SOON(standby.ask(name, countOfCalls).value(0).toInt() > 1000);
        const int answered = calls.finish();
        QStringList written;
        for (Node &node : nodes) {
            QVERIFY(follows(node, nodes[2]));
            QCOMPARE(Console(node.site).column("show customer", "id"), acknowledged.join(' '));
            QCOMPARE(must(node, "show history"), must(nodes[0], "show history"));
            QVERIFY(!wasAcknowledged || must(node, "show carrier id=HASTY").value("total") == 1);
            const QString trace = "trace call trunk-group=1 called=3034241234";
            QCOMPARE(must(node, trace), must(nodes[0], trace));
        }
        for (Node &node : nodes) {
            QCOMPARE(node.engine->stop(), 0);
            written += cdrLinesOf(node);
        }
        QStringList shipped = standby.ask(name, "SELECT line FROM slcr.cdrs");
        written.sort();
        shipped.sort();
        QCOMPARE(shipped.size(), written.size());
        QVERIFY(shipped == written);
        QCOMPARE(standby.ask(name, countOfCalls).value(0).toInt(), answered);
    }

    void aSilentDatabaseIsCutOff()
    {
        Node one(newFleet(), "one", Node::Files::Own);
        must(one.start(), "disable carrier id=A");
        server.signal(SIGSTOP);
        VERIFY_CONTAINS(Console(one.site).refusal("enable carrier id=A"), "the fleet's database");
        QCOMPARE(routeOn(one), "B");
        QVERIFY(one.engine->logs("07-101"));
        QCOMPARE(one.engine->stop(), 0);
        QCOMPARE(routeOn(one.start()), "B");
        server.signal(SIGCONT);
        QVERIFY(takesChanges(one));
        must(one, "enable carrier id=A");
    }

    void aDatabaseThatHasLostChangesIsNotFollowed()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        must(one.start(), "disable carrier id=A");
        sql("DELETE FROM slcr.changes; DELETE FROM slcr.revisions WHERE revision = 2");
        QVERIFY(one.engine->logs("07-102"));
        VERIFY_CONTAINS(Console(one.site).refusal("enable carrier id=A"), "lacks this engine's revision 2");
        QCOMPARE(routeOn(one.start()), "B");

        one.engine.reset();
        sql("DROP SCHEMA slcr CASCADE");
        one.start();
        Node two(uri, "two");
        QCOMPARE(routeOn(two.start()), "B");
    }
};

SLCR_TEST(TestFleetOutages)
#include "test_fleet_outages.moc"
