#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QDir>
#include <QJsonDocument>
#include <QRandomGenerator>

#include <thread>

using namespace slcr::test;

/// A running engine whose trunk group 2 uses tier LCR, over the decks of A, B and C.
struct DeckSite {
    explicit DeckSite(const QString &settings = {})
        : engine(site.configure(settings).addAreas({"303424 CO", "303555 CO", "214698 TX"}))
    {
        console.must("add tier id=LCR carriers=A,B,C");
        console.must("add trunk-group id=2 tier=LCR");
    }

    QJsonObject run(const QString &command) const
    {
        return QJsonDocument::fromJson(manage(site, {"--json", command}).output.toUtf8()).object();
    }

    QJsonObject import(const QString &arguments, const QByteArray &file) const
    {
        site.write("deck.csv", file);
        return run("import rates file=" + site.path("deck.csv") + ' ' + arguments);
    }

    /// "A=0.01 B=0.02", then any skipped carriers; or the result.
    QString offers(const QString &called, const QString &more = {})
    {
        const QJsonObject trace =
            console.must((more.contains("trunk-group") ? "trace call called=" : "trace call trunk-group=2 called=") +
                         called + ' ' + more);
        QStringList words;
        for (qsizetype i = 0; i < trace["carriers"].toArray().size(); ++i)
            words << trace["carriers"][i].toString() + '=' + compactJson(trace["costs"][i]);
        for (const auto &skipped : trace["skipped"].toArray())
            words << skipped[u"carrier"].toString() + ':' + skipped[u"reason"].toString();
        return words.isEmpty() ? trace["result"].toString() : words.join(' ');
    }

    Site site;
    RunningEngine engine;
    Console console{site};
};

class TestCostRouting : public QObject
{
    Q_OBJECT

    static void importExample(const DeckSite &lcr)
    {
        lcr.import("carrier=A", "name,prefix,rate\nUK mobile,447,0.0955\nUK mobile O2,44778,0.0079\n");
        lcr.import("carrier=B", "name,prefix,rate\nUK,44,0.02\n");
    }

private Q_SLOTS:
    void eachCarriersOwnLongestPrefixCheapestFirst()
    {
        DeckSite lcr;
        importExample(lcr);
        QCOMPARE(lcr.offers("447783855111"), "A=0.0079 B=0.02");
        QCOMPARE(lcr.offers("447900000000"), "B=0.02 A=0.0955");
        QCOMPARE(SipClient(lcr.site.sipPort()).route("2#447900000000"), "B,A");
        QCOMPARE(lcr.offers("33123456789"), "no-route");
        QVERIFY(eventually([&] { return lcr.console.must("show engine")["merged-decks"] == 2; }));
        QCOMPARE(lcr.offers("447783855111"), "A=0.0079 B=0.02");

        lcr.import("carrier=C", "prefix,rate\n4479,0.02\n");
        QCOMPARE(lcr.offers("447900000000"), "B=0.02 C=0.02 A=0.0955");
        lcr.console.must("change tier id=LCR carriers=C,B,A inherit-tier=T");
        QCOMPARE(lcr.offers("447900000000"), "C=0.02 B=0.02 A=0.0955");
        QCOMPARE(lcr.offers("13034241234"), "A=null B=null");
        lcr.console.must("add route-code tier=LCR country=44 code=79 list=D");
        QCOMPARE(lcr.offers("447900000000"), "D=null");
        QCOMPARE(lcr.offers("447783855111"), "A=0.0079 B=0.02");
    }

    void pricesAtTheCallsJurisdiction()
    {
        DeckSite lcr;
        lcr.import("carrier=A", "prefix,interstate,intrastate,indeterminate\n1303424,0.001,0.009,0.005\n");
        lcr.import("carrier=B", "prefix,interstate,intrastate\n1303424,0.002,0.004\n");
        QCOMPARE(lcr.offers("13034241234", "calling=12146987300"), "A=0.001 B=0.002");
        QCOMPARE(lcr.offers("13034241234", "calling=13035550100"), "B=0.004 A=0.009");
        QCOMPARE(lcr.offers("13034241234"), "B=0.004 A=0.005");
        QCOMPARE(lcr.offers("12146980000", "calling=13035550100 lrn=3034240000"), "A=0.001 B=0.002");
    }

    void blockedRowsFeesAndCurrencies()
    {
        DeckSite lcr;
        lcr.import("carrier=A", "prefix,rate,connect fee,blocked\n44,0.01,0.05,N\n449,0.01,0,Y\n");
        VERIFY_CONTAINS(lcr.import("carrier=B currency=EUR", "prefix,rate\n44,0.02\n")["error"].toString(),
                        "add exchange-rate id=EUR");
        lcr.console.must("add exchange-rate id=eur rate=1.25");
        lcr.import("carrier=B currency=EUR", "prefix,rate\n44,0.02\n");
        QCOMPARE(lcr.offers("442079460123"), "B=0.025 A=0.06");
        QCOMPARE(lcr.offers("449079460123"), "B=0.025 A:blocked-rate");
        lcr.console.must("change tier id=LCR call-length=600");
        QCOMPARE(lcr.offers("442079460123"), "A=0.015 B=0.025");
        lcr.console.must("delete exchange-rate id=EUR");
        QCOMPARE(lcr.offers("442079460123"), "A=0.015 B:no-exchange-rate");
    }

    void aRateTakesEffectByItself()
    {
        DeckSite lcr;
        importExample(lcr);
        lcr.import("carrier=B effective=2091-01-05T09:00:00Z", "prefix,rate\n44,0.001\n");
        QCOMPARE(lcr.offers("447783855111", "at=2091-01-05T08:59:59.999999Z"), "A=0.0079 B=0.02");
        QCOMPARE(lcr.offers("447783855111", "at=2091-01-05T09:00:00Z"), "B=0.001 A=0.0079");
        const QJsonObject compared = lcr.console.must("compare carriers number=+447783")["rows"][1].toObject();
        QCOMPARE(compactJson(QJsonArray{compared["carrier"], compared["cost"], compared["next-rate"],
                                        compared["next-effective"]}),
                 "['B',0.02,0.001,'2091-01-05T09:00:00Z']");

        const QString soon = QDateTime::currentDateTimeUtc().addSecs(1).toString(Qt::ISODateWithMs);
        lcr.import("carrier=C effective=" + soon, "prefix,rate\n44,0.0001\n");
        SipClient client(lcr.site.sipPort());
        QVERIFY(eventually([&] { return client.route("2#447783855111") == "C,A,B"; }));
    }

    void dropsCarriersThatWouldLoseMoney()
    {
        DeckSite lcr("<skipOutCarrier>B</skipOutCarrier>");
        importExample(lcr);
        lcr.console.must("add customer id=ACME");
        lcr.console.must("change trunk-group id=2 customer=ACME");
        QCOMPARE(lcr.import("customer=ACME", "prefix,rate,blocked\n447,0.025,N\n4470,1,Y\n")["deck"], "ACME.sell");
        QCOMPARE(lcr.offers("447900000000"), "B=0.02 A:margin");
        lcr.console.must("change customer id=ACME min-margin=20%");
        QCOMPARE(lcr.offers("447900000000"), "B=0.02 A:margin");
        lcr.console.must("change customer id=ACME min-margin=0.0050001");
        QCOMPARE(lcr.offers("447900000000"), "B:margin A:margin");
        QCOMPARE(lcr.offers("442079460123"), "B=0.02");
        QCOMPARE(SipClient(lcr.site.sipPort()).route("2#447000000000"), "403");
        QVERIFY(eventually([&] { return lcr.console.column("show cdrs result=blocked", "called") == "447000000000"; }));

        lcr.console.must("change trunk-group id=1 customer=ACME");
        lcr.console.must("add route-code tier=T country=44 code=79 list=A,D,0.03,E,0.01,F");
        QCOMPARE(lcr.offers("447900000000", "trunk-group=1"), "E=0.01 F=null A:margin D:margin");
        VERIFY_CONTAINS(lcr.console.refusal("delete deck id=ACME.sell"), "in use by customer ACME");
    }

    void anImportIsOneRevisionThatCanBeTriedAndUndone()
    {
        DeckSite lcr;
        importExample(lcr);
        SipClient(lcr.site.sipPort()).route("2#447783855111");
        QVERIFY(eventually([&] { return lcr.site.cdrs().size() == 1; }));
        const QByteArray next = "prefix,rate\n44778,0.03\n447,0.09\n33,0.01\n34,lots\n";
        const QJsonObject tried = lcr.import("carrier=A dry-run=y examples=5 replay=-1h", next);
        QCOMPARE(compactJson(QJsonArray{tried["read"], tried["kept"], tried["refused"], tried["rows"][0]["line"]}),
                 "[4,3,1,5]");
        QCOMPARE(compactJson(QJsonArray{tried["rises"], tried["falls"], tried["appears"], tried["vanishes"]}),
                 "[1,1,1,0]");
        QCOMPARE(tried["changes"][0]["before"], 0.0079);
        QCOMPARE(tried["effect"]["changed-first-carrier"], 1);
        QCOMPARE(tried["effect"]["cost-change"].toDouble(), 0.0121);
        QCOMPARE(lcr.offers("447783855111"), "A=0.0079 B=0.02");

        const QJsonObject done = lcr.import("carrier=A mode=replace", "prefix,rate\n447,0.01\n");
        QCOMPARE(compactJson(QJsonArray{done["revision"], done["vanishes"]}), "[5,1]");
        QCOMPARE(lcr.offers("447783855111"), "A=0.01 B=0.02");
        QCOMPARE(lcr.import("carrier=A", "prefix,rate\n447,0.01\n")["changed"], 0);
        lcr.console.must("undo");
        QCOMPARE(lcr.offers("447783855111"), "A=0.0079 B=0.02");
        QCOMPARE(lcr.console.column("show rates carrier=A search=o2", "prefix"), "44778");
        QCOMPARE(lcr.console.column("find prefixes name=mobile", "prefix"), "447 44778");
        VERIFY_CONTAINS(lcr.import("carrier=Z", next)["error"].toString(), "there is no carrier Z");
        VERIFY_CONTAINS(lcr.run("import rates carrier=A file=/no/such.csv")["error"].toString(),
                        "cannot read /no/such.csv");
        VERIFY_CONTAINS(lcr.console.refusal("delete carrier id=B"), "deck B");
    }

    void anImportInABatchGoesWithItsTransaction()
    {
        DeckSite lcr;
        lcr.site.write("m.csv", "prefix,rate\n44,0.5\n");
        const QByteArray batch =
            "add carrier id=M host=m.example\nimport rates carrier=M file=" + lcr.site.path("m.csv").toUtf8() +
            "\nchange tier id=LCR carriers=M\n";
        QCOMPARE(manage(lcr.site, {}, batch + "delete carrier id=Z\n").exitCode, 1);
        QCOMPARE(lcr.console.column("show decks", "id"), "");
        QCOMPARE(manage(lcr.site, {}, batch).exitCode, 0);
        QCOMPARE(lcr.offers("442079460123"), "M=0.5");
        lcr.console.must("change tier id=LCR carriers=");
        QCOMPARE(lcr.console.must("delete carrier id=M cascade=y")["changed"], 2);
    }

    void theEngineReadsOnlyWhatAConsoleSent()
    {
        DeckSite lcr;
        lcr.site.write("deck.csv", "prefix,rate\n44,0.5\n");
        VERIFY_CONTAINS(lcr.console.refusal("import rates carrier=A file=" + lcr.site.path("deck.csv")),
                        "has not been sent");
        QVERIFY(lcr.console.ask("upload name=a.csv size=12\nprefix,rate")["ok"].toBool());
        QVERIFY(lcr.console.ask("upload name=a.csv offset=12 size=7\n44,0.5")["ok"].toBool());
        QVERIFY(lcr.console.ask("; upload name=b.csv size=9\nshutdown")["ok"].toBool());
        QCOMPARE(lcr.console.must("import rates carrier=A file=a.csv")["kept"], 1);
        VERIFY_CONTAINS(lcr.console.refusal("upload name=a.csv offset=3 size=9\nshutdown"), "offset");
        QCOMPARE(lcr.offers("442079460123"), "A=0.5");
    }

    void decksOutliveACrashASaveAndAReload()
    {
        DeckSite lcr;
        for (int round = 1; round <= 14; ++round)
            lcr.import("carrier=C", "prefix,rate\n33,0.0" + QByteArray::number(round + 10) + '\n');
        QCOMPARE(QDir(lcr.site.path("state/bulk")).entryList(QDir::Files).size(), 11);
        importExample(lcr);
        lcr.console.must("save");
        lcr.console.must("reload");
        QCOMPARE(lcr.offers("447900000000"), "B=0.02 A=0.0955");
        const QString fileOfA = "state/bulk/" + lcr.console.column("show deck id=A", "file");
        lcr.engine.kill();
        {
            const RunningEngine again(lcr.site);
            QCOMPARE(SipClient(lcr.site.sipPort()).route("2#447900000000"), "B,A");
        }
        lcr.site.write(fileOfA, lcr.site.read(fileOfA).replace("O2", "02"));
        const RunningEngine damaged(lcr.site);
        QCOMPARE(SipClient(lcr.site.sipPort()).route("2#447900000000"), "B");
        VERIFY_CONTAINS(Console(lcr.site).column("show conflicts", "reason"), "is damaged");
    }

    void anExportedTierRoutesAsItsSourceDoes()
    {
        DeckSite lcr;
        lcr.console.must("add route-code tier=LCR country=44 code=1 list=D,0.5");
        QRandomGenerator random(5);
        const auto digits = [&](int count) {
            QByteArray text;
            while (text.size() < count)
                text += "1349"[random.bounded(4)];
            return text;
        };
        for (const char *carrier : {"A", "B", "C"}) {
            QMap<QByteArray, QByteArray> rows;
            for (int row = 0; row < 150; ++row)
                rows[digits(random.bounded(1, 6))] =
                    ",0.0" + QByteArray::number(random.bounded(10, 30)) + (row % 7 ? ",N\n" : ",Y\n");
            QByteArray file = "prefix,rate,blocked\n";
            for (auto row = rows.begin(); row != rows.end(); ++row)
                file += row.key() + *row;
            QCOMPARE(lcr.import(QString("country=none carrier=") + carrier, file)["refused"], 0);
        }
        QVERIFY(lcr.run("export tier id=LCR as=COPY file=" + lcr.site.path("tiers/copy.xml"))["prefixes"].toInt() >
                200);
        lcr.console.must("reload");
        lcr.console.must("add trunk-group id=3 tier=COPY");
        const auto answer = [&](const QString &trunkGroup, const QString &called) {
            const QJsonObject trace = lcr.console.must("trace call called=+" + called + " trunk-group=" + trunkGroup);
            return called + compactJson(trace["carriers"]) + compactJson(trace["costs"]);
        };
        for (int call = 0; call < 300; ++call) {
            const QString called = (digits(random.bounded(1, 6)) + "000000000000").left(12);
            QCOMPARE(answer("3", called), answer("2", called));
        }
    }

    void sortsDecimalsByValue()
    {
        DeckSite lcr;
        lcr.console.must("add exchange-rate id=EUR rate=10");
        lcr.console.must("add exchange-rate id=GBP rate=9.5");
        const QJsonObject reply = lcr.console.must("show exchange-rate sort=rate");
        QCOMPARE(reply["rows"][0]["id"].toString(), "GBP");
    }

    void exportsCsvThatASpreadsheetCannotRun()
    {
        DeckSite lcr;
        importExample(lcr);
        lcr.import("carrier=C", "name,prefix,rate\n=cmd|x,33,0.1\n");
        lcr.run("export tier id=LCR file=" + lcr.site.path("out.csv"));
        QCOMPARE(lcr.site.read("out.csv").replace('\r', ""),
                 "prefix,name,carriers,costs\n33,'=cmd|x,C,0.1\n44,UK,B,0.02\n447,UK mobile,\"B,A\",\"0.02,0.0955\"\n"
                 "44778,UK mobile O2,\"A,B\",\"0.0079,0.02\"\n");
    }

    void callsFlowDuringImports()
    {
        DeckSite lcr;
        importExample(lcr);
        std::atomic<int> calls = 0;
        QStringList answers;
        std::jthread caller([&](const std::stop_token &stop) {
            for (SipClient client(lcr.site.sipPort()); !stop.stop_requested(); ++calls)
                answers << client.route("2#447783855111");
        });
        const auto anotherCallIsMade = [&] {
            const int underWay = calls + 1;
            return eventually([&] { return calls > underWay; });
        };
        QVERIFY(anotherCallIsMade());
        for (int round = 0; round < 4; ++round) {
            QByteArray file = round % 2 ? "prefix,rate\n44778,0.01\n" : "prefix,rate\n44778,0.03\n";
            for (int row = 0; row < 120'000; ++row)
                file += QByteArray::number(33'000'000 + row) + ",0.1\n";
            lcr.import("carrier=A", file);
            QVERIFY(anotherCallIsMade());
        }
        caller.request_stop();
        caller.join();
        answers.removeDuplicates();
        QCOMPARE(answers.join(' '), "A,B B,A");
    }
};

SLCR_TEST(TestCostRouting)
#include "test_cost_routing.moc"
