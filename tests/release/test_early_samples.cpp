#include "tests/system/fleet_site.h"

#include <QDir>

using namespace slcr::test;

/// What engines stored before the first release was pinned.
class TestEarlySamples : public QObject
{
    Q_OBJECT

    static void restoreState(const Site &site, const QString &sample)
    {
        const QDir stored(sourcePath("tests/release/early/" + sample));
        for (const QString &name : stored.entryList(QDir::Files))
            site.write((name.endsWith(".sqlite") ? "state/" : "state/bulk/") + name, site.read(stored.filePath(name)));
    }

private Q_SLOTS:
    void opensADeckOfFormatOne()
    {
        const Site site;
        restoreState(site, "decks-1");
        const RunningEngine engine(site);
        QCOMPARE(compactJson(Console(site).must("show rates carrier=A")["rows"]),
                 "[{'connect-fee':0.01,'currency':'USD','effective':'2026-01-05T00:00:00Z','increment':'30/"
                 "6','indeterminate':500,"
                 "'intrastate':500,'local':500,'name':'Denver','prefix':'1303','rate':0.002},"
                 "{'blocked':true,'effective':'2026-01-05T00:00:00Z','name':'Premium','prefix':'1900'}]");
    }

    void opensPortedNumbersOfFormatOne()
    {
        const Site site;
        restoreState(site, "ported-1");
        const RunningEngine engine(site);
        Console console(site);
        QCOMPARE(console.column("show ported-number limit=2", "lrn"), "+17205550000 +12145550000");
        QCOMPARE(console.column("show ported-number offset=100", "number"), "+13035550300");
        console.must("add carrier id=NEW");
        console.must("save");
        const QJsonArray revisions = console.must("show revisions")["rows"].toArray();
        QCOMPARE(revisions.last()["journal-only"], true);
        QCOMPARE(revisions.first()["journal-only"], false);
    }

    void joinsAFleetDatabaseOfFormatOne()
    {
        Postgres server;
        const QString database = server.addDatabase();
        server.ask(database, "\\i '" + sourcePath("tests/release/early/fleet-1.sql") + '\'');
        Node node("postgresql://slcr@" + server.hostAndPort() + '/' + database, "second", Node::Files::None,
                  "<cdrDays>0</cdrDays>");
        Console console(node.start().site);
        QCOMPARE(console.column("show cdrs to=2026-12-20T00:00Z call-id=stored", "called"), "3035550100");
        QCOMPARE(routeOn(node) + routeOn(node, "1#+442079460123"), "AB");
        QCOMPARE(console.must("add carrier id=C")["revision"], 5);
    }

    void opensAJournalOfFormatOne()
    {
        const Site site;
        site.write("state/journal.sqlite", site.read(sourcePath("tests/release/early/version-1.sqlite")));
        const RunningEngine engine(site);
        Console console(site, Console::SignIn::None);
        console.must("login user=noc password=long-enough");
        QCOMPARE(console.must("show conflicts")["total"], 0);
        QCOMPARE(SipClient(site.sipPort()).ask(SipRequest("7#13034241234")).header("Contact"),
                 "<sip:+13034241234@x.example;dtg=9>;q=0.99");
        QCOMPARE(console.column("show history revision=1", "table"),
                 "quality route-code trunk-group customer tier carrier");
        console.must("undo revision=3");
        QCOMPARE(console.column("show carrier id=L", "host"), "l.example");
    }

    void refusesAJournalOfALaterVersion()
    {
        const Site site;
        const QByteArray later =
            site.read(sourcePath("tests/release/early/version-1.sqlite")).replace("format-version1", "format-version9");
        site.write("state/journal.sqlite", later);
        const Finished run = runProgram(programPath("slcr"), {"-c", site.configurationFile()});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "has format version 9");
        QVERIFY(site.read("state/journal.sqlite") == later);
    }
};

SLCR_TEST(TestEarlySamples)
#include "test_early_samples.moc"
