#include "common/settings/configuration.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestConfiguration : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsEveryParameterOfTheManual()
    {
        const Site site;
        site.write("all.xml", R"(<?xml version="1.0"?><LCR><main>
            <baseDir>data</baseDir><useSip>true</useSip><useSua>false</useSua><useConversation>true</useConversation>
            <tgCarFile>tg.xml</tgCarFile><qualityFile>/srv/q.csv</qualityFile><tiersDir>tiers</tiersDir>
            <area><File>LERG6.DAT</File><Digits>3</Digits><intlTier>unknown</intlTier></area>
            <localArea><lcaFile>LCA.TXT</lcaFile><clustersFile>C.TXT</clustersFile></localArea>
            <log><filename>slcr.log</filename><level>4</level></log>
            <cdr><directory>/srv/CDR</directory><size>33554452</size><time>600</time></cdr>
            <management><port>5334</port></management>
            <SIP><port> 5070 </port><threads>2</threads><responseType>Sonus</responseType></SIP>
            <normalizedLength>9</normalizedLength></main>
            <gateway><Primary><host>sg1</host><opc>1-2-3</opc><ssn>247</ssn><aspId>7</aspId><trafficMode>1</trafficMode></Primary>
            <Secondary><host>sg2</host><opc>66051</opc></Secondary></gateway>
            <localCountryCode>33</localCountryCode><tgidFromJurisdiction>true</tgidFromJurisdiction>
            <skipOutCarrier>OVF</skipOutCarrier></LCR>)");
        Problems problems;
        const auto configuration = Configuration::read(site.path("all.xml"), problems);
        QCOMPARE(problems.lines(), QStringList());
        QCOMPARE(configuration.path("tierDir"), site.path("data/tiers"));
        QCOMPARE(configuration.path("stateDir"), site.path("data/state"));
        QCOMPARE(configuration.path("qualityFile"), "/srv/q.csv");
        QCOMPARE(configuration.integer("area/digits"), 3);
        QCOMPARE(configuration.text("area/intlTier"), "Unknown");
        QCOMPARE(configuration.integer("sip/port"), 5070);
        QCOMPARE(configuration.integer("cdr/size"), 33554452);
        QCOMPARE(configuration.integer("normalizedLength"), 9);
        QCOMPARE(configuration.text("localCountryCode"), "33");
        QCOMPARE(configuration.text("gateway/primary/opc"), "1-2-3");
        QCOMPARE(configuration.integer("gateway/secondary/aspId"), 100);
        QVERIFY(configuration.flag("tgidFromJurisdiction"));
    }

    void hasTheManualsDefaults()
    {
        const Configuration defaults;
        QCOMPARE(defaults.integer("sip/port"), 5060);
        QCOMPARE(defaults.text("sip/responseType"), "rfc3261");
        QCOMPARE(defaults.integer("cdr/size"), 33554432);
        QCOMPARE(defaults.integer("cdr/time"), 3600);
        QCOMPARE(defaults.text("area/intlTier"), "Main");
        QCOMPARE(defaults.integer("gateway/primary/trafficMode"), 2);
        QVERIFY(!defaults.has("cdr/directory"));
    }

    void reportsEveryProblemWithItsLine()
    {
        Site site;
        site.configure("<log><level>9</level></log>")
            .configure("<normalisedLength>10</normalisedLength>")
            .configure("<tierDir>other</tierDir>");
        const QString problems = site.problems();
        VERIFY_CONTAINS(
            problems,
            "config.xml:11: error: <level> of <main><log>: \"9\" is not valid; expected a whole number from 0 to 4");
        VERIFY_CONTAINS(problems, "config.xml:12: warning: unknown element <normalisedLength> is ignored; the nearest "
                                  "known one is <normalizedLength>");
        VERIFY_CONTAINS(problems, "config.xml:13: error: <main><tierDir> has another value on line 6");
    }

    void refusesARootThatClosesMidway()
    {
        const Site site;
        site.write("config.xml", site.read("config.xml") + "<digits>6</digits></area></main></LCR>");
        VERIFY_CONTAINS(site.problems(), "config.xml:13: error: not well-formed XML");
    }
};

SLCR_TEST(TestConfiguration)
#include "test_configuration.moc"
