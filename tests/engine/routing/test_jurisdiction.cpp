#include "tests/engine/routing/described_call.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestJurisdiction : public QObject
{
    Q_OBJECT

    static Dataset dataWith(const QString &settings)
    {
        Site site;
        site.write("lca.txt", "303424,1,10,20\n303555,2,10,20\n720555,3,10,20\n719555,4,,30\n");
        site.write("clusters.txt", "10,1,2\n20,1,3\n30,4,4\n");
        site.addAreas({"303424 CO", "303555 CO", "720555 CO", "719555 CO", "214698 TX"})
            .configure("<localArea><lcaFile>lca.txt</lcaFile><clustersFile>clusters.txt</clustersFile></localArea>")
            .configure(settings)
            .define("<trunkGroup "
                    "id='4'><tier>E</tier><intraAreaTier>A</intraAreaTier><unknownTier>U</unknownTier><localTier>L</"
                    "localTier></trunkGroup>"
                    "<trunkGroup id='5'><tier>E</tier><intraAreaTier>A</intraAreaTier></trunkGroup>"
                    "<trunkGroup "
                    "id='6'><tier>E</tier><unknownTier>U</unknownTier><numberFormat>e164</numberFormat></trunkGroup>");
        for (const char *tier : {"E", "A", "U", "L"})
            site.addTiers(tierXml(tier, "default", "default", "A"));
        return site.load();
    }

private Q_SLOTS:
    void decides_data()
    {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("call");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const char *call, const char *expected, const char *settings = "") {
            QTest::newRow(name) << settings << call << expected;
        };
        const char *unknownAbroad = "<area><intlTier>Unknown</intlTier></area>";
        row("other area", "4,12146987300,13034241234", "inter-area E");
        row("same area", "4,17195550100,13034241234", "intra-area A");
        row("residential plan", "4,13034241234,13035550100", "local L");
        row("business plan", "4,13034241234,17205550100", "local L");
        row("only a business plan", "4,17195550100,17195550101", "local L");
        row("a relation holds one way", "4,13035550100,13034241234", "intra-area A");
        row("one cluster is not local by itself", "4,13034241234,13034245678", "intra-area A");
        row("no local tier, no local check", "5,13034241234,13035550100", "intra-area A");
        row("no area tiers, no area check", "1,13034241234,13035550100", "inter-area T");
        row("no caller", "4,,13034241234", "unknown U");
        row("short caller", "4,4241234,13034241234", "unknown U");
        row("long domestic caller", "4,130342412345,13034241234", "unknown U");
        row("caller in no area", "4,19995550100,13034241234", "unknown U");
        row("neither in an area", "4,19995550100,19995550101", "unknown U");
        row("called in no area", "4,13034241234,19995550100", "inter-area E");
        row("called abroad with the caller's digits", "4,13034241234,+3034241234", "inter-area E");
        row("main tier stands in for unknown", "5,,13034241234", "unknown E");
        row("main tier stands in for intra-area", "6,17195550100,13034241234", "intra-area E");
        row("the LRN does not count", "4,17195550100,13034241234,2146980000", "intra-area A");
        row("international caller", "4,442079460123,13034241234", "inter-area E");
        row("international caller as unknown", "4,442079460123,13034241234", "unknown U", unknownAbroad);
        row("short international caller with a plus", "4,+3034241234,13035550100", "inter-area E");
        row("national caller", "4,3034241234,13035550100", "local L");
        row("not national on an e164 trunk group", "6,3034241234,13035550100", "unknown U");
        row("area by three digits", "4,13039990000,13038880000", "intra-area A", "<area><digits>3</digits></area>");
    }
    void decides()
    {
        QFETCH(QString, settings);
        QFETCH(QString, call);
        const QStringList parts = call.split(',');
        const DescribedCall result = describeCall(dataWith(settings), parts[0], parts[1], parts[2], parts.value(3));
        QTEST(QString(result.jurisdiction + ' ' + result.match.section(' ', 0, 0)), "expected");
    }
};

SLCR_TEST(TestJurisdiction)
#include "test_jurisdiction.moc"
