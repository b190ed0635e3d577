#include "tests/engine/signalling/ss7/ss7_bench.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

class TestAinAnswers : public QObject
{
    Q_OBJECT

    static inline const SimulatedSwitch::Call longList{"2145550100", "3035550100", 1};
    static constexpr const char *firstThree = "analyzeRoute 1/101 1/102 1/103, requestReportBCMEvent";

    static Site &conversing(Site &site)
    {
        return site.configure("<useConversation>true</useConversation>")
            .addTiers(tierXml("T", "1", "214", "A,B,C,D,E,F,G"));
    }

private Q_SLOTS:
    void aQueryGetsThreeTrunkGroupsOrContinue()
    {
        Site site;
        site.addTiers(tierXml("T", "1", "214", "A,B,C,D")).configure("<defaultTrunkGroup>1</defaultTrunkGroup>");
        Ss7Bench bench(site, "ansi", 248);
        QCOMPARE(bench.ask(longList), "analyzeRoute 1/101 1/102 1/103");
        QCOMPARE(bench.ask({"+447700900123"}), "analyzeRoute 1/103");
        QCOMPARE(bench.ask({"9075550100", "", 1}), "continue");
        QCOMPARE(bench.ask({"3035550100", "", 77}), "continue");
        QCOMPARE(bench.sentAsTsharkReads({"ansi_tcap.private", "ansi_tcap.componentIDs", "ain.bcd_digits",
                                          "ain.primaryTrunkGroup", "ain.secondAlternateTrunkGroup"}),
                 QStringList({"25857|0201|2145550100|0000101010|0000101030|", "25857|0201|447700900123|0000101030||",
                              "25869|0201||||", "25869|0201||||"}));
    }

    void answersAreTheReferenceOctets()
    {
        const auto tcapOf = [](const QString &name) {
            QFile file(sharedPath("vectors/ss7/sua-ain-" + name + ".hex"));
            QByteArray octets;
            for (const QByteArray &line : (file.open(QIODevice::ReadOnly) ? file.readAll() : "").split('\n'))
                octets += QByteArray::fromHex(line.mid(line.indexOf(' ') + 1));
            return octets.isEmpty() ? "" : sua::decode(xua::decode(viewOf(octets)).parameters).data;
        };
        if (tcapOf("info-analyzed").empty())
            QSKIP("needs the real-world samples in ../shared");
        Site site;
        site.configure("<ain><amaSlpId>1</amaSlpId></ain>")
            .define("<trunkGroup id='5678'><tier>U</tier></trunkGroup>"
                    "<carrier id='X'><swid>5000</swid><tgid>1000</tgid></carrier>"
                    "<carrier id='Y'><swid>5000</swid><tgid>1001</tgid></carrier>"
                    "<carrier id='Z'><swid>5001</swid><tgid>2345</tgid></carrier>")
            .addTiers(tierXml("U", "1", "303", "X,Y,Z"));
        Ss7Bench bench(site, "ansi", 248);
        bench.tell(tcapOf("info-analyzed"));
        QCOMPARE(ber::toHex(tcap::encode(bench.last)), ber::toHex(tcapOf("analyze-route")));
        bench.tell(tcapOf("lnp-query"));
        QCOMPARE(describeAnswer(bench.last), "continue");
        QCOMPARE(bench.tell(tcapOf("conv-2-network-busy")), "abort");
    }

    void aPortedNumberIsRoutedOnItsLrn()
    {
        Site site;
        Ss7Bench bench(site, "ansi", 248);
        constexpr auto national = PartyNumber::Nature::National;
        tcap::Message query = bench.office.query({}, 1);
        query.components = {ain::CallData{true, 1, {{"3035550000", national}}, {}, {{"9075550100", national}}}.toInvoke(
            ain::Operation::InfoAnalyzed)};
        QCOMPARE(bench.tell(query), "analyzeRoute 1/101 1/102");
    }

    void eachNetworkBusyGetsTheNextThree()
    {
        Site site;
        Ss7Bench bench(conversing(site), "ansi", 248);
        QCOMPARE(bench.ask(longList), firstThree);
        QCOMPARE(bench.tell(SimulatedSwitch::networkBusy(bench.last)),
                 "analyzeRoute 1/104 1/105 1/106, requestReportBCMEvent");
        const tcap::Message busy = SimulatedSwitch::networkBusy(bench.last);
        QCOMPARE(bench.tell(busy), "analyzeRoute 1/107");
        QCOMPARE(bench.responder.dialogues(), 0U);
        QCOMPARE(bench.tell(busy), "abort");
        QCOMPARE(bench.sentAsTsharkReads({"ansi_tcap.private", "ain.EDPRequest.U.networkBusy", "ansi_tcap.abortCause"}),
                 QStringList({"25857,27905|1||", "25857,27905|1||", "25857|||", "||4|"}));
    }

    void closeAbortAndSilenceEndAConversation()
    {
        Site site;
        Ss7Bench bench(conversing(site), "ansi", 248);
        bench.ask(longList);
        QCOMPARE(bench.tell(SimulatedSwitch::close(bench.last)), "nothing");
        bench.ask(longList);
        QCOMPARE(bench.tell(bench.last.abort(tcap::PAbortCause::ResourceLimitation)), "nothing");
        QCOMPARE(bench.responder.dialogues(), 0U);

        bench.ask(longList);
        tcap::Message stranger = SimulatedSwitch::networkBusy(bench.last);
        stranger.originatingId = "else";
        QCOMPARE(bench.tell(stranger), "abort");
        bench.wait(59s);
        QCOMPARE(bench.responder.dialogues(), 1U);
        QCOMPARE(bench.wait(1s), "nothing");
        QCOMPARE(bench.responder.dialogues(), 0U);
    }

    void pastTheCeilingCallsAreStillRouted()
    {
        Site site;
        Ss7Bench bench(conversing(site).configure("<tcap><maxDialogues>1</maxDialogues></tcap>"), "ansi", 248);
        QCOMPARE(bench.ask(longList), firstThree);
        QCOMPARE(bench.ask(longList), "analyzeRoute 1/101 1/102 1/103");
        QCOMPARE(bench.last.package, tcap::Package::End);
        QCOMPARE(bench.alarms(), "14-103");
    }

    void carriersThatAinCannotNameAreLeftOut()
    {
        Site site;
        site.define("<carrier id='N'><tgid>north</tgid></carrier><trunkGroup id='2'><tier>GONE</tier></trunkGroup>")
            .addTiers(tierXml("T", "1", "214", "N,B") + tierXml("T", "1", "212", "N"));
        Ss7Bench bench(site, "ansi", 248);
        QCOMPARE(bench.ask(longList), "analyzeRoute 1/102");
        QCOMPARE(bench.ask({"2125550100", "", 1}), "continue");
        QCOMPARE(bench.ask({"2125550100", "", 2}), "continue");
        QCOMPARE(bench.alarms(), "14-102 11-001");
    }

    void theServiceKeyChoosesTheTreatment()
    {
        Site site;
        site.define("<serviceKey id='0x1F8FFFFFFFF'><trunkGroup>1</trunkGroup><noRoute>release</noRoute></serviceKey>");
        Ss7Bench bench(site, "ansi", 248);
        QCOMPARE(bench.ask({"3035550100"}), "analyzeRoute 1/101 1/102");
        QCOMPARE(bench.ask({"9075550100"}), "disconnect");
        QCOMPARE(bench.sentAsTsharkReads({"ansi_tcap.private"}), QStringList({"25857|", "25859|"}));
        bench.office.link.ssn = 247;
        QCOMPARE(bench.ask({"3035550100"}), "error 1");
    }

    void badMessagesGetTheProperRefusal()
    {
        Site site;
        Ss7Bench bench(site, "ansi", 248);
        QCOMPARE(bench.ask({"", "", 1}), "error 1");
        QCOMPARE(ber::toHex(bench.last.components.at(0).parameter), "3007bf37049f380101");
        QCOMPARE(bench.tellHex("e213 c70400000002 e80b e909 cf0101 d1026402 3000"), "reject");
        QCOMPARE(bench.tellHex("e215 c70400000003 e80d e90b cf0101 d1026403 3002 8f05"), "reject");
        QCOMPARE(bench.tellHex("e20a c70400000004 e802 e700"), "reject");
        QCOMPARE(bench.tellHex("e20a c70400000005 e802 e905"), "reject");
        QCOMPARE(bench.tellHex("e220 c70400000006 e8"), "abort");
        QCOMPARE(bench.tellHex("e706 c70400000007"), "abort");
        QCOMPARE(bench.tellHex("e2"), "nothing");
        QCOMPARE(bench.tellHex("e406 c70400000008"), "nothing");
        QCOMPARE(bench.sentAsTsharkReads({"ansi_tcap.identifier", "ansi_tcap.rejectProblem", "ansi_tcap.abortCause"}),
                 QStringList({"00000001|||", "00000002|514||", "00000003|515||", "00000004|257||", "00000005|259||",
                              "00000006||3|", "00000007||1|"}));
    }
};

SLCR_TEST(TestAinAnswers)
#include "test_ain_answers.moc"
