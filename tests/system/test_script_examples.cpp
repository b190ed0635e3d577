#include "tests/system/scripted_site.h"

using namespace slcr::test;

class TestScriptExamples : public QObject
{
    Q_OBJECT

    static QByteArray example(const ScriptedSite &office, const QString &name)
    {
        return office.site.read(sourcePath("resources/scripts/" + name + ".lua"));
    }

private Q_SLOTS:
    void doNotOriginate()
    {
        ScriptedSite office;
        office.use(example(office, "do-not-originate"));
        QCOMPARE(office.ask().status(), 403);
        VERIFY_CONTAINS(office.figures()["last-failure"].toString(), "there is no prefix list DNO");
        office.console.must("add prefix-list id=DNO prefixes=1900");
        office.console.must("add prefix-entry list=DNO prefix=18005550100");
        QCOMPARE(office.ask().carriers(), "A,B");
        QCOMPARE(office.ask("1#3035550100", "anonymous").carriers(), "A,B");
        QCOMPARE(office.ask("1#3035550100", "9005550123").status(), 403);
        QCOMPARE(office.ask("1#3035550100", "+18005550100").header("Reason"), "Q.850;cause=21");
        QVERIFY(office.engine.logs("blocked a call from 18005550100 on trunk group 1"));
    }

    void callRateLimit()
    {
        ScriptedSite office;
        // A longer window, so that the machine's speed does not matter.
        const QByteArray source = example(office, "call-rate-limit");
        office.load("S", QByteArray(source).replace("counter, 1", "counter, 600"));
        office.console.must("add customer id=ACME script=S script-parameter=3");
        office.console.must("change trunk-group id=1 customer=ACME");
        office.console.must("change trunk-group id=2 customer=ACME");
        QCOMPARE(office.route() + office.route("2#3035550100") + office.route(), "A,BD,EA,B");
        QCOMPARE(office.ask("2#3035550100").header("Reason"), "Q.850;cause=42");
        office.load("S", source);
        office.console.must("change customer id=ACME script-parameter=1");
        QCOMPARE(office.route(), "A,B");
        QVERIFY(eventually([&] { return office.route() == "503"; }));
        QVERIFY(eventually([&] { return office.route() == "A,B"; }));
        QCOMPARE(office.figures()["on-failure"], "reject");
    }

    void costlyBurstBrake()
    {
        ScriptedSite office;
        office.console.must("add prefix-list id=COSTLY prefixes=4470");
        office.use(example(office, "costly-burst-brake"));
        for (int call = 0; call < 20; ++call)
            QCOMPARE(office.route("1#+447000900123"), "C");
        QCOMPARE(office.route("1#+447000900124") + office.route("1#+442079460123"), "403C");
        QCOMPARE(office.route("1#nobody"), "484");
        VERIFY_CONTAINS(office.console.column("show alarms", "detail"), "trunk group 1 is stopped");
        QCOMPARE(office.figures()["on-failure"], "reject");
    }

    void tollFree()
    {
        ScriptedSite office;
        office.console.must("add prefix-list id=TOLL_FREE");
        office.console.must("add prefix-entry list=TOLL_FREE prefix=18005550100 value=303-555-0142");
        office.use(example(office, "toll-free"));
        const SipReply reply = office.ask("1#8005550100;npdi;rn=2145550000");
        QCOMPARE(reply.contacts().value(0), "<sip:13035550142@a.example>;q=0.99");
        QCOMPARE(reply.header("Diversion"), "<tel:+18005550100>;reason=unconditional");
        QCOMPARE(office.route("1#8005550101") + office.route(), "503A,B");
    }

    void theManualsOwn()
    {
        ScriptedSite office;
        const QString page = office.site.read(sourcePath("docs/scripts.md"));
        office.use(page.section("```lua", 1).section("```", 0, 0).replace("NIGHT", "U").replace("XOT", "D").toUtf8());
        const QString trace = "trace call trunk-group=1 called=3035550100 at=2027-01-05T0%1:00:00Z";
        QCOMPARE(compactJson(office.console.must(trace.arg(5))["carriers"]), "['E','D']");
        QCOMPARE(compactJson(office.console.must(trace.arg(6))["carriers"]), "['A','B']");
    }
};

SLCR_TEST(TestScriptExamples)
#include "test_script_examples.moc"
