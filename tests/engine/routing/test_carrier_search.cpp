#include "common/records/trace_text.h"
#include "tests/engine/routing/described_call.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestCarrierSearch : public QObject
{
    Q_OBJECT

    static DescribedCall call(const Site &site, const QString &trunkGroup, const QString &called,
                              const QString &lrn = {})
    {
        return describeCall(site.load(), trunkGroup, "12146987300", called, lrn);
    }

private Q_SLOTS:
    void numbers_data()
    {
        QTest::addColumn<QString>("called");
        QTest::addColumn<QString>("result");
        const auto row = [](const char *called, const char *result) { QTest::newRow(called) << called << result; };
        for (const char *denver : {"+13034241234", "13034241234", "3034241234", "+1 (303) 424-12.34", "01113034241234"})
            row(denver, "A,B");
        for (const char *london : {"+442079460123", "442079460123", "011442079460123", "00442079460123"})
            row(london, "C");
        row("4420794601", "no-route"); // Ten digits are national.
        row("+4420794601", "C");
        row("919876543210", "D");
        row("911", "no-emergency-carrier");
        row("+911", "no-emergency-carrier");
        for (const char *incomplete :
             {"9112", "+9112", "01191", "00", "4241234", "303424123", "", "alice", "1303424123x", "*67"})
            row(incomplete, "incomplete-number");
        row("130342412341303424123413034241234", "incomplete-number");
    }
    void numbers()
    {
        QFETCH(QString, called);
        Site site;
        site.addTiers(tierXml("T", "91", "default", "D"));
        QTEST(call(site, "1", called).result, "result");
    }

    void otherNumberingPlans()
    {
        Site site;
        site.configure("<localCountryCode>44</localCountryCode>")
            .define("<trunkGroup id='2'><tier>T</tier><numberFormat>e164</numberFormat></trunkGroup>")
            .addTiers(tierXml("T", "45", "default", "D"));
        QCOMPARE(call(site, "1", "4512345678").result, "C");
        QCOMPARE(call(site, "2", "4512345678").result, "D");
        site.addTiers(tierXml("T", "44", "113", "E"));
        QCOMPARE(call(site, "2", "442079460123", "1134960000").result, "E"); // An LRN may still be national.
    }

    void searchesOnTheLrn()
    {
        const Site site;
        for (const char *lrn : {"+13032330000", "13032330000", "3032330000"})
            QCOMPARE(call(site, "1", "12145550100", lrn).result, "A,B");
        QCOMPARE(call(site, "1", "13034241234", "44").result, "A,B");
    }

    void longestCountryWinsAndDoesNotFallBack()
    {
        Site site;
        site.addTiers(tierXml("T", "1242", "3", "D"))
            .addTiers(tierXml("T", "1", "default", "E"))
            .addTiers(tierXml("T", "default", "331", "F"));
        QCOMPARE(call(site, "1", "12423550100").match, "T 1242 3");
        QCOMPARE(call(site, "1", "12425550100").result, "no-route");
        QCOMPARE(call(site, "1", "12435550100").result, "E");
        QCOMPARE(call(site, "1", "33142685300").match, "T default 331");
        QCOMPARE(call(site, "1", "33642685300").result, "no-route");
    }

    void onlyAMissingListIsInherited()
    {
        Site site;
        site.define("<trunkGroup id='2'><tier>S</tier><skips>D</skips></trunkGroup>")
            .addTiers("<tier id='S'><inheritTier>T</inheritTier></tier>")
            .addTiers(tierXml("S", "1", "3034", "D"))
            .addTiers(tierXml("S", "1", "3035", ""));
        QCOMPARE(call(site, "2", "13034241234").result, "all-filtered");
        QCOMPARE(call(site, "2", "13035550100").result, "no-route");
        QCOMPARE(call(site, "2", "13036660100").result, "A,B");
    }

    void eachCarrierGoesForItsFirstReason()
    {
        Site site;
        site.write("quality.txt", "A,default,1\nB,default,1\nX,default,1\nF,1,90\nF,1214,69.99\nG,1,10\nG,1214,70\n");
        site.configure("<qualityFile>quality.txt</qualityFile>")
            .define("<customer id='C'><skips>A,B</skips><minQuality>70</minQuality></customer>"
                    "<trunkGroup id='2'><tier>T</tier><skips>A</skips><customer>C</customer></trunkGroup>"
                    "<carrier id='X'><excludeTiers>T</excludeTiers></carrier>"
                    "<carrier id='Y'><excludeTiers>T</excludeTiers><inService>false</inService></carrier>"
                    "<carrier id='Z'><inService>false</inService></carrier>")
            .addTiers(tierXml("T", "1", "214", "A,B,X,Y,NOBODY,Z,F,G,H"));
        const DescribedCall result = call(site, "2", "13034241234", "2145550100");
        QCOMPARE(result.skipped, "A:trunk-group-skip B:customer-skip X:quality Y:tier-exclusion NOBODY:unknown-carrier "
                                 "Z:out-of-service F:quality");
        QCOMPARE(result.result, "G,H");
    }

    void lastFiveOfTwoHundred()
    {
        Site site;
        QStringList ids;
        QString carriers;
        for (int i = 0; i < 200; ++i) {
            ids << QString("C%1").arg(i);
            carriers += QString("<carrier id='%1'/>").arg(ids.last());
        }
        site.define(carriers + "<trunkGroup id='2'><tier>T</tier><skips>" + ids.first(195).join(',') +
                    "</skips></trunkGroup>")
            .addTiers(tierXml("T", "1", "214", ids.join(',')));
        QCOMPARE(call(site, "2", "12145550100").result, "C195,C196,C197,C198,C199");
    }

    void skipOutCarrier()
    {
        Site site;
        site.configure("<skipOutCarrier>L</skipOutCarrier>")
            .define("<trunkGroup id='2'><tier>T</tier><skips>A,B</skips></trunkGroup>"
                    "<trunkGroup id='3'><tier>T</tier><skips>A,B,L</skips></trunkGroup>");
        QCOMPARE(call(site, "1", "13034241234").result, "A,B");
        QCOMPARE(call(site, "2", "13034241234").result, "L");
        QCOMPARE(call(site, "3", "13034241234").result, "all-filtered");
        QCOMPARE(call(site, "2", "12145550100").result, "no-route");
        Dataset data = site.load();
        data.put(tables::carrier(), Record({{"id", "L"}, {"in-service", false}}));
        QCOMPARE(describeCall(data, "2", "", "13034241234").result, "all-filtered");
    }

    void scriptDropsSkipOutCarrierAfterLongestList()
    {
        QStringList undefined;
        for (std::size_t i = 0; i < maxListCarriers; ++i)
            undefined << QString("U%1").arg(i);
        Site site;
        site.configure("<skipOutCarrier>L</skipOutCarrier>")
            .addTiers(tierXml("LONG", "1", "303", undefined.join(',')))
            .define("<trunkGroup id='2'><tier>LONG</tier><script>S</script></trunkGroup>");
        Dataset data = site.load();
        data.put(tables::script(), Record({{"id", "S"}, {"source", "function route() return {} end"}}));
        const DescribedCall described = describeCall(data, "2", "", "13034241234");
        QCOMPARE(described.result, "all-filtered");
        QCOMPARE(described.skipped.split(' ').size(), undefined.size() + 1);
        VERIFY_CONTAINS(described.skipped, " L:");
    }

    void emergencyCallsPassEveryFilter()
    {
        Site site;
        site.configure("<emergency><numbers>911,999</numbers><carriers>B,NOBODY,A</carriers></emergency>")
            .define("<trunkGroup id='2'><tier>T</tier><skips>A,B</skips></trunkGroup>");
        QCOMPARE(call(site, "2", "999").result, "B,A");
        QCOMPARE(call(site, "404", "911").result, "B,A");
        QCOMPARE(call(site, "2", "112").result, "incomplete-number");
    }

    void danglingReferences()
    {
        Site site;
        site.define("<trunkGroup id='2'><tier>GONE</tier></trunkGroup><trunkGroup "
                    "id='3'><tier>T</tier><customer>GONE</customer></trunkGroup>");
        QCOMPARE(call(site, "2", "13034241234").result, "undefined-tier");
        QCOMPARE(call(site, "3", "13034241234").result, "A,B");
        QCOMPARE(call(site, "4", "13034241234").result, "unknown-trunk-group");
        QCOMPARE(call(site, "", "13034241234").result, "unknown-trunk-group");
    }

    void trunkGroupBySourceThenDefault()
    {
        Site site;
        site.configure("<defaultTrunkGroup>1</defaultTrunkGroup>")
            .define(
                "<trunkGroup "
                "id='2'><tier>T</tier><skips>A</skips><sources>192.0.2.0/24,2001:db8::/32</sources></trunkGroup>"
                "<trunkGroup id='3'><tier>T</tier><skips>B</skips><sources>192.0.2.7,192.0.2.8</sources></trunkGroup>"
                "<trunkGroup id='4'><tier>T</tier><skips>B</skips><sources>192.0.2.8</sources></trunkGroup>");
        const Dataset data = site.load();
        const auto from = [&](const char *source, const char *trunkGroup = "") {
            return describeCall(data, trunkGroup, "", "13034241234", "", source).result;
        };
        QCOMPARE(from("192.0.2.6"), "B");
        QCOMPARE(from("2001:db8::5"), "B");
        QCOMPARE(from("192.0.2.7"), "A");
        QCOMPARE(from("192.0.2.8"), "A,B"); // Two list it, so it identifies neither.
        QCOMPARE(from("192.0.2.8", "4"), "A");
        QCOMPARE(from("198.51.100.1"), "A,B");
        QCOMPARE(from("198.51.100.1", "2"), "source-refused");
        QCOMPARE(from("192.0.2.6", "404"), "unknown-trunk-group");
    }

    void traceTellsEachStep()
    {
        Site site;
        const Dataset data = site.useDemoData().load();
        Query query;
        query.trunkGroup = "2002";
        query.calling = DialledNumber::parse("13035550100");
        query.called = DialledNumber::parse("011447700900123");
        Trace trace;
        route(data.snapshot(), query, &trace);
        QStringList sentences;
        for (const TraceStep &step : trace.steps)
            sentences << sentenceOf(step);
        VERIFY_CONTAINS(sentences.join('\n'), "The trunk group's tier for inter-area calls is SLVE\n"
                                              "Tier SLVE has no list for +447700900123\n"
                                              "Tier SLVE inherits from GLDE\n"
                                              "Tier GLDE, country 44, code 7 lists ORB, ATL, PAC, SUM\n"
                                              "ORB has quality 55, below the customer's minimum of 70\n"
                                              "SUM excludes tier SLVE\n"
                                              "The carriers to try are ATL, PAC");
    }
};

SLCR_TEST(TestCarrierSearch)
#include "test_carrier_search.moc"
