#include "common/protocol/command_line.h"
#include "common/schema/qt_strings.h"
#include "engine/calls/search/cdr_search.h"
#include "tests/support/console.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

class TestSs7CdrSearch : public QObject
{
    Q_OBJECT

    static constexpr Timestamp start = std::chrono::sys_days(std::chrono::year(2027) / 1 / 5);

    static QByteArray ss7Line(int second, const QString &id, const QString &received, const QString &response,
                              const QString &extended = {})
    {
        const Timestamp time = start + second * 1s;
        return QString(R"(ss7-1,%1,%2,"%3",%4,"%5"%6)")
                   .arg(toQString(isoTime(time)), id, received, toQString(isoTime(time + 21us)), response, extended)
                   .toUtf8() +
               '\n';
    }

    static QByteArray routedLine(int second)
    {
        return ss7Line(second, "a1",
                       "infoAnalyzed trunk-group=1 calling=12146987300 called=2145550100 lrn=3035550000 service-key=1f",
                       "analyzeRoute result=routed tier=T jurisdiction=inter-area carriers=A,B trunk-groups=5/1,6/2 "
                       "country=1 code=303 skipped=D,E filters=3");
    }

    static QByteArray busyLine(int second) { return ss7Line(second, "c3", "networkBusy", "analyzeRoute carriers=F"); }

    static QByteArray ss7Lines()
    {
        return routedLine(0) +
               ss7Line(2, "b2", "initialDP trunk-group=2 called=+447700900123", "continue result=undefined-tier tier=U",
                       ",1,primary,acme,7") +
               busyLine(4);
    }

    static QByteArray sipLine(int second)
    {
        return QByteArray::fromStdString(isoTime(start + second * 1s)) +
               ",0.1,sip,300,1,T,,13034241234,,local,\"A\",1,303,,0\n";
    }

    static QString idsFound(const Site &site, const QString &filter)
    {
        const RowPage page = CdrSearch(site.path("cdr")).page({parsePairs(filter), start, {}}, 0, 10, false, {});
        QStringList ids;
        for (const auto &row : page.rows)
            ids << row[u"call-id"].toString();
        return ids.join(' ');
    }

private Q_SLOTS:
    void filters_data()
    {
        QTest::addColumn<QString>("ids");
        QTest::newRow("from=2027-01-05") << "a1 b2 c3";
        QTest::newRow("from=2027-01-05T00:00:01 to=2027-01-05T00:00:04") << "b2";
        QTest::newRow("result=routed") << "a1";
        QTest::newRow("result=failed") << "b2";
        QTest::newRow("result=undefined-tier") << "b2";
        QTest::newRow("result=no-route") << "";
        QTest::newRow("result=503") << "b2";
        QTest::newRow("called=1214 calling=1214 lrn=1303") << "a1";
        QTest::newRow("number=44 trunk-group=2 tier=U") << "b2";
        QTest::newRow("carrier=B,F") << "a1 c3";
        QTest::newRow("first-carrier=A skipped=E jurisdiction=inter-area") << "a1";
        QTest::newRow("call-id=!b2") << "a1 c3";
    }
    void filters()
    {
        const Site site;
        site.write("cdr/h_7_000001", ss7Lines());
        QTEST(idsFound(site, QTest::currentDataTag()), "ids");
    }

    void rowsHoldBothTexts()
    {
        const Site site;
        site.write("cdr/h_7_000001", ss7Lines());
        site.write("cdr/h_100_000001", sipLine(5));
        const QJsonArray rows = CdrSearch(site.path("cdr")).page({}, 0, 10, false, {}).rows;
        QCOMPARE(compactJson(QJsonArray{rows[0]["status"], rows[0]["country"], rows[0]["code"], rows[0]["filters"]}),
                 "[300,'1','303',3]");
        QCOMPARE(rows[0]["query-time"].toDouble(), 0.000021);
        QCOMPARE(compactJson(QJsonArray{rows[2]["protocol"], rows[2]["received"], rows[2]["response"],
                                        rows[2]["result"], rows[2]["status"]}),
                 "['ss7','networkBusy','analyzeRoute carriers=F','',null]");
        QCOMPARE(rows[3]["call-id"], "sip");
        QVERIFY(!rows[3].toObject().contains("protocol"));
    }

    void damagedLinesArePassedOver()
    {
        const QByteArray line = routedLine(0);
        QByteArray text;
        for (qsizetype cut = 1; cut < line.size() - 1; ++cut)
            text += line.mid(cut) + line.left(cut) + '\n';
        const Site site;
        site.write("cdr/h_7_000001", text + busyLine(1));
        QCOMPARE(idsFound(site, ""), "c3");
    }

    void bothKindsShareOneOrder_data()
    {
        QTest::addColumn<QString>("ss7File");
        QTest::newRow("in the ss7 folder") << "cdr/ss7/h_100_000001";
        QTest::newRow("in the same directory") << "cdr/h_100_000002";
    }
    void bothKindsShareOneOrder()
    {
        QFETCH(QString, ss7File);
        constexpr int rounds = 5000; // several chunks of each kind
        QByteArray ss7;
        QByteArray sip;
        for (int i = 0; i < rounds; ++i) {
            ss7 += routedLine(3 * i) + busyLine(3 * i + 2);
            sip += sipLine(3 * i + 1);
        }
        const Site site;
        site.write(ss7File, ss7);
        site.write("cdr/h_100_000001", sip);
        QCOMPARE(idsFound(site, "from=2027-01-05T03:00 to=2027-01-05T03:00:05"), "a1 sip c3 a1 sip");

        CdrSearch search(site.path("cdr"));
        const RowPage page = search.page({}, 9001, 1, true, {});
        QCOMPARE(page.total, 3U * rounds);
        QCOMPARE(page.rows[0]["time"].toString(), toQString(isoTime(start + (3 * rounds - 9002) * 1s)));
        for (const std::size_t buckets : {1U, 1000U}) {
            const CdrSearch::Histogram histogram = search.histogram({}, buckets, {});
            QCOMPARE(histogram.routed, std::vector<std::uint64_t>(buckets, rounds / buckets * 2));
            QCOMPARE(histogram.failed, std::vector<std::uint64_t>(buckets, 0));
        }
    }

    void onlyRoutingQueriesAreReplayed()
    {
        const Site site;
        site.write("cdr/ss7/h_7_000001", ss7Lines());
        site.write("cdr/h_100_000001", sipLine(1));
        const RunningEngine engine(site);
        Console console(site);
        console.must("begin");
        console.must("change route-code tier=T country=1 code=303 list=B,A");
        const QJsonObject report = console.must("replay cdrs");
        QCOMPARE(report["calls"], 3);
        QCOMPARE(report["changed-first-carrier"], 2);
        QCOMPARE(report["examples"][0]["call-id"], "a1");
    }
};

SLCR_TEST(TestSs7CdrSearch)
#include "test_ss7_cdr_search.moc"
