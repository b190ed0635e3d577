#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "tests/support/test_main.h"
#include "tests/support/tshark.h"
#include "tests/system/dialling_office.h"

using namespace slcr;
using namespace slcr::test;

/// A provisioned engine, and a switch that is linked to it.
class LinkedOffice
{
public:
    LinkedOffice(Ss7Variant variant, std::uint8_t ssn)
        : m_switch{{"test", "127.0.0.1", 14001, true, Adaptation::Sua, variant, 100, ssn}},
          m_gateway(configure(), m_switch.link),
          m_engine(m_site),
          console(m_site)
    {
        provisionDiallingOffice(console);
        if (!m_gateway.waitUntilActive(backstop))
            throw std::runtime_error("the engine did not connect");
    }

    QString ask(const SimulatedSwitch::Call &call)
    {
        m_gateway.send(m_switch.addressed(m_switch.query(call, 1)));
        const std::optional<Unitdata> answer = m_gateway.receive(backstop);
        if (!answer)
            return "nothing";
        m_query = m_switch.addressed(m_switch.query(call, 1));
        m_answer = *answer;
        return describeAnswer(tcap::decode(answer->data).message, call.called);
    }

    /// The last query and its answer, each followed by what tshark complains of.
    QString decoded(const QStringList &fields) const
    {
        return tsharkFields({sua::encode(m_query, 1).value_or(""), sua::encode(m_answer, 1).value_or("")},
                            Adaptation::Sua, m_switch.link.variant, fields + QStringList{"_ws.expert"})
            .join(" > ");
    }

private:
    /// Returns the gateway's UDP port, which a process can choose only once.
    std::uint16_t configure()
    {
        static const std::uint16_t port = freePort();
        m_site.configure(
            QString(
                "<useSua>true</useSua><sctp><udpPort>%1</udpPort></sctp><emergency><carriers>E</carriers></emergency>"
                "<gateway><primary><host>127.0.0.1</host><opc>100</opc><ssn>%2</ssn><udpPort>%3</udpPort>"
                "<variant>%4</variant></primary></gateway>")
                .arg(freePort())
                .arg(m_switch.link.ssn)
                .arg(port)
                .arg(m_switch.link.variant == Ss7Variant::Ansi ? "ansi" : "itu"));
        return port;
    }

    Site m_site;
    SimulatedSwitch m_switch;
    GatewaySimulator m_gateway;
    RunningEngine m_engine;
    Unitdata m_query;
    Unitdata m_answer;

public:
    Console console;
};

class TestDiallingOverSs7 : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void ainAnswersCarryTheDecision()
    {
        LinkedOffice office(Ss7Variant::Ansi, 248);
        QCOMPARE(office.ask({"2125550100", {}, 2}), "analyzeRoute 1/101");
        QCOMPARE(office.ask({.called = "2125550100", .trunkGroup = 2, .lineInformation = 70}), "analyzeRoute 1/102");
        QCOMPARE(office.ask({.called = "2125550100", .trunkGroup = 2, .lineInformation = 7, .carrierCode = "0288"}),
                 "analyzeRoute 2/288 cic=0288");
        QCOMPARE(office.decoded({"ain.chargePartyStationType", "ain.carrier_bcd_digits"}), "7|0288| > |0288|");
        QCOMPARE(office.ask({"411", {}, 2}), "analyzeRoute 1/101 called=2125551212");
        QCOMPARE(office.ask({"02125550100", {}, 2}), "analyzeRoute 1/101 called=2125550100");
        QCOMPARE(office.decoded({"ain.nature_of_address"}), "3| > 114|");
        QCOMPARE(office.ask({.trunkGroup = 2, .nature = Nature::OperatorAlone}), "analyzeRoute 1/101");
        QCOMPARE(office.ask({"3035550100", {}, 2}), "analyzeRoute 0/60 translated");
        QCOMPARE(office.ask({"3035550111", {}, 2}), "analyzeRoute 0/60 called=3032330000 ported=3035550111 translated");
        QCOMPARE(office.decoded({"ain.bcd_digits", "ain.GenericAddress", "ain.forwardCallIndicator"}),
                 "3035550111||| > 3032330000|c003100353551011|0010|");
        QCOMPARE(office.ask({"3035550111", {}, 4}),
                 "analyzeRoute 1/101 1/102 called=3032330000 ported=3035550111 translated");
        QCOMPARE(office.ask({"3035550111", {}, 1}), "analyzeRoute 1/101 1/102");
        QCOMPARE(office.ask({"7205550100", {}, 2}), "continue");
        QCOMPARE(office.ask({"611", {}, 2}), "analyzeRoute called=7205550100");
        for (const char *called : {"7205550199", "9005550100", "9705550100"})
            QCOMPARE(office.ask({called, {}, 2}), "disconnect");
        office.console.must("change trunk-group id=60 signal-ported-number=Y");
        QCOMPARE(office.ask({"3035550111", {}, 2}), "analyzeRoute 0/60");

        QVERIFY(eventually([&] { return office.console.must("show cdrs")["total"] == 16; }));
        QCOMPARE(office.console.must("show cdrs result=released")["total"], 2);
        QCOMPARE(office.console.column("show cdrs result=blocked", "destination"), "barred");
        QCOMPARE(office.console.column("show cdrs result=410", "called"), "+19705550100");
        QCOMPARE(office.console.must("show cdrs lrn=1303233")["total"], 3);
        office.console.must("begin");
        office.console.must("change route id=RB carriers=C");
        QCOMPARE(office.console.must("replay cdrs")["changed-first-carrier"], 1);
    }

    void ainPortabilityQueriesGetOnlyANumber()
    {
        LinkedOffice office(Ss7Variant::Ansi, 248);
        QCOMPARE(office.ask({"3035550111", {}, 3}), "analyzeRoute called=3032330000");
        office.console.must("add service-key id=0x1F8FFFFFFFF service=lnp");
        QCOMPARE(office.ask({.called = "3035550111", .asksForPortability = true}), "analyzeRoute called=3032330000");
        QCOMPARE(office.decoded({"ain.triggerCriteriaType", "ain.bcd_digits"}), "37|3035550111| > |3032330000|");
        QCOMPARE(office.ask({"3035550100"}), "analyzeRoute called=3035550100");
    }

    void noServiceKeyReleasesAnEmergencyCall()
    {
        LinkedOffice office(Ss7Variant::Ansi, 248);
        for (const char *line : {"add service-key id=0x1F800000001", "add service-key id=0x1F8FFFFFFFF service=release",
                                 "change service-key id=0x1F8FFFFFFFF service=announce"}) {
            office.console.must(line);
            QCOMPARE(office.ask({"911", {}, 1}), "analyzeRoute 1/105");
            QCOMPARE(office.ask({"311", {}, 2}), "analyzeRoute 1/102");
            QVERIFY(!office.ask({"3035550100", {}, 1}).startsWith("analyzeRoute"));
        }
    }

    void inapAndCapAnswersCarryTheDecision_data()
    {
        QTest::addColumn<int>("ssn");
        QTest::addColumn<QString>("mark");
        QTest::newRow("inap") << 241 << " translated";
        QTest::newRow("camel") << 146 << "";
    }
    void inapAndCapAnswersCarryTheDecision()
    {
        QFETCH(int, ssn);
        QFETCH(QString, mark);
        const auto field = [](const char *name) { return QString(QTest::currentDataTag()) + '.' + name; };
        LinkedOffice office(Ss7Variant::Itu, static_cast<std::uint8_t>(ssn));
        const QString addKey = QString("add service-key id=0x1%1%2").arg(ssn, 0, 16).arg("0000000");
        for (const char *rest : {"1 trunk-group=2", "2 service=lnp", "3 service=release"})
            office.console.must(addKey + rest);

        QCOMPARE(office.ask({"411"}), "connect 12125551212");
        QCOMPARE(office.ask({.called = "2125550100", .lineInformation = 70, .carrierCode = "0288", .circuitCode = 9}),
                 "connect 12125550100 cic=0288");
        QCOMPARE(office.decoded({field("callingPartysCategory"), field("carrier")}), "15|0022208890| > |00222088|");
        QCOMPARE(office.ask({"3035550111"}), "connect 13032330000 ported=3035550111" + mark);
        QCOMPARE(office.decoded({field("GenericNumber")}), "| > c003100353551011|");
        QCOMPARE(office.ask({"7205550100"}), "continue");
        QCOMPARE(office.ask({"611"}), "connect 7205550100");
        QCOMPARE(office.ask({"9705550100"}), "releaseCall");
        QCOMPARE(office.decoded({field("cause_indicator")}), "| > 22|");
        QCOMPARE(office.ask({"3035550111", {}, {}, 2}), "connect 3032330000 ported=3035550111" + mark);
        QCOMPARE(office.ask({"3035550100", {}, {}, 2}), "connect 3035550100" + mark);
        for (const std::uint32_t key : {2U, 3U, 4U})
            QCOMPARE(office.ask({"911", {}, {}, key}), "connect 911");
        QCOMPARE(office.ask({"3035550100", {}, {}, 4}), "error 6");

        QVERIFY(eventually([&] { return office.console.must("show cdrs carrier=0288")["total"] == 1; }));
        VERIFY_CONTAINS(office.console.column("show cdrs carrier=0288", "received"),
                        "noa=3 oli=70 cic=0288 circuit-code=9");
    }
};

SLCR_TEST(TestDiallingOverSs7)
#include "test_dialling_over_ss7.moc"
