#include "tests/engine/routing/described_call.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

/// The worked examples of the original product's manual.
class TestManualExamples : public QObject
{
    Q_OBJECT

    static void defineCarriers(Site &site, const QString &ids)
    {
        for (const QString &id : ids.split(' '))
            site.define(QString("<carrier id='%1'/>").arg(id));
    }

private Q_SLOTS:
    void tierFile_data()
    {
        QTest::addColumn<QString>("called");
        QTest::addColumn<QString>("match");
        QTest::addColumn<QString>("carriers");
        QTest::newRow("six digits") << "12010071234" << "GLDL 1 201007" << "CVM,VZY,NV2,PA3,GXG,TN8,SCP";
        QTest::newRow("beside a longer code") << "12012009998" << "GLDL 1 201200" << "MMP,PMI,ANT,KWK,NB2,CVM,PA3";
        QTest::newRow("the longer code") << "12012009999" << "GLDL 1 2012009999" << "PMI,ANT,MMP,KWK,CVM";
        QTest::newRow("a carrier that begins with digits") << "12012021234" << "GLDL 1 201202" << "GXG,80T,ATM,GNZ";
        QTest::newRow("another country") << "447700900123" << "GLDL 44 7" << "PA3,80T,TN8,SCP";
        QTest::newRow("its default code") << "442079460123" << "GLDL 44 default" << "VZY,NV2,TN8,SCP,PMT,PAE,L3X";
        QTest::newRow("the default country") << "33142685300" << "GLDL default default" << "TN8,SCP,XOT,PAE,L3X";
        QTest::newRow("which serves no defined country") << "13035550100" << "GLDL - -" << "no-route";
    }
    void tierFile()
    {
        QFETCH(QString, called);
        Site site;
        defineCarriers(site, "CVM VZY NV2 PA3 GXG TN8 SCP MMP PMI ANT KWK NB2 80T ATM GNZ PMT PAE L3X XOT");
        site.define("<trunkGroup id='2'><tier>GLDL</tier></trunkGroup>")
            .addTiers(tierXml("GLDL", "1", "201007", "CVM,VZY,NV2,PA3,GXG,TN8,SCP"))
            .addTiers(tierXml("GLDL", "1", "201200", "MMP,PMI,ANT,KWK,NB2,CVM,PA3"))
            .addTiers(tierXml("GLDL", "1", "2012009999", "PMI,ANT,MMP,KWK,CVM"))
            .addTiers(tierXml("GLDL", "1", "201202", "GXG,80T,ATM,GNZ"))
            .addTiers(tierXml("GLDL", "44", "7", "PA3,80T,TN8,SCP"))
            .addTiers(tierXml("GLDL", "44", "default", "VZY,NV2,TN8,SCP,PMT,PAE,L3X"))
            .addTiers(tierXml("GLDL", "default", "default", "TN8,SCP,XOT,PAE,L3X"));
        const DescribedCall call = describeCall(site.load(), "2", "12146987300", called);
        QTEST(call.match, "match");
        QTEST(call.result, "carriers");
    }

    void skipsLeaveOnlyXot()
    {
        Site site;
        defineCarriers(site, "ANT GZX PMX SCP XOT KWC");
        site.define("<customer id='CRKT'><minQuality>70</minQuality><skips>GZX,SCP</skips></customer>")
            .define("<trunkGroup "
                    "id='5678'><tier>GLDE</tier><intraAreaTier>GLDA</intraAreaTier><unknownTier>GLDU</unknownTier>"
                    "<localTier>GLDL</localTier><skips>PMX,ANT,KWC</skips><customer>CRKT</customer></trunkGroup>")
            .addTiers(tierXml("GLDE", "1", "303", "ANT,GZX,PMX,SCP,XOT,KWC"));
        const DescribedCall call = describeCall(site.load(), "5678", "12146987300", "13034241234");
        QCOMPARE(call.result, "XOT");
        QCOMPARE(call.skipped,
                 "ANT:trunk-group-skip GZX:customer-skip PMX:trunk-group-skip SCP:customer-skip KWC:trunk-group-skip");
    }

    void goldSilverAndBronzeShareOneTier()
    {
        Site site;
        site.define(
                "<carrier id='GCOM'><excludeTiers>SLVR,BRNZ</excludeTiers></carrier>"
                "<carrier id='STEL'><excludeTiers>BRNZ</excludeTiers></carrier><carrier id='BNET'/>"
                "<trunkGroup id='10'><tier>GOLD</tier></trunkGroup><trunkGroup id='20'><tier>SLVR</tier></trunkGroup>"
                "<trunkGroup id='30'><tier>BRNZ</tier></trunkGroup>")
            .addTiers(tierXml("GOLD", "default", "default", "GCOM,STEL,BNET"))
            .addTiers("<tier id='SLVR'><inheritTier>GOLD</inheritTier></tier><tier "
                      "id='BRNZ'><inheritTier>GOLD</inheritTier></tier>");
        const Dataset data = site.load();
        QCOMPARE(describeCall(data, "10", "", "13034241234").result, "GCOM,STEL,BNET");
        QCOMPARE(describeCall(data, "20", "", "13034241234").result, "STEL,BNET");
        QCOMPARE(describeCall(data, "30", "", "13034241234").result, "BNET");
    }

    void inheritanceGoesOneLevelOnly()
    {
        Site site;
        site.define(
                "<trunkGroup id='2'><tier>SILVER</tier></trunkGroup><trunkGroup id='3'><tier>TIN</tier></trunkGroup>")
            .addTiers("<tier id='SILVER'><inheritTier>T</inheritTier></tier><tier "
                      "id='TIN'><inheritTier>SILVER</inheritTier></tier>")
            .addTiers(tierXml("SILVER", "1", "214", "D"));
        const Dataset data = site.load();
        QCOMPARE(describeCall(data, "2", "", "12145550100").result, "D");
        QCOMPARE(describeCall(data, "2", "", "13035550100").result, "A,B");
        QCOMPARE(describeCall(data, "3", "", "12145550100").result, "D");
        QCOMPARE(describeCall(data, "3", "", "13035550100").result, "no-route");
    }
};

SLCR_TEST(TestManualExamples)
#include "test_manual_examples.moc"
