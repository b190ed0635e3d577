#include "common/records/cdr_filter.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/schema/time_text.h"
#include "tests/support/test_main.h"

#include <QJsonArray>

using namespace slcr;

class TestCdrFilter : public QObject
{
    Q_OBJECT

    static constexpr std::string_view basicLine =
        R"(2027-01-05T09:00:00.000001Z,0.000014,"a,""b",300,3001,BRZE,4512345678,2145550123,011442079460123,)"
        R"(inter-area,"BLU,TMB",1,214,"RIV",8)";
    static constexpr Timestamp now = std::chrono::sys_days(std::chrono::year(2027) / 1 / 6);

    static std::string extendedLine()
    {
        return std::string(basicLine) + R"(,1,routed,192.0.2.5,acme,,"0.0045,","quality",7)";
    }

    static CdrFilter filterOf(const QString &text)
    {
        QList<std::pair<QString, QString>> terms;
        for (const QString &term : text.split(' '))
            terms.emplace_back(term.section('=', 0, 0), term.section('=', 1));
        return CdrFilter(terms, now, {});
    }

private Q_SLOTS:
    void json()
    {
        const QJsonObject expected{{"time", "2027-01-05T09:00:00.000001Z"},
                                   {"query-time", 0.000014},
                                   {"call-id", "a,\"b"},
                                   {"status", 300},
                                   {"result", "routed"},
                                   {"trunk-group", "3001"},
                                   {"tier", "BRZE"},
                                   {"calling", "4512345678"},
                                   {"called", "2145550123"},
                                   {"lrn", "011442079460123"},
                                   {"jurisdiction", "inter-area"},
                                   {"carriers", QJsonArray{"BLU", "TMB"}},
                                   {"country", "1"},
                                   {"code", "214"},
                                   {"skipped", QJsonArray{"RIV"}},
                                   {"filters", 8},
                                   {"source", "192.0.2.5"},
                                   {"customer", "acme"},
                                   {"inherited-tier", ""},
                                   {"costs", QJsonArray{0.0045, QJsonValue()}},
                                   {"skip-reasons", QJsonArray{"quality"}},
                                   {"revision", 7}};
        QCOMPARE(Cdr::parse(extendedLine()).value_or(Cdr()).toJson(), expected);
        QCOMPARE(Cdr::parse(extendedLine() + ",later").value_or(Cdr()).toJson(), expected);
        QCOMPARE(Cdr::parse(basicLine).value_or(Cdr()).toJson().size(), 16);
    }

    void damagedLines()
    {
        for (std::size_t cut = 1; cut < basicLine.size() - 1; ++cut) {
            QVERIFY(!Cdr::parse(basicLine.substr(0, cut)));
            QVERIFY(!Cdr::parse(basicLine.substr(cut)));
        }
        QVERIFY(!Cdr::parse(std::string(basicLine) + std::string(basicLine)));
        QVERIFY(!Cdr::parse(std::string(basicLine).replace(5, 5, "02-30")));
        QVERIFY(!Cdr::parse(std::string(basicLine).replace(17, 2, "60")));
        QVERIFY(!Cdr::parse(std::string(basicLine).replace(22, 1, ":")));
    }

    void derivedOutcomes()
    {
        const auto outcome = [](std::string_view status, std::string_view tier, std::string_view skipped) {
            Cdr cdr;
            cdr.status = status;
            cdr.tier = tier;
            cdr.skipped = skipped;
            return cdr.outcome();
        };
        QCOMPARE(outcome("302", "", ""), Outcome::Routed);
        QCOMPARE(outcome("403", "", ""), Outcome::SourceRefused);
        QCOMPARE(outcome("484", "", ""), Outcome::IncompleteNumber);
        QCOMPARE(outcome("503", "", ""), Outcome::UnknownTrunkGroup);
        QCOMPARE(outcome("503", "GOLD", ""), Outcome::NoRoute);
        QCOMPARE(outcome("503", "GOLD", "RIV"), Outcome::AllFiltered);
    }

    void terms_data()
    {
        QTest::addColumn<bool>("matches");
        for (const char *terms :
             {"from=2027-01-05T09:00:00.000001Z", "from=-1d to=now", "called=1214", "called=+1-214", "called=1",
              "lrn=44", "calling=45", "number=33,4420", "trunk-group=3001 tier=!GOLD,SLVR", "carrier=TMB carrier=BLU",
              "first-carrier=BLU", "skipped=RIV", "customer=acme", "jurisdiction=inter-area", "result=!failed",
              "result=no-route,300"})
            QTest::newRow(terms) << true;
        for (const char *terms : {"to=2027-01-05T09:00:00.000001Z", "from=-2h", "called=214", "calling=145", "lrn=1",
                                  "number=!44", "trunk-group=300", "carrier=RIV", "carrier=BL", "first-carrier=TMB",
                                  "tier=BRZE result=failed", "result=302", "call-id=a"})
            QTest::newRow(terms) << false;
    }
    void terms()
    {
        QTEST(filterOf(QTest::currentDataTag()).matches(Cdr::parse(extendedLine()).value_or(Cdr())), "matches");
    }

    void refusals_data()
    {
        QTest::addColumn<QString>("part");
        QTest::newRow("carier=BLU") << "the nearest is carrier";
        QTest::newRow("result=faild") << "the nearest is failed";
        QTest::newRow("result=42") << "status code";
        QTest::newRow("jurisdiction=locl") << "the nearest is local";
        QTest::newRow("called=12x") << "digits";
        QTest::newRow("tier=!") << "missing";
        QTest::newRow("from=2027-02-30") << "not a time";
        QTest::newRow("from=-999999999d") << "not a time";
        QTest::newRow("to=-2h from=-1h") << "ends before";
    }
    void refusals()
    {
        QFETCH(QString, part);
        const QString text = QTest::currentDataTag();
        try {
            filterOf(text);
            QFAIL("accepted");
        } catch (const Refusal &refusal) {
            QCOMPARE(refusal.field(), text.section('=', 0, 0));
            VERIFY_CONTAINS(refusal.message(), part);
        }
    }

    void times_data()
    {
        QTest::addColumn<QString>("time");
        QTest::newRow("2027-01-05") << "2027-01-05T00:00:00.000000Z";
        QTest::newRow("2027-01-05T09:30") << "2027-01-05T09:30:00.000000Z";
        QTest::newRow("2027-01-05T20:30:01.25-07:00") << "2027-01-06T03:30:01.250000Z";
        QTest::newRow("2027-01-05 09:30+0530") << "2027-01-05T04:00:00.000000Z";
        QTest::newRow("-90s") << "2027-01-05T23:58:30.000000Z";
        QTest::newRow("-15m") << "2027-01-05T23:45:00.000000Z";
    }
    void times() { QTEST(toQString(isoTime(parseTime(QTest::currentDataTag(), now))), "time"); }
};

SLCR_TEST(TestCdrFilter)
#include "test_cdr_filter.moc"
