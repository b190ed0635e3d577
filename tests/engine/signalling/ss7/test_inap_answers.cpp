#include "tests/engine/signalling/ss7/ss7_bench.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

class TestInapAnswers : public QObject
{
    Q_OBJECT

    static Site &announcing(Site &site)
    {
        return site.define("<serviceKey id='0x1f100000001'><trunkGroup>1</trunkGroup><noRoute>announce</noRoute>"
                           "<device>5550199</device><announcement>300</announcement></serviceKey>");
    }

    /// From a device that passes the id on in `header`'s layout.
    static tcap::Message assistRequest(const tcap::Message &connection, const std::string &header)
    {
        const std::string id(ber::find(connection.components.at(0).arguments(), 0x81).value_or("?").substr(1));
        const tcap::Component request{
            .id = 1, .code = 16, .parameter = ber::element(0x30, ber::element(0x80, header + id))};
        return {tcap::Standard::Itu, tcap::Package::Begin, "ip", {}, {request}};
    }

private Q_SLOTS:
    void anInitialDpGetsConnectOrContinue()
    {
        Site site;
        site.configure("<defaultTrunkGroup>1</defaultTrunkGroup>")
            .define("<carrier id='P'><prefix>77#</prefix><numberFormat>national</numberFormat></carrier>")
            .addTiers(tierXml("T", "1", "214", "P,A"));
        Ss7Bench bench(site, "itu", 241);
        QCOMPARE(bench.ask({"3035550100"}), "connect 13035550100");
        QCOMPARE(bench.ask({"+12145550100"}), "connect 77#2145550100");
        QCOMPARE(bench.ask({"9075550100"}), "continue");
        QCOMPARE(bench.ask({""}), "error 7");
        QCOMPARE(bench.sentAsTsharkReads(
                     {"inap.code.local", "isup.called", "isup.called_party_nature_of_address_indicator"}),
                 QStringList({"20|13035550100|4|", "20|77C2145550100|2|", "31|||", "7|||"}));
    }

    void capHasShortIdsAndItsOwnFormOfNumber()
    {
        Site site;
        Ss7Bench bench(site.configure("<defaultTrunkGroup>1</defaultTrunkGroup>"), "itu", 146);
        const std::string arguments = QByteArray::fromHex("800101 9f3807 91 3130550501f0").toStdString();
        tcap::Message begin{tcap::Standard::Itu,
                            tcap::Package::Begin,
                            "\x0a\x0b",
                            {},
                            {{.id = 5, .parameter = ber::element(0x30, arguments)}}};
        begin.applicationContext = QByteArray::fromHex("04000001003201").toStdString();
        QCOMPARE(bench.tell(begin), "connect 13035550100");
        QCOMPARE(bench.sentAsTsharkReads({"tcap.dtid", "tcap.application_context_name", "tcap.result", "camel.local"}),
                 QStringList{"0a0b|0.4.0.0.1.0.50.1|0|20|"});
    }

    void onlyProvisionedKeysAreServed()
    {
        Site site;
        site.configure("<tcap><baseKey>4660</baseKey><mapSsns>6</mapSsns></tcap>")
            .define("<serviceKey id='0x1234f10000000a'><trunkGroup>1</trunkGroup></serviceKey>"
                    "<serviceKey id='0x1234f10000000b'><service>release</service></serviceKey>");
        Ss7Bench bench(site, "itu", 241);
        QCOMPARE(bench.ask({"3035550100", "", {}, 10}), "connect 13035550100");
        QCOMPARE(bench.ask({"3035550100", "", {}, 11}), "releaseCall");
        QCOMPARE(bench.ask({"3035550100", "", {}, 16}), "error 6");
        QCOMPARE(bench.tellHex("620d 480107 6c08 a106 020101 020120"), "reject");
        QCOMPARE(bench.tellHex("6509 480108 4904 00000001"), "abort");
        QCOMPARE(
            bench.sentAsTsharkReads({"inap.code.local", "inap.cause_indicator", "inap.invoke", "tcap.p_abortCause"}),
            QStringList({"20||||", "22|21|||", "6||||", "||1||", "|||1|"}));
        bench.office.link.ssn = 6;
        QCOMPARE(bench.ask({"3035550100", "", {}, 10}), "reject");
    }

    void aDeviceIsMatchedToTheWaitingCall()
    {
        Site site;
        Ss7Bench bench(announcing(site), "itu", 241);
        for (const std::string &header : {std::string(1, '\0'), std::string("\x00\x02\x10", 3)}) {
            QCOMPARE(bench.ask({"9075550100"}), "establishTemporaryConnection");
            const tcap::Message request = assistRequest(bench.last, header);
            QCOMPARE(bench.tell(request), "playAnnouncement");
            const tcap::Component played = inap::withoutArguments(inap::Operation::SpecializedResourceReport);
            QCOMPARE(bench.tell(bench.last.answer(tcap::Package::Continue, {played}, "ip")), "releaseCall; end");
            QCOMPARE(bench.responder.dialogues(), 0U);
            QCOMPARE(bench.tell(request), "error 15");
        }
        QCOMPARE(bench.sentAsTsharkReads({"tcap.dtid", "inap.code.local", "inap.elementaryMessageID"}).mid(0, 4),
                 QStringList({"00000001|17||", "6970|47|300|", "00000001|22||", "6970|||"}));
    }

    void aWaitingCallEndsWithItsCallerOrItsTime()
    {
        Site site;
        Ss7Bench bench(announcing(site), "itu", 241);
        bench.ask({"9075550100"});
        const tcap::Message connection = bench.last;
        bench.tell(assistRequest(connection, std::string(1, '\0')));
        QCOMPARE(bench.tell(SimulatedSwitch::close(connection)), "end");
        QCOMPARE(bench.last.destinationId, "ip");
        bench.ask({"9075550100"});
        QCOMPARE(bench.wait(60s), "releaseCall");
        QCOMPARE(bench.responder.dialogues(), 0U);
    }
};

SLCR_TEST(TestInapAnswers)
#include "test_inap_answers.moc"
