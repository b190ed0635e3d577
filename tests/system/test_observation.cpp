#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

using namespace slcr::test;

/// What an operator can see of a running engine: CDRs, what-if, counters, alarms, events and the log.
class TestObservation : public QObject
{
    Q_OBJECT

    static bool hasCdrs(const Site &site, qsizetype count)
    {
        return eventually([&] { return site.cdrs().size() == count; });
    }

    static QString httpGet(quint16 port, const QByteArray &path)
    {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, port);
        socket.write("GET " + path + " HTTP/1.0\r\n\r\n");
        socket.waitForDisconnected(backstopMilliseconds);
        return socket.readAll();
    }

private Q_SLOTS:
    void whatIf_data()
    {
        QTest::addColumn<QString>("extended");
        QTest::newRow("the manual's fields") << "false";
        QTest::newRow("extended fields") << "true";
    }
    void whatIf()
    {
        QFETCH(QString, extended);
        Site site;
        site.configure("<cdr><extended>" + extended + "</extended></cdr>")
            .addTiers(tierXml("T", "1", "214", "A,4000,B,5500"));
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (const char *target : {"1#2145550100", "1#+12145550101", "1#3034241234;rn=2145550000", "1#13034241234",
                                   "1#011442079460123", "1#33142685300"})
            client.route(target);
        QVERIFY(hasCdrs(site, 6));
        Console console(site);
        VERIFY_CONTAINS(console.refusal("replay cdrs"), "no transaction is open");
        console.must("begin");
        console.must("change route-code tier=T country=1 code=214 list=B,5500,A,4000");
        console.must("delete route-code tier=T country=44 code=default");
        console.must("add route-code tier=T country=33 code=1 list=D");
        Console(site).must(
            "change route-code tier=T country=1 code=303 list=E"); // Someone else's change must not count.

        QJsonObject report = console.must("replay cdrs from=-1h to=2100-01-01");
        const QJsonArray examples = report.take("examples").toArray();
        QCOMPARE(compactJson(report.take("rows")),
                 "[{'after':0,'before':3,'carrier':'A','shift':-3},{'after':3,'before':0,'carrier':'B','shift':3},"
                 "{'after':0,'before':1,'carrier':'C','shift':-1},{'after':1,'before':0,'carrier':'D','shift':1},{'"
                 "after':1,'before':1,'carrier':'E','shift':0}]");
        QCOMPARE(compactJson(report),
                 "{'calls':6,'changed-first-carrier':3,'cost-after':0.0165,'cost-before':0.012,'cost-change':0.0045,"
                 "'costed-calls':3,'gained-route':1,'lost-route':1,'ok':true}");
        QCOMPARE(examples.size(), 5);
        QCOMPARE(compactJson(QJsonArray{examples[0]["called"], examples[0]["before"], examples[0]["after"]}),
                 "['011442079460123',['C'],[]]");
        QCOMPARE(console.must("replay cdrs to=-1h")["calls"], 0);
        QCOMPARE(client.route("1#2145550100"), "A,B");
    }

    void whatIfKeepsEachCallersJurisdiction()
    {
        Site site;
        site.addAreas({"303424 CO"})
            .define("<trunkGroup id='2'><tier>T</tier><intraAreaTier>I</intraAreaTier></trunkGroup>")
            .addTiers(tierXml("I", "1", "303", "D"));
        const RunningEngine engine(site);
        for (const char *caller : {"3034240000", "+3034240000", "4240000", "anonymous"})
            SipClient(site.sipPort()).ask(SipRequest("2#3034241234").from(caller));
        QVERIFY(hasCdrs(site, 4));
        Console console(site);
        console.must("begin");
        console.must("add tier id=EMPTY");
        console.must("change trunk-group id=2 unknown-tier=EMPTY");
        const QJsonObject report = console.must("replay cdrs");
        QCOMPARE(report["lost-route"], 2);
        QCOMPARE(compactJson(report["rows"]),
                 "[{'after':1,'before':3,'carrier':'A','shift':-2},{'after':1,'before':1,'carrier':'D','shift':0}]");
    }

    void cdrsAreFilteredAndPaged()
    {
        const Site site;
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (const char *target :
             {"1#3034240001", "1#442079460123", "1#+13034240002", "9#13034240003", "1#13034240004"})
            client.route(target);
        QVERIFY(hasCdrs(site, 5));
        Console console(site);
        QCOMPARE(
            console.column("show cdrs called=1303 carrier=B tier=T trunk-group=1 jurisdiction=inter-area order=oldest",
                           "called"),
            "3034240001 +13034240002 13034240004");
        QCOMPARE(console.column("show cdrs result=failed from=-5m", "trunk-group"), "9");
        const QString next = console.must("show cdrs limit=2")["next"].toString();
        client.route("1#13034240005");
        QVERIFY(hasCdrs(site, 6));
        QCOMPARE(console.column(next, "called"), "+13034240002 442079460123");
        QCOMPARE(console.column("count cdrs buckets=1", "routed"), "5");
        QCOMPARE(console.ask("show cdrs jurisdiction=locale")["field"], "jurisdiction");
    }

    void eventsReachThoseWhoWatch()
    {
        const Site site;
        const RunningEngine engine(site);
        Console watcher(site);
        Console other(site);
        SipClient client(site.sipPort());
        watcher.must("watch calls number=303424 trunk-group=1 count=1");
        client.route("1#442079460123");
        client.route("2#13034241234");
        const SipRequest request("1#13034241234");
        const SipReply reply = client.ask(request);
        const QJsonObject call = watcher.read();
        QCOMPARE(compactJson(QJsonArray{call["event"], call["carriers"], call["final"]}), "['calls',['A','B'],true]");
        QCOMPARE(call["messages"][0]["text"].toString(), request.bytes());
        QCOMPARE(call["messages"][1]["text"].toString(), reply.bytes);

        watcher.must("watch cdrs result=484 count=1");
        client.route("1#13034241234");
        client.route("1#411");
        QCOMPARE(watcher.read()["called"], "411");
        watcher.must("watch stats count=1");
        QCOMPARE(watcher.read()["queries"], 5);
        watcher.must("watch revisions");
        other.must("add tier id=U");
        QCOMPARE(watcher.read()["action"], "add tier id=U");
        watcher.must("unwatch");
        other.must("add tier id=V");
        QCOMPARE(compactJson(watcher.ask("ping")), "{'ok':true}");
    }

    void alarmsAreRaisedAcknowledgedAndCleared()
    {
        const Site site;
        const RunningEngine engine(site);
        Console watcher(site);
        Console console(site);
        watcher.must("watch alarms");
        const int id = console.must("raise alarm text=\"Work at 02:00\"")["id"].toInt();
        console.must(QString("acknowledge alarm id=%1").arg(id));
        VERIFY_CONTAINS(console.column("show alarms state=open", "acknowledged-by"), "token:");
        console.must(QString("clear alarm id=%1").arg(id));
        VERIFY_CONTAINS(console.refusal(QString("clear alarm id=%1").arg(id)), "cleared already");
        for (const char *change : {"raised", "acknowledged", "cleared"})
            QCOMPARE(watcher.read()["change"], change);
        QCOMPARE(console.column("show alarms", "code"), "05-103 00-000");
    }

    void countersDrainAndMetrics()
    {
        Site site;
        const quint16 httpPort = freePort();
        const RunningEngine engine(site.useDemoData().configure(QString("<http><port>%1</port></http>").arg(httpPort)));
        Console console(site);
        SipClient client(site.sipPort());
        const SipRequest repeated("1001#17205550100");
        for (const SipRequest &request : {repeated, repeated, SipRequest("1001#+6834002")})
            client.ask(request);
        console.must("trace call trunk-group=1001 called=17205550100");
        const QJsonObject stats = console.must("show stats");
        QCOMPARE(compactJson(QJsonArray{stats["queries"], stats["results"]["no-route"], stats["customers"],
                                        stats["other-requests"]["retransmission"]}),
                 "[2,1,{'ASPEN':2},1]");
        const QString metrics = httpGet(httpPort, "/metrics").section("\r\n\r\n", 1);
        VERIFY_CONTAINS(metrics, "{customer=\"ASPEN\"} 2");
        QCOMPARE(runProgram("promtool", {"check", "metrics"}, metrics.toUtf8()).exitCode, 0);

        const auto health = [&] {
            return QString("%1 %2")
                .arg(client.ask(SipRequest("sip:x", "OPTIONS")).status())
                .arg(httpGet(httpPort, "/health").mid(9, 3));
        };
        console.must("drain");
        QCOMPARE(health(), "503 503");
        QCOMPARE(client.ask(SipRequest("1001#17205550100")).status(), 300);
        console.must("resume");
        QCOMPARE(health(), "200 200");
    }

    void aPastedInviteIsTraced()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        const QString pasted =
            QString(SipRequest("1#13034241234").with("Content-Length", "133").bytes()).trimmed().replace("\r\n", "\\n");
        const QJsonObject trace = console.must("trace invite message=\"" + pasted + '"');
        QCOMPARE(compactJson(trace["carriers"]), "['A','B']");
        QVERIFY(trace["messages"][1]["text"].toString().startsWith("SIP/2.0 300"));
        VERIFY_CONTAINS(console.refusal("trace invite message=hello"), "expected an INVITE");
    }

    void commandsAreLoggedAtTheManualsLevels()
    {
        const Site site;
        RunningEngine engine(site);
        Console console(site);
        for (const int level : {0, 1, 2}) {
            console.must(QString("change log level=%1").arg(level));
            console.must(QString("add tier id=W%1").arg(level));
            console.must(QString("show tier id=R%1").arg(level));
        }
        engine.stop();
        QStringList logged;
        for (const QString &line : engine.log().split('\n').filter(" tier "))
            logged << line.section(' ', 1, 1) + line.section(": ", 1, 1).right(3);
        QCOMPARE(logged.join(' '), "MGMT_WRITE=W1 MGMT_WRITE=W2 MGMT_READ=R2");
    }
};

SLCR_TEST(TestObservation)
#include "test_observation.moc"
