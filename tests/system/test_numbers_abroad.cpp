#include "tests/support/console.h"
#include "tests/support/sip_client.h"

using namespace slcr::test;

/// Numbers outside North America, where they meet decks, imports, scripts and the CDR search.
class TestNumbersAbroad : public QObject
{
    Q_OBJECT

    static void import(const Site &site, const QString &command, const QByteArray &rows)
    {
        site.write("import.csv", rows);
        const Finished done = manage(site, command.split(' ') << "file=" + site.path("import.csv"));
        if (done.exitCode != 0)
            throw std::runtime_error((done.output + done.errors).toStdString());
    }

private Q_SLOTS:
    void aSendersRoutingNumberLiftsNoBlockAndNoMargin()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        import(site, "import rates carrier=A", "Prefix,Rate\n1,0.01\n1876,0.2\n252,0.5\n8816,4\n");
        import(site, "import rates deck=sell", "Prefix,Rate\n1,0.02\n1876,blocked\n252,blocked\n8816,1\n");
        console.must("add tier id=LCR carriers=A");
        console.must("add customer id=C sell-deck=sell");
        console.must("change trunk-group id=1 tier=LCR customer=C");
        SipClient sip(site.sipPort());
        QCOMPARE(sip.route("1#+252610000000;npdi;rn=2015550000"), "403");
        QCOMPARE(sip.route("1#+18765550100;npdi;rn=2015550000"), "403");
        QCOMPARE(sip.route("1#+881612345678;npdi;rn=2015550000"), "503");
        QCOMPARE(sip.route("1#+13035550100;npdi;rn=2015550000"), "A");
        QVERIFY(eventually([&] { return console.must("show cdrs")["total"] == 4; }));
        console.must("begin");
        console.must("add tier id=UNUSED carriers=A");
        QCOMPARE(console.must("replay cdrs from=-1h")["changed-first-carrier"], 0);
    }

    void eachDeckPricesARoutingNumberOnlyByARowMadeForIt()
    {
        Site site;
        const RunningEngine engine(site.configure("<localCountryCode>34</localCountryCode>"));
        Console console(site);
        import(site, "import rates carrier=A", "Prefix,Rate\n349,0.02\n347,0.3\n");
        import(site, "import rates carrier=B", "Prefix,Rate\n349,0.05\n347,0.3\n34725003,0.01\n");
        console.must("add tier id=LCR carriers=A,B");
        console.must("change trunk-group id=1 tier=LCR");
        const auto priced = [&](const QString &lrn) {
            const QJsonObject trace = console.must("trace call trunk-group=1 called=912345678 lrn=" + lrn);
            return compactJson(trace["carriers"]) + compactJson(trace["costs"]) + trace["code"].toString();
        };
        QCOMPARE(priced("725003"), "['B','A'][0.01,0.02]34725003");
        QCOMPARE(priced("725004"), "['A','B'][0.02,0.05]349");
        QCOMPARE(priced("D146"), "['A','B'][0.02,0.05]349");
    }

    void portedNumbersAreReadAsTheSiteDialsAndMayLeadToHexadecimalOnes()
    {
        Site site;
        site.configure("<localCountryCode>44</localCountryCode>");
        const auto verifyTable = [&] {
            QCOMPARE(compactJson(Console(site).must("show ported-number")["rows"]),
                     "[{'lrn':'+44D146','number':'+441134960123'},{'lrn':'+44512345','number':'+441174960123'},"
                     "{'lrn':'+44E01','number':'+442079460123'}]");
            QCOMPARE(SipClient(site.sipPort()).ask(SipRequest("1#01134960123")).header("Contact"),
                     "<sip:441134960123;npdi;rn=D146;rn-context=+44@c.example>;q=0.99");
        };
        {
            const RunningEngine engine(site);
            import(site, "import ported-numbers", "Number,RN\n01174960123,512345\n0113 496 0123,d146\n");
            Console(site).must("add ported-number number=02079460123 lrn=E01");
            Console(site).must("change trunk-group id=1 perform-lnp-query=Y");
            verifyTable();
        }
        const RunningEngine restarted(site);
        verifyTable();
        QCOMPARE(Console(site).column("show ported-number lrn=D146", "number"), "+441134960123");
    }

    void theSearchFindsACallHoweverEitherWasWritten()
    {
        Site site;
        site.configure("<localCountryCode>44</localCountryCode>")
            .define("<trunkGroup id='2'><tier>T</tier><countryCode>1</countryCode></trunkGroup>");
        const RunningEngine engine(site);
        SipClient sip(site.sipPort());
        for (const char *target : {"1#02079460123", "1#+4402079460123", "2#011442079460123", "2#2079460123"})
            sip.route(target);
        Console console(site);
        QVERIFY(eventually([&] { return console.must("show cdrs")["total"] == 4; }));
        for (const QString london : {"0207", "4420", "+4420", "004420", "02079460123"})
            QCOMPARE(console.must("show cdrs called=" + london)["total"], 3);
        QCOMPARE(compactJson(console.must("show engine")["emergency-numbers"]), "['112','999','911','933','988']");
        QCOMPARE(console.column("show cdrs called=+1207", "called"), "2079460123");
    }
};

SLCR_TEST(TestNumbersAbroad)
#include "test_numbers_abroad.moc"
