#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QDir>

using namespace slcr::test;

/// A running engine whose trunk group 2 has dial plan DP. Routes RA to RF list carriers A to F, and 1303 leads
/// through destination D to route guide G, which leads to RA.
struct DialPlanSite {
    explicit DialPlanSite(const QString &settings = {}) : engine(site.configure(settings))
    {
        for (const QChar carrier : QString("ABCDEF"))
            console.must(QString("add route id=R%1 carriers=%1").arg(carrier));
        run("add route-guide id=G policy-type=route policy-id=RA\n"
            "add destination dest-id=D call-type=local route-type=route route-guide-id=G\n"
            "add dial-plan id=DP digit-string=303 reqd-digits=10 dest-id=D\n"
            "add trunk-group id=2 dial-plan-id=DP tier=T");
    }

    void run(const QString &lines)
    {
        for (const QString &line : lines.split('\n', Qt::SkipEmptyParts))
            console.must(line);
    }

    /// Adds the branches, each as "conditions -> X" for route RX, and makes them the policy of G.
    void usePolicy(const QString &type, const QStringList &branches)
    {
        for (const QString &branch : branches)
            console.must(QString("add policy-%1 id=P ").arg(type) +
                         QString(branch).replace("-> ", "policy-type=route policy-id=R"));
        console.must(QString("change route-guide id=G policy-type=%1 policy-id=P").arg(type));
    }

    QJsonObject trace(const QString &arguments)
    {
        return console.must("trace call trunk-group=2 " + arguments +
                            (arguments.contains("called=") ? "" : " called=3034241234"));
    }

    /// The carriers; or the status and the cause.
    QString answer(const QString &arguments)
    {
        const QJsonObject reply = trace(arguments);
        if (reply.contains("cause"))
            return QString("%1/%2").arg(reply["status"].toInt()).arg(reply["cause"].toInt());
        return reply["carriers"].toVariant().toStringList().join(',');
    }

    QString contact(const QString &arguments)
    {
        return trace(arguments)["contacts"][0].toString().section('>', 0, 0).mid(5);
    }

    Site site;
    RunningEngine engine;
    Console console{site};
};

class TestDialPlans : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void matchesTheNationalNumberHoweverItIsWritten()
    {
        DialPlanSite plan;
        for (const char *called : {"3034241234", "13034241234", "+1-303-424-1234", "01113034241234"})
            QCOMPARE(plan.contact(QString("called=") + called), "13034241234@a.example");
        QCOMPARE(plan.answer("called=2145550100"), "404/1");
        QCOMPARE(plan.answer("called=30342412"), "484/28");
        QCOMPARE(plan.answer("called=03034241234"), "403/21");
        plan.run("change destination dest-id=D zero-plus=y");
        QCOMPARE(plan.contact("called=03034241234"), "03034241234@a.example");
        QCOMPARE(plan.console.column("show dial-plan-profile", "id"), "DP");
        const SipReply reply = SipClient(plan.site.sipPort()).ask(SipRequest("2#2145550100"));
        QCOMPARE(reply.header("Reason"), "Q.850;cause=1");
    }

    void takesTheLongestEntryThatFitsTheLength()
    {
        DialPlanSite plan;
        plan.run("add destination dest-id=B call-type=local route-type=RID route-id=RB\n"
                 "add destination dest-id=C call-type=repair route-type=RID route-id=RC\n"
                 "add dial-plan id=DP digit-string=303-42[4-6] dest-id=B\n"
                 "add dial-plan id=DP digit-string=303-425 dest-id=C\n"
                 "add dial-plan id=DP digit-string=720555..720557 dest-id=B\n"
                 "add dial-plan id=DP digit-string=611 reqd-digits=3 dest-id=C\n"
                 "add dial-plan id=DP digit-string=N reqd-digits=7 pfx-digits=303 dest-id=B\n"
                 "add dial-plan id=DP digit-string=9 reqd-digits=5 del-digits=1 pfx-digits=303555 dest-id=D");
        QCOMPARE(plan.answer("called=3034241234") + plan.answer("called=3034251234") + plan.answer("called=3034271234"),
                 "BCA");
        QCOMPARE(plan.answer("called=7205570100") + plan.answer("called=7205580100"), "B484/28");
        QCOMPARE(plan.contact("called=611"), "611@c.example");
        QCOMPARE(plan.contact("called=6110100"), "13036110100@b.example");
        QCOMPARE(plan.contact("called=90123"), "13035550123@a.example");
        plan.run("delete dial-plan id=DP digit-string=303425");
        QCOMPARE(plan.answer("called=3034251234"), "B");
        QCOMPARE(plan.answer("called=99"), "484/28");
        plan.run("change dial-plan-profile id=DP default-dest-id=C");
        QCOMPARE(plan.answer("called=1"), "C");
    }

    void internationalNumbersAndTheTiers()
    {
        DialPlanSite plan;
        plan.run("add destination dest-id=I call-type=intl route-type=LCR zero-plus=y\n"
                 "add destination dest-id=NO call-type=intl route-type=block\n"
                 "add intl-dial-plan cc=44 min-digits=8 max-digits=13 dest-id=I\n"
                 "add intl-dial-plan cc=449 dest-id=NO");
        for (const char *called : {"+442079460123", "011442079460123", "442079460123"})
            QCOMPARE(plan.contact(QString("called=") + called), "442079460123@c.example");
        QCOMPARE(plan.contact("called=01442079460123"), "01442079460123@c.example");
        QCOMPARE(plan.answer("called=+449079460123"), "403/21");
        QCOMPARE(plan.answer("called=+33123456789"), "404/1");
        plan.run("add intl-dial-plan id=OWN cc=33 dest-id=D\nchange dial-plan-profile id=DP intl-dial-plan-id=OWN");
        QCOMPARE(plan.answer("called=+33123456789") + plan.answer("called=+442079460123"), "A404/1");
    }

    void aCountryWithATrunkPrefix()
    {
        DialPlanSite plan("<localCountryCode>46</localCountryCode><normalizedLength>9</normalizedLength>");
        plan.run("add dial-plan id=DP digit-string=8 min-digits=7 max-digits=9 dest-id=D");
        for (const char *called : {"081234567", "+4681234567", "004681234567", "4681234567", "81234567 noa=national"})
            QCOMPARE(plan.contact(QString("called=") + called), "4681234567@a.example");
    }

    void theFiltersApplyToEveryKindOfRoute()
    {
        DialPlanSite plan;
        plan.run("add trunk-grp id=1500; host=192.0.2.5; cost=0.02;\n"
                 "add trunk-grp id=1501; carrier-id=B; cost=0.01;\n"
                 "add trunk-grp id=1502\n"
                 "change route id=RA carriers=A,B tgn1-id=1500 tgn2-id=1501 tgn3-id=1502");
        QCOMPARE(plan.answer(""), "A,B,1500,1501,1502");
        QCOMPARE(plan.trace("source=192.0.2.9")["contacts"][4],
                 "<sip:13034241234;tgrp=1502;trunk-context=192.0.2.9@192.0.2.9>;q=0.95");
        plan.run("change route id=RA lcr=y");
        QCOMPARE(plan.answer(""), "1501,1500,A,B,1502");
        plan.run(
            "change trunk-group id=2 skips=B\nchange trunk-grp id=1500; status=oos;\nchange carrier id=A status=OOS");
        QCOMPARE(plan.answer(""), "1502");
        plan.run("change carrier id=A status=ins\nadd route id=RT tier=T\nchange route-guide id=G policy-id=RT");
        QCOMPARE(plan.answer(""), "A");
        plan.run("disable carrier id=A");
        QCOMPARE(plan.answer(""), "503/3");
    }

    void choosesABranch_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QStringList>("branches");
        QTest::addColumn<QStringList>("calls"); // "arguments -> answer"
        const auto row = [](const char *name, const char *type, const QStringList &branches, const QStringList &calls) {
            QTest::newRow(name) << type << branches << calls;
        };
        row("the day of the year, then of the week, then the hour", "tod",
            {"-> A", "start-time=08:00 stop-time=17:00 -> B", "start-dow=sat stop-dow=sun -> C", "doy=12-25 -> D"},
            {"at=2027-01-05T07:59:59Z -> A", "at=2027-01-05T08:00:00Z -> B", "at=2027-01-05T17:00:00Z -> A",
             "at=2027-01-10T09:00:00Z -> C", "at=2027-12-25T09:00:00Z -> D"});
        row("a night belongs to the day it starts on", "tod", {"start-dow=fri start-time=22:00 stop-time=06:00 -> B"},
            {"at=2027-01-08T23:00:00Z -> B", "at=2027-01-09T05:59:00Z -> B", "at=2027-01-08T05:00:00Z -> 503/3"});
        row("the skipped hour", "tod", {"-> A", "start-time=02:00 stop-time=03:00 time-zone=America/Denver -> B"},
            {"at=2027-03-13T09:30:00Z -> B", "at=2027-03-14T08:59:59Z -> A", "at=2027-03-14T09:00:00Z -> A",
             "at=2027-03-15T08:30:00Z -> B", "at=2061-07-01T08:30:00Z -> B"});
        row("the repeated hour", "tod", {"-> A", "start-time=01:00 stop-time=01:30 time-zone=america/denver -> B"},
            {"at=2027-11-07T07:15:00Z -> B", "at=2027-11-07T07:45:00Z -> A", "at=2027-11-07T08:15:00Z -> B",
             "at=2027-11-07T08:45:00Z -> A"});
        row("origin", "odr", {"-> A", "digit-string=214 -> B", "digit-string=214-698 -> C"},
            {"calling=2145550100 -> B", "calling=+12146987300 -> C", "calling=+21455501000 -> A", "-> A"});
        row("line information", "oli", {"-> A", "oli=00 -> B", "oli=27 -> C"},
            {"oli=0 -> B", "oli=27 -> C", "oli=70 -> A", "-> A"});
        row("percent", "percent", {"begin-range=1 end-range=30 -> A", "begin-range=31 end-range=90 -> B"},
            {"percentile=30 -> A", "percentile=31 -> B", "percentile=91 -> 503/3"});
        row("prefix", "prefix", {"-> A", "prefix=national -> B"},
            {"called=3034241234 -> A", "called=13034241234 -> B"});
        row("call type", "call-type", {"call-type=toll -> A", "call-type=local -> B"}, {"-> B"});
        row("circuit code", "circuit-code", {"-> A", "circuit-code=8 -> B"},
            {"circuit-code=8 -> B", "circuit-code=0 -> A"});
        row("server", "server", {"-> A", "server=192.0.2.0/24 -> B", "server=192.0.2.7 -> C", "circuit-code=2 -> D"},
            {"source=192.0.2.7 -> C", "source=192.0.2.8 -> B", "source=198.51.100.1 -> A", "circuit-code=2 -> D"});
    }

    void choosesABranch()
    {
        QFETCH(QString, type);
        QFETCH(QStringList, branches);
        QFETCH(QStringList, calls);
        DialPlanSite plan;
        plan.usePolicy(type, branches);
        for (const QString &call : calls) {
            const QString arguments = call.section("-> ", 0, 0);
            QCOMPARE(arguments + "-> " + plan.answer(arguments), call);
        }
    }

    void pointsOfPresenceAndRegions()
    {
        DialPlanSite plan;
        plan.usePolicy("pop", {"-> A", "pop-id=WEST -> B"});
        QCOMPARE(plan.answer(""), "A");
        plan.run("add pop id=WEST time-zone=America/Los_Angeles\nchange trunk-group id=2 pop-id=WEST");
        QCOMPARE(plan.answer(""), "B");
        plan.usePolicy("tod", {"-> A", "start-time=09:00 stop-time=10:00 -> C"});
        QCOMPARE(plan.answer("at=2027-01-05T17:30:00Z"), "C");

        plan.usePolicy("region", {"-> A", "region=north -> B", "region=south -> C", "region=east -> D"});
        plan.run(
            "add region-profile id=RP digit-string=214 region=south\nchange route-guide id=G region-profile-id=RP");
        QCOMPARE(plan.answer("calling=2145550100") + plan.answer("calling=3035550100"), "CA");
        plan.run("add ca-config type=DEFAULT_REGION; value=east;");
        QCOMPARE(plan.answer(""), "D");
        plan.run("change trunk-group id=2 region=north");
        QCOMPARE(plan.answer("calling=2145550100") + plan.answer(""), "CB");
    }

    void sharesLiveCallsAndNestedSharesAreIndependent()
    {
        DialPlanSite plan;
        plan.usePolicy("percent", {"begin-range=1 end-range=50 -> A"});
        plan.run("add policy-percent id=Q begin-range=1 end-range=50 policy-type=route policy-id=RB\n"
                 "add policy-percent id=Q begin-range=51 end-range=100 policy-type=route policy-id=RC\n"
                 "add policy-percent id=P begin-range=51 end-range=100 policy-type=percent policy-id=Q");
        VERIFY_CONTAINS(
            plan.console.refusal("add policy-percent id=Q begin-range=40 end-range=45 policy-type=route policy-id=RA"),
            "overlaps");
        SipClient client(plan.site.sipPort());
        QMap<QString, int> calls;
        for (int call = 0; call < 2000; ++call)
            ++calls[client.route("2#3034241234")];
        // Seven standard deviations.
        QVERIFY(qAbs(calls["A"] - 1000) < 160 && qAbs(calls["B"] - 500) < 140 && qAbs(calls["C"] - 500) < 140);
    }

    void translatesServiceNumbers()
    {
        DialPlanSite plan;
        plan.run("add policy-nxx id=N digit-string=800-555-0100 translated-dn=303-424-1234\n"
                 "add policy-nxx id=N digit-string=800-555-0101 translated-dn=2145550100 route-id=RB\n"
                 "add policy-nxx id=N digit-string=800-555-0102 translated-dn=8005550102\n"
                 "add route-guide id=GC policy-type=route policy-id=RC\n"
                 "add carrier id=0333 route-guide-id=GC\n"
                 "add policy-nxx id=N carrier-id=0333\n"
                 "add route-guide id=GN policy-type=nxx policy-id=N\n"
                 "add destination dest-id=FREE call-type=toll-free route-type=route route-guide-id=GN\n"
                 "add dial-plan id=DP digit-string=800 dest-id=FREE");
        QCOMPARE(plan.contact("called=18005550100"), "13034241234@a.example");
        QCOMPARE(plan.trace("called=18005550100")["call-type"], "toll-free");
        QCOMPARE(plan.contact("called=18005550101"), "12145550100@b.example");
        QCOMPARE(plan.answer("called=18005550102"), "482/25");
        QCOMPARE(plan.contact("called=18005550199"), "18005550199;cic=+10333@c.example");
    }

    void nestsToAnyDepthAndRefusesLoops()
    {
        DialPlanSite plan;
        plan.run("begin\nadd policy-oli id=P0 policy-type=route policy-id=RB");
        for (int depth = 1; depth <= 500; ++depth)
            plan.console.must(QString("add policy-oli id=P%1 policy-type=oli policy-id=P%2").arg(depth).arg(depth - 1));
        plan.run("change route-guide id=G policy-type=oli policy-id=P500\ncommit");
        QCOMPARE(SipClient(plan.site.sipPort()).route("2#3034241234"), "B");
        VERIFY_CONTAINS(plan.console.refusal("add policy-oli id=P0 oli=1 policy-type=oli policy-id=P2"),
                        "loop: policy-oli P0 -> policy-oli P2 -> policy-oli P1 -> policy-oli P0");
        VERIFY_CONTAINS(plan.console.refusal("change policy-oli id=P0 policy-type=route-guide policy-id=G"), "loop");
        VERIFY_CONTAINS(plan.console.refusal("change policy-oli id=P0 policy-type=oli policy-id=P0"), "loop");
        VERIFY_CONTAINS(plan.console.refusal("change policy-oli id=P0 policy-type=tod"), "there is no policy-tod RB");
        VERIFY_CONTAINS(plan.console.refusal("delete policy-oli id=P0"), "in use by policy-oli P1");
        plan.run("add policy-oli id=P0 oli=1 policy-type=route policy-id=RC\ndelete policy-oli id=P0");
        QCOMPARE(plan.answer("oli=1"), "C");
    }

    void refusesWhatCannotWork()
    {
        DialPlanSite plan;
        plan.run("add carrier id=0333");
        const QList<std::pair<QString, QString>> cases{
            {"add route-code tier=T country=1 code=214 list=A,0333", "carrier identification code"},
            {"add route-code tier=T country=1 code=214 list=0333", "list"},
            {"change tier id=T carriers=0333", "carrier identification code"},
            {"add cas-tg-profile id=x; type=MO-10II;", "the switch's job"},
            {"add termination prefix=cas/ops/mo/; port-start=1;", "the switch's job"},
            {"add trunk cic-start=5; tgn-id=1500;", "the switch's job"},
            {"add destination dest-id=X call-type=local route-type=route", "needs route-guide-id"},
            {"add destination dest-id=X call-type=emg route-type=block", "cannot be blocked"},
            {"add route id=X", "carriers or trunk groups"},
            {"add dial-plan id=NEW digit-string=3 dest-id=Z", "there is no destination Z"},
            {"add dial-plan id=NEW digit-string=3 min-digits=9 max-digits=7 dest-id=D", "above max-digits"},
            {"add dial-plan id=NEW digit-string=XXXXX dest-id=D", "10000 prefixes"},
            {"add policy-tod id=X time-zone=Mars/Olympus policy-type=route policy-id=RA", "time zone"},
            {"delete destination dest-id=D", "in use by dial-plan DP 303"},
            {"delete route id=RA", "in use by route-guide G"},
        };
        for (const auto &[command, reason] : cases)
            VERIFY_CONTAINS(plan.console.refusal(command), reason);
        QCOMPARE(plan.console.column("show dial-plan-profile", "id"), "DP");
        QCOMPARE(plan.console.column("show routes tier=T country=1", "code"), "303");
        QCOMPARE(plan.console.column("show routes carriers=B", "id"), "RB");
    }

    void aSubscriberBringsItsNumbersRecords()
    {
        DialPlanSite plan;
        plan.run("add subscriber id=S dn1=303-424-1234 switch-id=E\nchange destination dest-id=D route-type=SUB\n"
                 "change dn2subscriber office-code-index=1; dn=1234; lnp-trigger=Y;");
        QCOMPARE(plan.contact(""), "13034241234@e.example");
        VERIFY_CONTAINS(plan.console.refusal("add subscriber id=T dn1=+13034241234"), "subscriber S has that number");
        plan.run("change subscriber id=S dn1=3034245678");
        QCOMPARE(plan.console.column("show dn2subscriber", "status"), "DISC ASSIGNED");
        QCOMPARE(plan.answer(""), "404/1");
        plan.run("undo");
        QCOMPARE(plan.answer(""), "E");
        plan.run("delete subscriber id=S");
        QCOMPARE(plan.answer(""), "404/1");
    }

    void aBatchMayWrapItsLines()
    {
        DialPlanSite plan;
        const Finished batch = manage(plan.site, {},
                                      "add destination dest-id=far; call-type=interLATA; route-type=route;\n"
                                      "route-guide-id=G; description=Sends the call\n"
                                      "abroad, or (later) not!;\n"
                                      "add ported-office-code digit-string=303-424\n"
                                      "add dial-plan id=DP; digit-string=214;\n"
                                      "  dest-id=far\n"
                                      "change route id=RA; lcr=y;\n");
        QCOMPARE(batch.errors, "");
        QCOMPARE(manage(plan.site, {}, "add trunk cic-start=5;\n").exitCode, 1);
        QCOMPARE(plan.console.column("show destination dest-id=far", "description"),
                 "Sends the call abroad, or (later) not!");
        QCOMPARE(plan.answer("called=2145550100"), "A");
    }

    void savedFilesHoldAllOfIt()
    {
        DialPlanSite plan;
        plan.usePolicy("tod", {"-> A", "start-dow=sat start-time=8:00 -> C"});
        plan.run("add subscriber id=S dn1=3034245678\nadd ca-config type=default-region value=x\nsave\n"
                 "change dial-plan-profile id=DP description=Main\nchange policy-tod id=P policy-id=RB\nsave");
        QCOMPARE(plan.engine.stop(), 0);
        QDir(plan.site.path("state")).removeRecursively();
        plan.site.define("<dialPlan id='HAND 720-555'><destId>D</destId></dialPlan>"
                         "<policyOli id='P'><policyType>route</policyType><policyId>RA</policyId></policyOli>");
        QCOMPARE(plan.site.problems(), "");
        const RunningEngine again(plan.site);
        Console console(plan.site);
        QCOMPARE(
            compactJson(console.must("trace call trunk-group=2 called=3034241234 at=2027-01-09T09:00:00Z")["carriers"]),
            "['C']");
        QCOMPARE(console.column("show policy-tod", "policy-id"), "RB RC");
        console.must("change dial-plan id=HAND digit-string=720555 min-digits=7");
        console.must("change dial-plan-profile id=HAND description=Typed");
        console.must("save");
        console.must("reload");
        QCOMPARE(console.column("show dial-plan id=HAND", "min-digits"), "7");
        QCOMPARE(console.column("show dial-plan-profile", "description"), "Main Typed");

        plan.site.define(
            "<policyOli id='P 1'><policyType>oli</policyType><policyId>P</policyId></policyOli><dialPlan id='X'/>");
        VERIFY_CONTAINS(plan.site.problems(), "loop");
        VERIFY_CONTAINS(plan.site.problems(), "its digitString is missing");
    }

    void dipsWithNoDialPlan()
    {
        Site site;
        const RunningEngine engine(
            site.addAreas({"303424 CO", "303555 CO", "214698 TX"}).addTiers(tierXml("T", "1", "720", "D")));
        Console console(site);
        console.must("add ported-number number=3034241234 lrn=7205550000");
        SipClient client(site.sipPort());
        const auto contact = [&](const QByteArray &target) {
            return client.ask(SipRequest(target)).contacts().value(0).section('>', 0, 0);
        };
        QCOMPARE(contact("1#3034241234"), "<sip:13034241234@a.example");
        console.must("change trunk-group id=1 perform-lnp-query=Y intra-area-tier=T");
        QCOMPARE(contact("1#3034241234"), "<sip:13034241234;npdi;rn=7205550000@d.example");
        QCOMPARE(contact("1#3034249999"), "<sip:13034249999;npdi@a.example");
        QCOMPARE(contact("1#3034241234;npdi"), "<sip:13034241234;npdi@a.example");
        QCOMPARE(contact("1#442079460123"), "<sip:442079460123@c.example");

        console.must("add ported-number number=2146987300 lrn=3035550000");
        const QString trace = "trace call trunk-group=1 calling=2146987300 called=3034249999";
        QCOMPARE(console.must(trace)["jurisdiction"], "inter-area");
        console.must("change trunk-group id=1 calling-lnp-query=Y");
        QCOMPARE(console.must(trace)["jurisdiction"], "intra-area");
    }
};

SLCR_TEST(TestDialPlans)
#include "test_dial_plans.moc"
