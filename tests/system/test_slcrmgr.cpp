#include "console/cli/runner.h"
#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringEncoder>

using namespace slcr;
using namespace slcr::test;

class TestSlcrmgr : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void transcript()
    {
        const Site site;
        const RunningEngine engine(site);
        QString printed;
        QTextStream stream(&printed);
        Printer printer(OutputFormat::Text, stream, stream);
        Connection connection([&] { return Target::fromConfiguration(site.configurationFile()); });
        Runner runner(connection, printer);
        const QString text = QString(site.read(sourcePath("tests/system/transcripts/provisioning.txt")))
                                 .remove(QRegularExpression("(?m)^(#.*)?\n"));
        const QStringList exchanges = ('\n' + text).split("\n> ", Qt::SkipEmptyParts);
        QVERIFY(exchanges.size() > 40);
        for (const QString &exchange : exchanges) {
            printed.clear();
            runner.run(exchange.section('\n', 0, 0));
            printed.replace(QRegularExpression("token:\\S+"), "token:root");
            QVERIFY2(printed.trimmed() == exchange.section('\n', 1).trimmed(),
                     qPrintable(exchange + "\nbut got:\n" + printed));
        }
    }

    void exitCodesAndJson()
    {
        const Site site;
        RunningEngine engine(site);
        const auto json = [&](const QString &command) {
            const Finished run = manage(site, QStringList("--json") + command.split(' '));
            return QString::number(run.exitCode) + ' ' + QString(run.output).replace('"', '\'');
        };
        QCOMPARE(json("show tier"), "0 {'ok':true,'revision':0,'rows':[{'id':'T'}],'total':1}\n");
        QCOMPARE(json("delete tier id=X"),
                 "1 {'error':'there is no tier X; the nearest is T','field':'id','ok':false}\n");
        QVERIFY(json("show").startsWith("2 {'error':'show needs one of"));
        QVERIFY(json("--bogus").startsWith("2 {'error':"));
        const QJsonObject trace =
            QJsonDocument::fromJson(
                manage(site, {"--json", "trace call trunk-group=1 called=3034241234 at=2027-01-05T09:00:00Z"})
                    .output.toUtf8())
                .object();
        QCOMPARE(compactJson(QJsonArray{trace["jurisdiction"], trace["tier"], trace["country"], trace["code"],
                                        trace["carriers"], trace["skipped"]}),
                 "['inter-area','T','1','303',['A','B'],[]]");
        QCOMPARE(json("shutdown"), "0 {'ok':true}\n");
        QCOMPARE(engine.waitForExit(), 0);
        VERIFY_CONTAINS(engine.log(), "05-001 warning: SLCR Exiting on Management Command: shutdown by token:");
        QVERIFY(json("show tier").startsWith("3 {'error':'cannot connect to 127.0.0.1"));
        QCOMPARE(manage(site, {"help"}).exitCode, 0);
    }

    void csvHasEveryRowAsText()
    {
        Site site;
        QString many;
        for (int i = 0; i < 2500; ++i)
            many += QString("<customer id='C%1'><name>=1+%1</name></customer>").arg(i);
        const RunningEngine engine(site.define(many));
        const QStringList lines = manage(site, {"--csv", "show", "customer"}).output.split("\r\n", Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2501);
        QCOMPARE(
            lines.first(2),
            QStringList(
                {"id,name,min-quality,skips,response-type,redirect-code,sell-deck,min-margin,script,script-parameter",
                 "C0,'=1+0,,,,,,,,"}));
    }

    void aBatchIsAllOrNone()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        const QByteArray lines = "# a new carrier\nadd carrier id=X host=x.example\n\nchange route-code tier=T "
                                 "country=1 code=303 list=X\nsave\n";
        site.write("bad.txt", lines + "add trunk-group id=2 tier=NONE\n");
        const Finished bad = manage(site, {"-f", site.path("bad.txt")});
        QCOMPARE(bad.exitCode, 1);
        VERIFY_CONTAINS(bad.errors, "bad.txt, line 6: tier: there is no tier NONE");
        QCOMPARE(manage(site, {}, "begin\nadd tier id=U\n").exitCode, 1);
        QCOMPARE(manage(site, {"-f", site.path("none.txt")}).exitCode, 2);
        QCOMPARE(console.must("show engine")["revision"], 0);

        const QByteArray fromWindows =
            QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(QString(lines).replace("\n", "\r\n"));
        QCOMPARE(manage(site, {}, fromWindows).exitCode, 0);
        QCOMPARE(console.column("show revisions", "changes"), "2");
        VERIFY_CONTAINS(site.read("tiers/routes.xml"), "<list>X</list>");

        QCOMPARE(manage(site, {"--no-transaction"}, "add tier id=U\nadd tier id=U\nadd tier id=V\n").exitCode, 1);
        QCOMPARE(console.column("show tier", "id"), "T U");
    }

    void aBatchCanPreviewAndAbort()
    {
        const Site site;
        const RunningEngine engine(site);
        const Finished run = manage(site, {}, "disable carrier id=A\nreplay cdrs\nabort\n");
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.output, "changed-first-carrier  0");
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "A,B");
    }

    void watchEndsAfterItsCount()
    {
        const Site site;
        const RunningEngine engine(site);
        QProcess watch;
        watch.start(programPath("slcrmgr"), {"-c", site.configurationFile(), "watch", "calls", "number=44", "count=1"});
        SipClient client(site.sipPort());
        QVERIFY(eventually([&] {
            return client.route("1#13034241234") == "A,B" && client.route("1#442079460123") == "C" &&
                   watch.state() == QProcess::NotRunning;
        }));
        QCOMPARE(watch.exitCode(), 0);
        const QString output = watch.readAllStandardOutput();
        QCOMPARE(output.count("The carriers to try are"), 1);
        VERIFY_CONTAINS(output, "Tier T, country 44, code default lists C");
    }

    void aTildeIsHomeForADownload()
    {
        const Site site;
        const RunningEngine engine(site);
        qputenv("HOME", site.path().toUtf8());
        manage(site, {"export", "tier", "id=T", "file=~/out.csv"});
        QVERIFY(site.read("out.csv").startsWith("prefix,"));
    }

    void theShellCompletesAndRemembers()
    {
        const Site site;
        const RunningEngine engine(site);
        qputenv("HOME", site.path().toUtf8());
        QProcess terminal;
        terminal.start("script", {"-qec", programPath("slcrmgr") + " -c " + site.configurationFile(), "/dev/null"});
        QString screen;
        const auto typeAndSee = [&](const QByteArray &keys, const QString &expected) {
            screen.clear();
            terminal.write(keys);
            return eventually([&] {
                return (screen += terminal.readAll()).contains(QRegularExpression(expected + "[^$]*slcr.*> $"));
            });
        };
        QVERIFY2(typeAndSee("", "Type help"), qPrintable(screen));
        QVERIFY2(typeAndSee("sho\ttru\tid=\t\n", "NUMBER-FORMAT"), qPrintable(screen));
        QVERIFY2(typeAndSee("\x10\n", "NUMBER-FORMAT"), qPrintable(screen)); // Ctrl-P
        QVERIFY2(typeAndSee("add user id=u role=viewer password=long-enough\n", "revision 1"), qPrintable(screen));
        site.write("decks/alpha.csv", "Prefix,Rate\n44,0.1\n");
        QVERIFY2(typeAndSee("import rates carrier=A file=~/de\tal\t\n",
                            "read +1\\s+kept +1\\s+refused +0[^$]*Done: revision 2"),
                 qPrintable(screen));
        QVERIFY2(typeAndSee("import rates carrier=NEW file=~/decks/alpha.csv\n", "add and commit the carrier"),
                 qPrintable(screen));
        QVERIFY2(typeAndSee("begin\n", "revision"), qPrintable(screen));
        QVERIFY2(typeAndSee("quit\n", "A transaction is open"), qPrintable(screen));
        terminal.write("quit\n");
        QVERIFY(terminal.waitForFinished(backstopMilliseconds));
        QCOMPARE(terminal.exitCode(), 0);
        VERIFY_CONTAINS(site.read(".slcrmgr_history").replace("\\040", " "), "show trunk-group id=1");
        QVERIFY(!site.read(".slcrmgr_history").contains("long-enough"));
    }

    void needsNoGuiLibrary()
    {
        for (const char *program : {"slcr", "slcrmgr"}) {
            const QString libraries = runProgram("ldd", {programPath(program)}).output;
            QVERIFY(libraries.contains("libQt6Core") && !libraries.contains("libQt6Gui"));
        }
    }
};

SLCR_TEST(TestSlcrmgr)
#include "test_slcrmgr.moc"
