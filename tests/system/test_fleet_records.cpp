#include "tests/system/fleet_site.h"

using namespace slcr::test;

class TestFleetRecords : public FleetTest
{
    Q_OBJECT

private Q_SLOTS:
    void nodesAreListedAndExported()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two", Node::Files::None, "<address>2001:db8::2</address>");
        Console console(one.start().site);
        const auto statesBecome = [&](const char *states) {
            return eventually([&] { return console.column("show nodes", "state") == states; });
        };
        two.start();
        QVERIFY(statesBecome("up up"));
        QCOMPARE(console.column("export nodes format=dispatcher set=7", "line"),
                 QString("7 sip:127.0.0.1:%1 0 0 duid=one 7 sip:[2001:db8::2]:%2 0 0 duid=two")
                     .arg(one.site.sipPort())
                     .arg(two.site.sipPort()));
        must(two, "drain");
        QVERIFY(statesBecome("up draining"));
        QCOMPARE(
            manage(one.site, {"export", "nodes", "format=srv", "domain=lcr.example", "file=" + one.site.path("zone")})
                .errors,
            "");
        QCOMPARE(one.site.read("zone"), QString("_sip._udp.lcr.example. 30 IN SRV 10 10 %1 one.lcr.example.\n"
                                                "_sip._tcp.lcr.example. 30 IN SRV 10 10 %1 one.lcr.example.\n"
                                                "one.lcr.example. 30 IN A 127.0.0.1\n")
                                            .arg(one.site.sipPort()));
        VERIFY_CONTAINS(console.refusal("delete node name=two"), "stopped or down");
        two.engine->stop();
        QVERIFY(statesBecome("up stopped"));
        two.start();
        QVERIFY(statesBecome("up up"));
        two.engine.reset();
        QVERIFY(statesBecome("up down"));
        QVERIFY(one.engine->logs("07-104"));
        console.must("disable carrier id=A");
        QCOMPARE(console.column("show nodes", "lag"), "0 1");
        console.must("delete node name=two");
        QVERIFY(statesBecome("up") && !hasOpenAlarm(one, "07-104"));
    }

    void searchesAndReplaysCoverTheFleet()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two");
        routeOn(one.start());
        routeOn(two.start(), "1#+442079460123");
        routeOn(two, "1#9075550100");
        Console console(one.site);
        QVERIFY(eventually([&] { return console.column("show cdrs", "node") == u"two two one"; }));
        QCOMPARE(console.column("show cdrs order=oldest offset=1 limit=1", "called"), "+442079460123");
        QCOMPARE(console.must("show cdrs limit=1")["total"], 3);
        QCOMPARE(console.column("show cdrs called=1303", "node"), "one");
        QCOMPARE(console.column("show cdrs carrier=C", "node"), "two");
        QCOMPARE(console.column("show cdrs result=failed trunk-group=1", "called"), "9075550100");
        QCOMPARE(console.column("count cdrs buckets=1", "routed") + console.column("count cdrs buckets=1", "failed"),
                 "21");
        console.must("begin");
        console.must("change route-code tier=T country=44 code=default list=D");
        QCOMPARE(console.must("replay cdrs")["calls"], 3);
    }

    void oldDaysAreDroppedAndReusedNamesAreShipped()
    {
        Node one(newFleet(), "one", Node::Files::Own, "<cdrDays>30</cdrDays>");
        const auto line = [](int daysAgo) {
            return QDateTime::currentDateTimeUtc().addDays(-daysAgo).toString("yyyy-MM-ddThh:mm:ss.000000Z").toUtf8() +
                   ",x\n";
        };
        const auto rowsBecome = [&](const char *rows) {
            return eventually([&] { return sql("SELECT count(*) FROM slcr.cdrs") == rows; });
        };
        one.site.write("cdr/old_0_000001", line(40) + line(20) + line(5) + QByteArray("\xff\0\\\n", 4) + "half");
        one.start();
        QVERIFY(rowsBecome("3"));
        one.site.write("cdr/old_0_000001", line(4));
        QVERIFY(rowsBecome("4"));
        one.site.write("config.xml", one.site.read("config.xml").replace(">30<", ">10<"));
        one.start();
        QVERIFY(rowsBecome("3"));
        QCOMPARE(sql("SELECT count(*) FROM pg_inherits WHERE inhparent = 'slcr.cdrs'::regclass"), "2");
    }

    void liveQualityIsTheFleets()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two");
        const auto callsBecome = [](const Node &node, const char *calls) {
            return eventually([&] { return Console(node.site).column("show live-quality", "calls") == calls; });
        };
        must(one.start(), "report call carrier=A called=3035550100 duration=60");
        must(two.start(), "report call carrier=A called=3035550100 answered=n");
        QVERIFY(callsBecome(one, "2") && callsBecome(two, "2"));
        QCOMPARE(must(one, "show live-quality")["rows"], must(two, "show live-quality")["rows"]);
        two.engine.reset();
        must(one, "report call carrier=A called=3035550100 duration=30");
        QVERIFY(callsBecome(two.start(), "3"));
        must(two, "clear live-quality");
        QVERIFY(callsBecome(one, ""));
    }
};

SLCR_TEST(TestFleetRecords)
#include "test_fleet_records.moc"
