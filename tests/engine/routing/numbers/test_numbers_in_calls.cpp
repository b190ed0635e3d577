#include "tests/engine/routing/numbers/country_site.h"
#include "tests/engine/signalling/ss7/ss7_bench.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

/// Carriers: A is North America's, B Britain's, C Germany's, D Italy's, E Spain's landlines and F its mobiles,
/// G India's, H that of routing number 725003, and K that of countries which a misread number would reach.
class TestNumbersInCalls : public QObject
{
    Q_OBJECT

    static Site &withRoutes(Site &site, const QString &country)
    {
        inCountry(site, country)
            .addTiers(tierXml("T", "1", "default", "A") + tierXml("T", "44", "default", "B") +
                      tierXml("T", "49", "default", "C") + tierXml("T", "39", "default", "D") +
                      tierXml("T", "34", "9", "E") + tierXml("T", "34", "7", "F") + tierXml("T", "91", "default", "G") +
                      tierXml("T", "1", "876", "K") + tierXml("T", "1", "900", "K"));
        for (const char *other : {"7", "30", "40", "41", "211", "252", "376", "881"})
            site.addTiers(tierXml("T", other, "default", "K"));
        return site;
    }

    static QString rewriting(const QString &digits, const QString &fields)
    {
        return QString("<dialPlan id='main %1'><destId>lcr</destId>%2</dialPlan>").arg(digits, fields);
    }

private Q_SLOTS:
    void routes_data()
    {
        QTest::addColumn<QString>("country");
        QTest::addColumn<QByteArray>("target");
        QTest::addColumn<QString>("answer");
        const auto row = [](const char *country, const QByteArray &target, const char *answer) {
            QTest::addRow("%s at %s", target.constData(), country) << country << target << answer;
        };
        const auto withAndWithoutPlan = [&](const char *country, const QByteArray &number, const char *answer) {
            row(country, "1#" + number, answer);
            row(country, "2#" + number, answer);
        };
        withAndWithoutPlan("44", "01174960123", "B 441174960123");
        withAndWithoutPlan("44", "01134960123", "B 441134960123");
        withAndWithoutPlan("44", "02079460123", "B 442079460123");
        withAndWithoutPlan("44", "0800123456", "B 44800123456");
        withAndWithoutPlan("49", "0301234567", "C 49301234567");
        withAndWithoutPlan("49", "+49301230", "C 49301230");
        withAndWithoutPlan("39", "0111234567", "D 390111234567");
        withAndWithoutPlan("39", "+390612345678", "D 390612345678");
        withAndWithoutPlan("39", "0331234567", "D 390331234567");
        withAndWithoutPlan("1", "2079460123;phone-context=+44", "B 442079460123");
        withAndWithoutPlan("44", "+4402079460123", "B 442079460123");
        row("44", "1#+4400211912345678", "B 4400211912345678");
        row("44", "2#+4400211912345678", "B 4400211912345678");
        withAndWithoutPlan("1", "+1211912345678", "A 1211912345678");
        withAndWithoutPlan("44", "+447012345678;npdi;rn=+442079460123", "B 447012345678");
        withAndWithoutPlan("49", "015112345678;npdi;rn=+4917612345678", "C 4915112345678;npdi;rn=+4917612345678");
        row("1", "3#376700000", "K 376700000");

        for (const char *code : {"2521234", "211", "411"}) {
            row("1", QByteArray("1#") + code, "484");
            row("1", QByteArray("2#") + code, "503");
        }
        row("44", "2#118118", "503");

        for (const char *number : {"911", "+911", "1911", "+1911", "0111911"})
            withAndWithoutPlan("1", number, "L 911");
        for (const char *number : {"999", "+44999", "0999"})
            withAndWithoutPlan("44", number, "L 999");
        withAndWithoutPlan("33", "15", "L 15");
        withAndWithoutPlan("61", "000", "L 000");
        row("1", "1#999", "484");
        row("1", "urn:service:sos", "L 911");
        row("44", "URN:service:sos.police", "L 112");
        row("1", "urn:service:counseling", "416");

        withAndWithoutPlan("1", "+252610000000;npdi;rn=2015550000", "K 252610000000");
        withAndWithoutPlan("1", "+881612345678;npdi;rn=2015550000", "K 881612345678");
        withAndWithoutPlan("1", "+18765550100;npdi;rn=2015550000", "K 18765550100");
        withAndWithoutPlan("1", "+19005550100;npdi;rn=2015550000", "K 19005550100");
        withAndWithoutPlan("1", "3035550100;npdi;rn=8765550000", "A 13035550100");
        withAndWithoutPlan("1", "2355550100;npdi;rn=2015550000", "A 12355550100;npdi;rn=2015550000");
        withAndWithoutPlan("1", "3035550100;npdi;rn=0000000000", "A 13035550100;npdi;rn=+10000000000");
        withAndWithoutPlan("49", "+493012345678;npdi;rn=D146;rn-context=+49",
                           "C 493012345678;npdi;rn=D146;rn-context=+49");
        withAndWithoutPlan("1", "+493012345678;npdi;rn=+49D1463012345678", "C 493012345678;npdi;rn=+49D1463012345678");
        withAndWithoutPlan("1", "+919812345678;npdi;rn=4003;rn-context=+91",
                           "G 919812345678;npdi;rn=4003;rn-context=+91");
        withAndWithoutPlan("91", "9812345678;npdi;rn=40039812345678", "G 919812345678;npdi;rn=4003;rn-context=+91");
        withAndWithoutPlan("34", "912345678;npdi;rn=725003;rn-context=+34", "E 34912345678;npdi;rn=+34725003");
        withAndWithoutPlan("1", "3035550100;npdi;rn=not-a-number", "A 13035550100");
    }

    void routes()
    {
        QFETCH(QString, country);
        QFETCH(QByteArray, target);
        Site site;
        QTEST(contactsIn(SipBench(withRoutes(site, country)).ask(SipRequest(target))), "answer");
    }

    void aRoutingNumberTakesOnlyARouteMadeForIt()
    {
        Site site;
        SipBench bench(withRoutes(site, "34").addTiers(tierXml("T", "34", "725003", "H")));
        QCOMPARE(bench.ask(SipRequest("1#912345678;npdi;rn=725003")).carriers(), "H");
        QCOMPARE(bench.ask(SipRequest("1#912345678;npdi;rn=725004")).carriers(), "E");
    }

    void aShortCodeTakesOnlyTheDefaultCountrysRoutes()
    {
        Site site;
        withRoutes(site, "1").addTiers(tierXml("T", "default", "611", "H") + tierXml("T", "default", "31", "K") +
                                       tierXml("T", "default", "default", "J"));
        SipBench bench(site);
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#611"))), "H 611");
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#311"))), "J 311");
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#411"))), "J 411");
    }

    void anEmergencyIsKnownAfterEveryRewriting()
    {
        Site site;
        withRoutes(site, "1")
            .define(rewriting("9", "<delDigits>1</delDigits>"))
            .define("<dialPlan id='main 555'><destId>nxx</destId></dialPlan>"
                    "<destination "
                    "id='nxx'><callType>local</callType><routeType>route</routeType><routeGuideId>nxx</routeGuideId></"
                    "destination>"
                    "<routeGuide id='nxx'><policyType>nxx</policyType><policyId>nxx</policyId></routeGuide>"
                    "<policyNxx id='nxx 5550001'><translatedDn>911</translatedDn></policyNxx>"
                    "<policyNxx id='nxx 5550002'><translatedDn>911</translatedDn><policyType>route</policyType>"
                    "<policyId>r</policyId></policyNxx><route id='r'><carriers>A</carriers></route>"
                    "<trunkGroup id='4'><dialPlanId>main</dialPlanId><sources>192.0.2.1</sources></trunkGroup>");
        SipBench bench(site);
        for (const char *target : {"2#9911", "2#91911", "2#5550001", "2#5550002", "4#9911"})
            QCOMPARE(contactsIn(bench.ask(SipRequest(target))), "L 911");
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#9411"))), "503");
        QCOMPARE(contactsIn(bench.ask(SipRequest("4#9411"))), "403");
    }

    void digitsThatAPlanAddsGoOutAndArePricedAsWhatTheyMean()
    {
        Site site;
        SipBench bench(withRoutes(site, "44")
                           .define(rewriting("20", "<pfxDigits>0</pfxDigits>") +
                                   rewriting("8", "<delDigits>1</delDigits><pfxDigits>00</pfxDigits>")));
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#02079460123"))), "B 02079460123");
        QCOMPARE(contactsIn(bench.ask(SipRequest("2#8376700000"))), "K 00376700000");
    }

    void aCarrierGetsTheNationalFormOfItsOwnCountry()
    {
        Site site;
        inCountry(site, "44")
            .define("<carrier id='M'><host>m.example</host><numberFormat>national</numberFormat></carrier>"
                    "<carrier id='N'><host>n.example</host><numberFormat>national</numberFormat>"
                    "<countryCode>61</countryCode></carrier>")
            .addTiers(tierXml("T", "default", "default", "M,N"));
        SipBench bench(site);
        QCOMPARE(contactsIn(bench.ask(SipRequest("1#+442079460123"))), "M 02079460123, N 0011442079460123");
        QCOMPARE(contactsIn(bench.ask(SipRequest("1#+61212345678"))), "M 0061212345678, N 0212345678");
        QCOMPARE(contactsIn(bench.ask(SipRequest("1#+611800123456"))), "M 00611800123456, N 1800123456");
    }

    void aTrunkGroupAbroadDialsAsItsOwnCountryDoes()
    {
        Site site;
        withRoutes(site, "1").define(
            "<trunkGroup id='5'><tier>T</tier><countryCode>44</countryCode></trunkGroup>"
            "<trunkGroup id='6'><tier>T</tier><countryCode>44</countryCode><dialPlanId>main</dialPlanId></trunkGroup>");
        SipBench bench(site);
        for (const QByteArray trunkGroup : {"5#", "6#"}) {
            QCOMPARE(contactsIn(bench.ask(SipRequest(trunkGroup + "01174960123").from("02079460999"))),
                     "B 441174960123");
            QCOMPARE(bench.takeCdrs().last().at(6), "442079460999");
            QCOMPARE(contactsIn(bench.ask(SipRequest(trunkGroup + "0013035550100"))), "A 13035550100");
            QCOMPARE(contactsIn(bench.ask(SipRequest(trunkGroup + "999"))), "L 999");
        }
        VERIFY_CONTAINS(site.define("<carrier id='X'><countryCode>999</countryCode></carrier>").problems(),
                        "999 is not a country code");
    }

    void aCallerIsOneNumberHoweverItIsWritten()
    {
        Site site;
        withRoutes(site, "44")
            .define("<dialPlan id='main 20'><destId>odr</destId></dialPlan>"
                    "<destination "
                    "id='odr'><callType>local</callType><routeType>route</routeType><routeGuideId>odr</routeGuideId></"
                    "destination>"
                    "<routeGuide id='odr'><policyType>odr</policyType><policyId>odr</policyId></routeGuide>"
                    "<policyOdr id='odr 20794609'><policyType>route</policyType><policyId>r</policyId></policyOdr>"
                    "<route id='r'><carriers>H</carriers></route>");
        SipBench bench(site);
        for (const char *caller : {"02079460999", "+442079460999", "00442079460999", "442079460999", "2079460999",
                                   "2079460999;phone-context=+44"}) {
            QCOMPARE(bench.ask(SipRequest("2#02079460123").from(caller)).carriers(), "H");
            QCOMPARE(bench.takeCdrs().last().at(6), "442079460999");
        }
    }

    void aSettingRefusesImpossibleLengths()
    {
        Site site;
        withRoutes(site, "1");
        const QByteArrayList impossible{"1#+1303555", "1#+44207946012345678901", "2#+44207946", "3#44207946012345"};
        for (SipBench bench(site); const QByteArray &target : impossible)
            QCOMPARE(bench.ask(SipRequest(target)).status(), 300);
        SipBench bench(site.configure("<refuseImpossibleNumbers>true</refuseImpossibleNumbers>"));
        for (const QByteArray &target : impossible)
            QCOMPARE(bench.ask(SipRequest(target)).status(), 484);
        QCOMPARE(bench.ask(SipRequest("1#2355550100")).carriers(), "A");
        QCOMPARE(bench.ask(SipRequest("2#911")).carriers(), "L");
    }

    void aListOfEmergencyNumbersThatLacksTheCountrysGetsAWarning()
    {
        Site site;
        site.configure("<localCountryCode>44</localCountryCode><emergency><numbers>112,911</numbers></emergency>");
        VERIFY_CONTAINS(site.problems(), "the list lacks emergency numbers of country code 44: 999");
    }

    void theEuropeanDemoRoutesAsItsTourSays()
    {
        const Site site;
        const QDir demo(sourcePath("resources/demo-europe"));
        site.write("config.xml", site.read(demo.filePath("slnpConfig.xml")));
        site.write("slcrTgCar.xml", site.read(demo.filePath("slcrTgCar.xml")));
        site.write("tiers/routes.xml", site.read(demo.filePath("tiers/euro.xml")));
        QCOMPARE(site.problems(), "");
        SipBench bench(site);
        const auto first = [&](const char *target) { return bench.ask(SipRequest(target)).contacts().value(0); };
        QCOMPARE(first("100#0612345678"), "<sip:0612345678@192.0.2.41>;q=0.99");
        QCOMPARE(first("100#00442079460123"), "<sip:02079460123@192.0.2.42>;q=0.99");
        QCOMPARE(first("200#01174960123"), "<sip:01174960123@192.0.2.42>;q=0.99");
        QCOMPARE(first("300#376700000"), "<sip:+376700000@192.0.2.43>;q=0.99");
        QCOMPARE(first("100#+3900252612345"), "<sip:003900252612345@192.0.2.41>;q=0.99");
        QCOMPARE(first("100#118"), "<sip:118@192.0.2.41>;q=0.99");
    }

    void ss7ReadsAndWritesTheSameNumbers()
    {
        Site site;
        withRoutes(site, "39")
            .configure("<defaultTrunkGroup>1</defaultTrunkGroup>")
            .define("<carrier id='N'><numberFormat>national</numberFormat></carrier>")
            .addTiers(tierXml("T", "39", "02", "N"));
        Ss7Bench bench(site, "itu", 241);
        QCOMPARE(bench.ask({.called = "061234567", .nature = Nature::National}), "connect 39061234567");
        QCOMPARE(bench.ask({.called = "00442079460123", .nature = Nature::Unknown}), "connect 442079460123");
        QCOMPARE(bench.ask({.called = "0212345678", .nature = Nature::National}), "connect 0212345678");
        QCOMPARE(bench.ask({.called = "118", .nature = Nature::Unknown}), "connect 118");
    }
};

SLCR_TEST(TestNumbersInCalls)
#include "test_numbers_in_calls.moc"
