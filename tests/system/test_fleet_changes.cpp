#include "tests/system/fleet_site.h"

#include <QDir>

using namespace slcr::test;

class TestFleetChanges : public FleetTest
{
    Q_OBJECT

    static void upload(const Node &node, const QString &command, const QByteArray &file)
    {
        node.site.write("upload", file);
        const Finished run = manage(node.site, command.split(' ') << "file=" + node.site.path("upload"));
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
    }

private Q_SLOTS:
    void everyKindOfChangeReachesEveryEngine()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two");
        one.site.addAreas({"303555 CO"}).configure("<defaultTrunkGroup>1</defaultTrunkGroup>");
        one.start();
        QCOMPARE(routeOn(two.start(), "3035550100"), "A,B");

        must(two, "add tier id=LCR carriers=D,E");
        must(one, "add trunk-group id=2 tier=LCR perform-lnp-query=Y");
        upload(two, "import rates carrier=D", "prefix,rate\n1303,0.02\n44,0.1\n");
        upload(one, "import rates carrier=E", "prefix,rate\n1303,0.03\n44,0.1\n");
        upload(one, "import rates carrier=E", "prefix,rate\n1303,0.01\n44,0.1\n");
        upload(two, "import ported-numbers columns=number,lrn", "2145550100,3035550000\n");
        upload(two, "load script id=S", "function query(call) call:add_header('X-Script', 'ran') end");
        must(one, "change trunk-group id=2 script=S");
        must(two, "add user id=noc role=viewer password=long-enough");
        Node three(uri, "three");
        three.start();
        for (const Node *node : {&one, &two, &three}) {
            QVERIFY(follows(*node, two));
            const SipReply reply = SipClient(node->site.sipPort()).ask(SipRequest("2#2145550100"));
            QCOMPARE(reply.carriers() + reply.header("X-Script"), "E,Dran");
            Console(node->site, Console::SignIn::None).must("login user=noc password=long-enough");
            QCOMPARE(must(*node, "show history"), must(one, "show history"));
        }
        // The third has never had the deck that this brings back.
        must(three, "undo revision=6");
        QVERIFY(follows(one, three));
        QCOMPARE(routeOn(one, "2#2145550100"), "D,E");
    }

    void conflictingChangesEndInOneOrderOrAreRefused()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two");
        Console first(one.start().site);
        Console second(two.start().site);
        int made = 0;
        for (int round = 0; round < 100; ++round) {
            first.send(QString("change carrier id=A name=one%1").arg(round));
            second.send(QString("change carrier id=A name=two%1").arg(round));
            for (const QJsonObject &reply : {first.read(), second.read()}) {
                QVERIFY2(reply["ok"].toBool() || reply["stale"].toBool(), qPrintable(compactJson(reply)));
                made += reply["ok"].toBool() ? 1 : 0;
            }
        }
        QVERIFY(made >= 100 && follows(one, two));
        QCOMPARE(revisionOf(one), made + 1);
        QCOMPARE(first.must("show history"), second.must("show history"));

        first.must("begin");
        first.must("change trunk-group id=1 skips=L");
        second.must("delete carrier id=L");
        VERIFY_CONTAINS(first.refusal("commit"), "there is no carrier L");
    }

    void reloadedAndSavedFilesAreOneRevisionForAll()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node two(uri, "two", Node::Files::Own);
        Node three(uri, "three");
        one.start();
        must(two.start(), "add route-code tier=T country=1 code=214 list=E");
        three.start();
        one.site.addTiers(tierXml("T", "1", "720", "F"));
        must(one, "reload");
        QVERIFY(follows(three, one));
        QCOMPARE(routeOn(three, "1#7205550100") + routeOn(three, "1#2145550100"), "FE");

        VERIFY_CONTAINS(compactJson(must(two, "reload")["warnings"]), "the fleet has other files");
        const QByteArray unedited = two.site.read("tgcar.xml");
        two.site.define("<carrier id='NEW'/>");
        VERIFY_CONTAINS(Console(two.site).refusal("reload"), "edited from an older version");
        VERIFY_CONTAINS(Console(two.site).refusal("save"), "reload first");
        two.site.write("tgcar.xml", unedited);

        must(three, "save");
        VERIFY_CONTAINS(three.site.read("tiers/routes.xml"), "214");
        QVERIFY(follows(one, three));
        QCOMPARE(must(one, "show engine")["unsaved-changes"], 0);
        must(two, "save");
        QCOMPARE(two.site.read("tiers/routes.xml"), three.site.read("tiers/routes.xml"));

        must(one, "change carrier id=A host=journal.example");
        two.site.write("tgcar.xml", two.site.read("tgcar.xml").replace("a.example", "file.example"));
        QCOMPARE(must(two, "reload")["conflicts"], 1);
        QVERIFY(follows(one, two) && hasOpenAlarm(one, "00-103"));
        must(three, "dismiss conflicts");
        QVERIFY(follows(one, three) && !hasOpenAlarm(one, "00-103"));
        for (Node *node : {&one, &two, &three})
            QCOMPARE(routeOn(node->start()) + routeOn(*node, "1#7205550100") + routeOn(*node, "1#2145550100"),
                     "FILE,BFE");
    }

    void ownDataIsNeverMergedOrWiped()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        Node other(uri, "other", Node::Files::Own);
        Node bare(uri, "bare");
        VERIFY_CONTAINS(bare.runEngine("").errors, "the fleet's database is empty");
        QCOMPARE(bare.runEngine("--check").exitCode, 0);
        one.start();
        other.site.addTiers(tierXml("T", "1", "720", "F"));
        VERIFY_CONTAINS(other.runEngine("").errors, "tierDir/routes.xml differs from the fleet's");
        QCOMPARE(other.runEngine("--take-fleet-data").exitCode, 0);
        QCOMPARE(routeOn(other.start(), "1#7205550100"), "503");
        VERIFY_CONTAINS(other.site.read("tiers/routes.xml"), "720");
        VERIFY_CONTAINS(Node(uri, "one").runEngine("").errors, "an engine named one is running");
        VERIFY_CONTAINS(Node("postgresql://x:secret@[", "x").runEngine("").errors, "<database> is not valid");
    }

    void aJournalMovesInWithItsHistoryAndOutAgain()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        const QByteArray inFleet = one.site.read("config.xml");
        const QByteArray alone = QString(inFleet).remove(QRegularExpression("<fleet>.*</fleet>")).toUtf8();
        one.site.write("config.xml", alone);
        must(one.start(), "change route-code tier=T country=1 code=303 list=C");
        must(one, "save");
        must(one, "change route-code tier=T country=1 code=303 list=D");
        const QJsonValue history = must(one, "show history")["rows"];
        one.engine.reset();
        one.site.write("config.xml", inFleet);
        QCOMPARE(one.runEngine("--move-to-fleet").exitCode, 0);
        VERIFY_CONTAINS(one.runEngine("--move-to-fleet").errors, "has data already");

        Node two(uri, "two");
        QCOMPARE(must(two.start(), "show history")["rows"], history);
        QCOMPARE(must(two, "show engine")["unsaved-changes"], 1);
        must(two, "undo revision=2");
        QCOMPARE(routeOn(one.start()), "C");

        one.site.write("config.xml", alone);
        must(one.start(), "disable carrier id=C");
        one.engine.reset();
        one.site.write("config.xml", inFleet);
        VERIFY_CONTAINS(one.runEngine("").errors, "changes of its own");
        QCOMPARE(one.runEngine("--take-fleet-data").exitCode, 0);
        QCOMPARE(QDir(one.site.path("state")).entryList({"journal.sqlite.before-fleet-*"}).size(), 1);
        QCOMPARE(routeOn(one.start()), "C");
    }

    void aNewEngineStartsFromTheCheckpoint()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own, "<checkpointChanges>200</checkpointChanges>");
        Console console(one.start().site);
        console.must("begin");
        console.must("add quality carrier=A prefix=1 quality=50");
        console.must("add tier id=NEW");
        for (int code = 500; code < 700; ++code)
            console.must(QString("add route-code tier=NEW country=1 code=%1 list=F").arg(code));
        console.must("commit");
        QVERIFY(eventually([&] { return sql("SELECT count(*) FROM slcr.facts WHERE name = 'checkpoint'") == u"1"; }));
        console.must("change trunk-group id=1 tier=NEW");
        // A start that read these would fail.
        sql("UPDATE slcr.changes SET after = 'gone' WHERE revision = 2");

        Node two(uri, "two");
        QCOMPARE(must(two.start(), "show engine")["checkpoint"], 2);
        QCOMPARE(routeOn(two, "1#6995550100"), "F");
        QCOMPARE(must(two, "show engine")["records"], console.must("show engine")["records"]);
        QCOMPARE(must(two, "show engine")["unsaved-changes"], 203);
        // The operator's files lack what the checkpoint has, and a reload must not lose it.
        one.site.define("<carrier id='Z'/>");
        console.must("reload");
        QVERIFY(follows(two, one));
        QCOMPARE(routeOn(two, "1#6995550100") + routeOn(two.start(), "1#6995550100"), "FF");
    }

    void aDamagedChunkIsNotUsed()
    {
        const QString uri = newFleet();
        Node one(uri, "one", Node::Files::Own);
        one.start();
        sql("UPDATE slcr.chunks SET bytes = bytes || 'x'");
        VERIFY_CONTAINS(Node(uri, "two").runEngine("").errors, "is damaged");
    }
};

SLCR_TEST(TestFleetChanges)
#include "test_fleet_changes.moc"
