#include "tests/system/scripted_site.h"

using namespace slcr::test;

/// Who is calling, and on which trunk group. Trunk group 1 routes 303 to A,B, and trunk group 2 to D,E.
class TestCallers : public QObject
{
    Q_OBJECT

    static constexpr int trunkGroupField = 4;
    static constexpr int callingField = 6;
    static constexpr int calledField = 7;

    static QString route(ScriptedSite &office, const SipRequest &request)
    {
        const SipReply reply = office.client.ask(request);
        return reply.status() == 300 ? reply.carriers() : QString::number(reply.status());
    }

    static QStringList cdrOf(const ScriptedSite &office, const SipRequest &request)
    {
        QStringList found(calledField + 1);
        eventually([&] {
            for (const QStringList &cdr : office.site.cdrs()) {
                if (cdr.value(2) == request.callId())
                    found = cdr;
            }
            return !found.first().isEmpty();
        });
        return found;
    }

    static QJsonObject traceInvite(ScriptedSite &office, const SipRequest &request)
    {
        const QString text = QString(request.bytes()).replace("\r\n", "\\n").replace('"', "\\\"");
        return office.console.must("trace invite source=127.0.0.1 message=\"" + text + '"');
    }

    static SipRequest withEveryIdentity(const QByteArray &target)
    {
        return SipRequest(target)
            .from("2145550101")
            .with("P-Asserted-Identity", "\"A, B\" <sip:alice@example.net>, <tel:+1-303-555-0102>")
            .with("Remote-Party-ID", "<sip:2145550100@h>;party=called, <sip:3035550103@h>;party=calling")
            .with("Diversion",
                  "<sip:+13035550104@h>;reason=no-answer;counter=1, <sip:2145550100@h>;reason=unconditional")
            .with("p-charge-info", "<sip:3035550105;npi=ISDN@h>");
    }

    static SipRequest labelled(const QByteArray &number, const QByteArray &label)
    {
        return SipRequest(number).with("Contact", "<sip:x;tgrp=" + label + ";trunk-context=a.example@h>");
    }

private Q_SLOTS:
    void theCallerComesFromTheFirstListedHeaderWithANumber()
    {
        ScriptedSite office;
        office.console.must("change trunk-group id=1 intra-area-tier=U sources=127.0.0.1");
        QCOMPARE(route(office, withEveryIdentity("3034241234")), "A,B");
        for (const auto &[order, caller] : {std::pair<QString, QString>{"from,diversion", "12145550101"},
                                            {"p-asserted-identity,from", "13035550102"},
                                            {"remote-party-id", "13035550103"},
                                            {"Diversion,p-asserted-identity", "13035550104"},
                                            {"p-charge-info,diversion", "13035550105"}}) {
            office.console.must("change trunk-group id=1 caller-from=" + order);
            const SipRequest request = withEveryIdentity("3034241234");
            QCOMPARE(route(office, request), caller.startsWith("1303") ? "D,E" : "A,B");
            QCOMPARE(cdrOf(office, request)[callingField], caller);
            QCOMPARE(traceInvite(office, request)["calling"], caller);
        }
        const SipRequest unreadable = withEveryIdentity("3034241234").with("p-charge-info", "<sip:");
        QCOMPARE(traceInvite(office, unreadable)["calling"], "13035550104");
        VERIFY_CONTAINS(compactJson(traceInvite(office, unreadable)), "takes the caller from diversion");
        QCOMPARE(traceInvite(office, SipRequest("3034241234"))["jurisdiction"], "unknown");
        QCOMPARE(office.console.must("trace call trunk-group=1 calling=3035550100 called=3034241234")["jurisdiction"],
                 "intra-area");
        VERIFY_CONTAINS(office.console.refusal("change trunk-group id=1 caller-from=from,to"), "p-charge-info");

        office.console.must("begin");
        office.console.must("change trunk-group id=1 intra-area-tier=T");
        QCOMPARE(office.console.must("replay cdrs")["changed-first-carrier"], 4);
    }

    void scriptsSeeTheCallerOfTheTrunkGroupInHand()
    {
        ScriptedSite office;
        office.load("SHOW", "function query(call) call:add_header('X-Second', call.calling) end");
        office.console.must("change trunk-group id=1 caller-from=diversion");
        office.console.must("change trunk-group id=2 caller-from=p-charge-info script=SHOW");
        office.use("function query(call) call:add_header('X-First', call.calling) call.trunk_group = '2' end");
        const SipRequest moved = withEveryIdentity("1#3034241234");
        const SipReply reply = office.client.ask(moved);
        QCOMPARE(reply.header("X-First"), "13035550104");
        QCOMPARE(reply.header("X-Second"), "13035550105");
        QCOMPARE(cdrOf(office, moved)[callingField], "13035550105");

        office.use("function query(call) call.calling = '+12145550177' call.trunk_group = '2' end");
        const SipRequest renamed = withEveryIdentity("1#3034241234");
        QCOMPARE(office.client.ask(renamed).header("X-Second"), "12145550177");
        QCOMPARE(cdrOf(office, renamed)[callingField], "12145550177");
    }

    void anIdMayBeAName()
    {
        ScriptedSite office;
        office.console.must("add trunk-group id=ACME_IN tier=U");
        office.console.must("add trunk-group id=10 tier=U");
        office.console.must("add trunk-group id=1e0 tier=U");
        office.console.must("add route id=R tgn1-id=ACME_IN");
        office.console.must("add service-key id=0x1f10000000a trunk-group=ACME_IN");
        QCOMPARE(route(office, labelled("3034241234", "ACME_IN")), "D,E");
        QCOMPARE(route(office, SipRequest("3034241234").with("From", "<sip:x@h;otg=ACME_IN>;tag=1")), "D,E");
        QCOMPARE(office.route("ACME_IN#3034241234"), "D,E");
        QCOMPARE(office.route("acme_in#3034241234"), "503");
        QVERIFY(eventually(
            [&] { return office.console.column("show cdrs trunk-group=ACME_IN", "status") == "300 300 300"; }));
        QCOMPARE(office.console.column("show trunk-group sort=id", "id"), "1 2 10 1e0 ACME_IN");
        office.console.must("watch calls trunk-group=ACME_IN");
        VERIFY_CONTAINS(office.console.refusal("delete trunk-group id=ACME_IN"), "ACME_IN");
        VERIFY_CONTAINS(office.console.refusal("add trunk-group id=A@B tier=U"), "expected a name");
    }

    void anUnknownLabelGivesWayToTheSourceButNotToTheDefault()
    {
        Site site;
        site.configure("<defaultTrunkGroup>OTHERS</defaultTrunkGroup>")
            .addTiers(tierXml("U", "1", "303", "D,E"))
            .define("<trunkGroup id='OTHERS'><tier>T</tier></trunkGroup>"
                    "<trunkGroup id='ACME_IN'><tier>U</tier><sources>127.0.0.2</sources></trunkGroup>");
        const RunningEngine engine(site);
        SipClient listed(site.sipPort(), "127.0.0.2");
        QCOMPARE(listed.ask(labelled("3034241234", "THEIRS")).carriers(), "D,E");
        QCOMPARE(listed.ask(SipRequest("3034241234").with("From", "<sip:x@h;otg=77>;tag=1")).carriers(), "D,E");
        QCOMPARE(listed.ask(labelled("3034241234", "1")).carriers(), "A,B");
        QCOMPARE(listed.route("THEIRS#3034241234"), "503");
        SipClient stranger(site.sipPort());
        QCOMPARE(stranger.route("3034241234"), "A,B");
        QCOMPARE(stranger.ask(labelled("3034241234", "THEIRS")).status(), 503);
        QCOMPARE(stranger.ask(labelled("3034241234", "ACME_IN")).status(), 403);
    }

    void anUnknownLabelStaysText()
    {
        ScriptedSite office;
        const SipRequest request = labelled("3034241234;trace", "%3Da,%22b%0Aforged");
        QCOMPARE(route(office, request), "503");
        QCOMPARE(cdrOf(office, request)[trunkGroupField], "'=a,\"b%0Aforged");
        QVERIFY(office.engine.logs("forged"));
        QVERIFY(!office.site.read("slcr.log").contains("\nforged"));
    }

    void aTechPrefixChoosesTheTrunkGroupAndIsRemoved()
    {
        ScriptedSite office;
        office.console.must("add trunk-group id=GOLD tier=T sources=127.0.0.1 tech-prefix=2521");
        QCOMPARE(office.route("13034241234"), "A,B");
        office.console.must("add trunk-group id=LONG tier=U sources=127.0.0.1 tech-prefix=25219");
        office.console.must("add trunk-group id=WIDE tier=U sources=127.0.0.0/8 tech-prefix=77");
        const auto reading = [&](const QByteArray &target) {
            const SipRequest request(target);
            const QString answer = route(office, request);
            const QStringList cdr = cdrOf(office, request);
            return QStringList{answer, cdr[trunkGroupField], cdr[calledField]}.join(' ');
        };
        QCOMPARE(reading("252113034241234"), "A,B GOLD 13034241234");
        QCOMPARE(reading("252193034241234"), "D,E LONG 3034241234");
        QCOMPARE(reading("7713034241234"), "D,E WIDE 13034241234");
        QCOMPARE(reading("+252113034241234"), "A,B GOLD +13034241234");
        QCOMPARE(reading("2521*13034241234"), "A,B GOLD 13034241234");
        QCOMPARE(reading("GOLD#252113034241234"), "A,B GOLD 13034241234");
        QCOMPARE(reading("2521#2521234567"), "503 GOLD 2521234567");
        QCOMPARE(reading("GOLD#+2521234567"), "503 GOLD +2521234567");
        QCOMPARE(reading("25210#13034241234"), "503 25210 13034241234");
        QCOMPARE(reading("13034241234"), "503  13034241234");
        QCOMPARE(route(office, labelled("252193034241234", "THEIRS")), "D,E");
        QCOMPARE(office.console.must("trace call source=127.0.0.1 called=252193034241234")["trunk-group"], "LONG");
        QCOMPARE(office.console.must("trace call trunk-group=GOLD called=25213034241234")["called"], "13034241234");

        office.console.must("change trunk-group id=2 sources=127.0.0.1");
        QCOMPARE(reading("13034241234"), "D,E 2 13034241234");
        QCOMPARE(reading("7713034241234"), "503 2 7713034241234");
        office.console.must("change trunk-group id=LONG tech-prefix=88");
        QCOMPARE(reading("883034241234"), "D,E LONG 3034241234");
        QCOMPARE(reading("252193034241234"), "503 GOLD 93034241234");
    }

    void searchesAndReplaysHaveTheNumberWithoutItsTechPrefix()
    {
        ScriptedSite office;
        office.console.must("change trunk-group id=1 sources=127.0.0.1 tech-prefix=130");
        QCOMPARE(office.route("13013034241234"), "A,B");
        QVERIFY(eventually([&] { return office.console.column("show cdrs called=1303424", "status") == "300"; }));
        office.console.must("begin");
        office.console.must("change trunk-group id=1 tier=U");
        QCOMPARE(office.console.must("replay cdrs")["changed-first-carrier"], 1);
    }

    void scriptsAndDialPlansHaveTheNumberWithoutItsTechPrefix()
    {
        ScriptedSite office;
        office.console.must("add route id=R carriers=F");
        office.console.must("add route-guide id=G policy-type=route policy-id=R");
        office.console.must("add destination dest-id=D call-type=local route-type=route route-guide-id=G");
        office.console.must("add dial-plan id=P digit-string=303 reqd-digits=10 dest-id=D");
        office.console.must("change trunk-group id=1 sources=127.0.0.1 tech-prefix=2521 dial-plan-id=P");
        QCOMPARE(office.route("25213034241234"), "F");
        office.use("function query(call) call:add_header('X-Called', call.called) end");
        const SipReply reply = office.ask("25213034241234");
        QCOMPARE(reply.header("X-Called"), "13034241234");
        QCOMPARE(reply.carriers(), "F");
    }

    void anEmergencyCallNeedsNoTechPrefix()
    {
        Site site;
        site.configure("<emergency><carriers>L</carriers></emergency>")
            .define(
                "<trunkGroup id='2'><tier>T</tier><sources>127.0.0.1</sources><techPrefix>9</techPrefix></trunkGroup>");
        const RunningEngine engine(site);
        SipClient client(site.sipPort());
        for (const char *target : {"911", "9911", "9112", "9*911", "2*911"})
            QCOMPARE(client.route(target), "L");
    }

    void aTechPrefixThatTwoTrunkGroupsShareIsStillRemoved()
    {
        Site site;
        site.configure("<defaultTrunkGroup>1</defaultTrunkGroup><emergency><carriers>L</carriers></emergency>");
        const RunningEngine engine(site);
        Console console(site);
        console.must("add trunk-group id=ONE tier=T sources=127.0.0.1 tech-prefix=2521");
        console.must("add trunk-group id=TWO tier=T sources=127.0.0.1 tech-prefix=2521");
        SipClient client(site.sipPort());
        QCOMPARE(client.route("2521911"), "L");
        const QJsonObject trace = console.must("trace call source=127.0.0.1 called=252113034241234");
        QCOMPARE(trace["trunk-group"], "1");
        QCOMPARE(trace["called"], "13034241234");
    }

    void aCarrierCodeIsPassedOnWithNoDialPlan()
    {
        ScriptedSite office;
        for (const auto &[received, sent] : {std::pair<QByteArray, QString>{"+10288", ";cic=+10288"},
                                             {"0288", ";cic=+10288"},
                                             {"+49-1033", ";cic=+491033"},
                                             {"1033;cic-context=+49", ";cic=+491033"},
                                             {"x%0D%0Ay", ""}}) {
            QCOMPARE(office.ask("1#3034241234;cic=" + received).contacts().value(1),
                     "<sip:13034241234" + sent + "@b.example>;q=0.98");
        }
    }

    void aRejectionForLackOfResourcesIs503AndStillARelease()
    {
        ScriptedSite office;
        office.use("function query(call) call:reject(tonumber(call.called:sub(-2))) end");
        for (const QByteArray cause : {"34", "38", "41", "42", "47"}) {
            const SipReply reply = office.ask("1#30342412" + cause);
            QCOMPARE(reply.status(), 503);
            QCOMPARE(reply.header("Reason"), "Q.850;cause=" + QString(cause));
        }
        QCOMPARE(office.route("9#3034241234"), "503");
        QCOMPARE(office.route("1#3034241231"), "480");
        QVERIFY(eventually([&] { return office.site.cdrs().size() == 7; }));
        QCOMPARE(office.console.column("show cdrs result=released", "status").split(' ').size(), 6);
        QCOMPARE(office.console.column("show cdrs result=unknown-trunk-group", "trunk-group"), "9");
    }

    void anUnlistedExchangeTakesTheAreaOfItsAreaCode_data()
    {
        QTest::addColumn<QString>("call");
        QTest::addColumn<QString>("without");
        QTest::addColumn<QString>("with");
        const auto row = [](const char *name, const QString &calling, const QString &called, const QString &without,
                            const QString &with) {
            QTest::newRow(name) << "calling=" + calling + " called=" + called << without << with;
        };
        row("called, in the same state", "3035550100", "3039990100", "inter-area", "intra-area");
        row("called, in another", "3035550100", "2149990100", "inter-area", "inter-area");
        row("caller", "3039990100", "3035550100", "unknown", "intra-area");
        row("an area code of two areas", "9025550100", "9029990100", "inter-area", "unknown");
        row("a listed exchange of such a code", "9025550100", "9025550101", "intra-area", "intra-area");
        row("an unlisted area code", "3035550100", "7205550100", "inter-area", "unknown");
        row("abroad", "3035550100", "+442079460123", "inter-area", "inter-area");
        row("abroad, under the same country code", "3035550100", "8765550100", "inter-area", "inter-area");
    }
    void anUnlistedExchangeTakesTheAreaOfItsAreaCode()
    {
        QFETCH(QString, call);
        Site site;
        site.addAreas({"303555 CO", "303424 CO", "214555 TX", "902555 NS", "902556 PE", "902557 NS"})
            .define("<trunkGroup id='2'><tier>T</tier><intraAreaTier>T</intraAreaTier></trunkGroup>");
        const RunningEngine engine(site);
        Console console(site);
        QTEST(console.must("trace call trunk-group=2 " + call)["jurisdiction"].toString(), "without");
        site.write("config.xml",
                   site.read("config.xml").replace("<area>", "<area><inferFromAreaCode>true</inferFromAreaCode>"));
        console.must("reload");
        QTEST(console.must("trace call trunk-group=2 " + call)["jurisdiction"].toString(), "with");
    }
};

SLCR_TEST(TestCallers)
#include "test_callers.moc"
