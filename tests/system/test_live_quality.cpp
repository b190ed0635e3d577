#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "tests/support/console.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QSqlDatabase>
#include <QSqlQuery>

using namespace slcr;
using namespace slcr::test;

class TestLiveQuality : public QObject
{
    Q_OBJECT

    static constexpr const char *asrOfFifty = "add lcr-rule id=Q strategy=*qos_threshold parameters=\"50;;;;;;;;;;;\"";
    static constexpr const char *failureOfA = "report call carrier=A called=3034241234 answered=n";

    static QString figures(Console &console, const QString &command = "show live-quality")
    {
        QStringList rows;
        for (const auto &row : console.must(command)["rows"].toArray()) {
            QStringList values;
            for (const char *key : {"carrier", "destination", "calls", "asr", "pdd", "acd", "tcd", "acc", "tcc"})
                values << row.toObject().value(key).toVariant().toString();
            rows << values.join(' ').trimmed();
        }
        return rows.join("; ");
    }

    static QJsonObject importFile(const Site &site, const QString &command, const QByteArray &text)
    {
        site.write("file.csv", text);
        const QStringList words = command.split(' ') << "file=" + site.path("file.csv");
        return QJsonDocument::fromJson(manage(site, QStringList("--json") + words).output.toUtf8()).object();
    }

    static QString openAlarms(Console &console) { return console.column("show alarms state=open", "code"); }

private Q_SLOTS:
    void aBadCarrierIsDroppedGetsItsTrickleAndComesBack()
    {
        Site site;
        const RunningEngine engine(site.configure("<quality><minSample>4</minSample><trickle>10</trickle></quality>"));
        Console console(site);
        SipClient client(site.sipPort());
        const QJsonValue revision = console.must(asrOfFifty).value("revision");
        const auto traced = [&] {
            return compactJson(console.must("trace call trunk-group=1 called=13034241234")["carriers"]);
        };
        for (int call = 0; call < 4; ++call) {
            QCOMPARE(traced(), "['A','B']");
            console.must(failureOfA);
        }
        QCOMPARE(traced(), "['B']");
        QMap<QString, int> answers;
        for (int call = 0; call < 1000; ++call)
            ++answers[client.route("1#13034241234")];
        QCOMPARE(answers.keys(), QStringList({"A,B", "B"}));
        QVERIFY2(answers["A,B"] > 40 && answers["A,B"] < 170, qPrintable(QString::number(answers["A,B"])));
        for (int call = 0; call < 4; ++call)
            console.must("report call carrier=A called=3034241234 duration=60");
        QCOMPARE(traced(), "['A','B']");
        QCOMPARE(client.route("1#13034241234"), "A,B");
        QCOMPARE(console.must("show revisions")["rows"][0].toObject().value("revision"), revision);
    }

    void callsAgeOutWithNoCommand()
    {
        Site site;
        const RunningEngine engine(
            site.configure("<quality><minSample>1</minSample><trickle>0</trickle><window>3</window></quality>"));
        Console console(site);
        SipClient client(site.sipPort());
        console.must(asrOfFifty);
        QElapsedTimer sinceFailure;
        sinceFailure.start();
        console.must(failureOfA);
        QString answer;
        QVERIFY(eventually([&] { return (answer = client.route("1#13034241234")) != u"B"; }));
        QCOMPARE(answer, "A,B");
        QVERIFY2(sinceFailure.hasExpired(2900), "A was not dropped for the whole window");
        QCOMPARE(figures(console), "");
    }

    void reportsArePricedCheckedAndShown()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        console.must("add exchange-rate id=EUR rate=2");
        QCOMPARE(importFile(site, "import rates carrier=A currency=EUR",
                            "prefix,rate,increment,connect fee\n44,0.06,60/6,0.01\n")["kept"],
                 1);
        const QString report = "report call carrier=A called=+442079460123 ";
        QCOMPARE(console.must(report + "duration=61 pdd=1 at=-10m")["cost"], 0.152);
        console.must(report + "status=200 duration=29 cost=0.048");
        console.must(report + "status=486 pdd=2");
        console.must(report + "duration=0");
        QCOMPARE(console.must(report + "answered=n at=-2h")["counted"], false);
        console.must("report call carrier=B called=3034241234 lrn=2145550000 answered=y");
        for (const auto &[arguments, error] : {std::pair{"", "give answered, duration or status"},
                                               {"answered=y status=486", "486 contradicts answered"},
                                               {"answered=n duration=5", "an unanswered call has none"},
                                               {"answered=n at=2999-01-01", "in the future"},
                                               {"answered=n lrn=1x", "lrn: \"1x\" is not a routing number"},
                                               {"duration=1 cost=1000001", "is not from 0 to 1000000"}})
            VERIFY_CONTAINS(console.refusal(report + arguments), error);
        VERIFY_CONTAINS(console.refusal("report call carrier=ZZ called=3034241234 answered=n"), "no carrier ZZ");

        const QString ofA = "A 4420 4 50 1.5 45 90 0.1 0.2";
        QCOMPARE(figures(console), ofA + "; B 1214 1 100");
        QCOMPARE(figures(console, "show live-quality destination=44"), ofA);
        QCOMPARE(figures(console, "show live-quality number=2145551234"), "B 1214 1 100");
        QCOMPARE(figures(console, "compare carriers number=+442079460123"), ofA);
        QCOMPARE(console.must("show quality-history number=44")["rows"][0].toObject().value("acd"), 61);
        QCOMPARE(console.must("clear live-quality carrier=B")["calls"], 1);
        QCOMPARE(figures(console), ofA);
    }

    void figuresAndImportsOutlastAKillAndANewShape()
    {
        Site site;
        const auto imported = [&](const QByteArray &rows, const QString &option = "dry-run=n") {
            const QJsonObject reply = importFile(site, "import cdrs " + option, "carrier,called,duration\n" + rows);
            return compactJson(QJsonArray{reply["read"], reply["kept"], reply["counted"], reply["duplicates"]});
        };
        const QByteArray first = "A,3034241234,0\nA,3034241234,0\nZ,3034241234,0\n";
        {
            RunningEngine engine(site);
            QCOMPARE(imported(first, "dry-run=y"), "[3,2,2,0]");
            QCOMPARE(imported(first), "[3,2,2,0]");
            Console(site).must("report call carrier=A called=3124241234 duration=30");
            engine.kill();
        }
        {
            const RunningEngine engine(site);
            Console console(site);
            QCOMPARE(figures(console), "A 1303 2 0; A 1312 1 100  30 30");
            QCOMPARE(imported(first + "A,3034241234,0\n"), "[4,3,1,2]");
        }
        site.configure("<quality><digits>0</digits><window>7200</window><minSample>4</minSample></quality>");
        for (int start = 0; start < 2; ++start) {
            const RunningEngine engine(site);
            Console console(site);
            QCOMPARE(figures(console), "A default 4 25  30 30");
            QCOMPARE(imported(first), "[3,2,0,2]");
            console.ask(asrOfFifty);
            QCOMPARE(compactJson(console.must("trace call trunk-group=1 called=13034241234")["carriers"]), "['B']");
        }
    }

    void aDamagedFileIsSetAsideAndALaterOneLeftAlone()
    {
        const Site site;
        QDir().mkpath(site.path("state"));
        site.write("state/quality.sqlite", QByteArray(5000, 'x'));
        {
            const RunningEngine engine(site);
            Console console(site);
            QCOMPARE(openAlarms(console), "06-105");
            QCOMPARE(QDir(site.path("state")).entryList({"quality.sqlite.damaged-*"}).size(), 1);
            console.must(failureOfA);
        }
        {
            QSqlDatabase file = QSqlDatabase::addDatabase("QSQLITE", "quality");
            file.setDatabaseName(site.path("state/quality.sqlite"));
            QVERIFY(file.open());
            QCOMPARE(file.exec("UPDATE buckets SET calls = 9 WHERE calls = 1").numRowsAffected(), 1);
            file.exec("UPDATE facts SET value = 2 WHERE name = 'format-version'");
        }
        QSqlDatabase::removeDatabase("quality");
        const QByteArray before = site.read("state/quality.sqlite");
        RunningEngine engine(site);
        Console(site).must(failureOfA);
        QVERIFY(engine.logs("has format version 2"));
        QCOMPARE(engine.stop(), 0);
        QCOMPARE(site.read("state/quality.sqlite"), before);
    }

    void aFullDiskLosesNothingOnceThereIsRoom()
    {
        NEEDS_SANDBOX();
        Site site;
        site.configure("<cdr><buffer>65536</buffer></cdr>");
        QVERIFY(QDir().mkpath(site.path("state")) && mountSmallDisk(site.path("state"), 800));
        const auto cleanUp = qScopeGuard([&] { unmount(site.path("state")); });
        {
            RunningEngine engine(site);
            Console console(site);
            for (int call = 0; call < 300; ++call)
                console.must(failureOfA);
            QCOMPARE(openAlarms(console), "06-105");
            QVERIFY(resizeSmallDisk(site.path("state"), 8000));
            QVERIFY(eventually([&] { return openAlarms(console).isEmpty(); }));
            engine.kill();
        }
        const RunningEngine engine(site);
        Console console(site);
        QCOMPARE(figures(console), "A 1303 300 0");
    }

    void aNetworkBusyFailsTheCarriersLastOffered()
    {
        using namespace std::chrono_literals;
        Site site;
        site.configure(
                "<useSua>true</useSua><useConversation>true</useConversation><sctp><udpPort>9900</udpPort></sctp>"
                "<gateway><primary><host>127.0.0.1</host><opc>1-2-3</opc><ssn>248</ssn><udpPort>9901</udpPort>"
                "</primary></gateway>")
            .addTiers(tierXml("T", "1", "214", "A,B,C,D,E,F,G"));
        const SimulatedSwitch office{
            {"test", "127.0.0.1", 14001, true, Adaptation::Sua, Ss7Variant::Ansi, 0x010203, 248}};
        GatewaySimulator gateway(9901, office.link);
        const RunningEngine engine(site);
        Console console(site);
        QVERIFY(eventually([&] { return console.column("show gateways", "state") == u"active"; }));
        const auto tell = [&](const tcap::Message &message) {
            gateway.send(office.addressed(message));
            return tcap::decode(gateway.receive(backstop).value_or(Unitdata()).data).message;
        };
        const auto failed = [&] { return console.column("show live-quality destination=1214", "carrier"); };
        const tcap::Message second = tell(SimulatedSwitch::networkBusy(tell(office.query({"2145550100", "", 1}, 1))));
        QVERIFY(eventually([&] { return failed() == u"A B C"; }));
        tell(SimulatedSwitch::networkBusy(second));
        QVERIFY(eventually([&] { return failed() == u"A B C D E F"; }));
        QCOMPARE(figures(console, "show live-quality carrier=A"), "A 1214 1 0");
    }
};

SLCR_TEST(TestLiveQuality)
#include "test_live_quality.moc"
