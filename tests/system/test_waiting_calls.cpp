#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "tests/support/test_main.h"
#include "tests/system/dip_site.h"

using namespace slcr;
using namespace slcr::test;

class TestWaitingCalls : public QObject
{
    Q_OBJECT

    static QString carriersFrom(QTcpSocket &socket) { return finalReplyFrom(socket).carriers(); }

private Q_SLOTS:
    void udpCallsShareADipAndOthersPass()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server) + "<maxWaiting>2</maxWaiting>");
        const SipRequest invite("1#13035550100");
        for (const SipRequest &request : {invite, invite, SipRequest("1#3035550100"), invite})
            dips.client.send(request);
        QCOMPARE(dips.client.route("1#442079460000"), "C");
        QCOMPARE(dips.call("13035550199"), "13035550199@a.example"); // Past the bound.

        server.answer(server.next());
        const SipReply answer = dips.client.receive();
        QCOMPARE(answer.carriers(), "D");
        QCOMPARE(dips.client.receive().carriers(), "D");
        dips.console.must("clear dip-cache");
        QCOMPARE(dips.client.ask(invite).bytes, answer.bytes);
        QVERIFY(server.next("ACK").isValid());
        QVERIFY(server.isIdle());
        const QJsonObject stats = dips.console.must("show stats");
        QCOMPARE(stats["queries"], 4);
        QCOMPARE(stats["other-requests"]["retransmission"], 3);
        QCOMPARE(compactJson(stats["dips"]),
                 "{'cached':0,'failed':0,'not-ported':0,'ported':1,'shared':1,'skipped':1}");
        QCOMPARE(dips.engine.stop(), 0);
        QCOMPARE(dips.site.cdrs().size(), 4);
    }

    void theCallerIsDippedTooAcrossAReload()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        dips.console.must("change trunk-group id=1 calling-lnp-query=Y");
        dips.client.send(SipRequest("1#13035550100"));
        const QNetworkDatagram first = server.next();
        dips.site.write("tiers/routes.xml", dips.site.read("tiers/routes.xml").replace(">D<", ">E<"));
        dips.site.write("config.xml", dips.site.read("config.xml").replace(patient(server).toUtf8(), ""));
        VERIFY_CONTAINS(compactJson(dips.console.must("reload").value("warnings")), "only at a restart");
        server.answer(first);
        server.answer(server.next("INVITE sip:12146987300@"), "404");
        QCOMPARE(dips.client.receive().carriers(), "E");
        QCOMPARE(dips.count("not-ported"), 1);
    }

    void aConnectionGoesOnOrClosesMeanwhile()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        QTcpSocket leaving;
        sendOver(leaving, dips.site, SipRequest("1#13035550100"));
        QVERIFY(dips.comesToWait(1));
        leaving.abort();
        QTcpSocket staying;
        sendOver(staying, dips.site, SipRequest("1#13035550100").bytes() + SipRequest("1#442079460000").bytes());
        QCOMPARE(carriersFrom(staying), "C");
        server.answer(server.next());
        QCOMPARE(carriersFrom(staying), "D");
        QCOMPARE(dips.engine.stop(), 0);
        QCOMPARE(dips.site.cdrs().size(), 3);
    }

    void aShutdownAnswersThoseWhoWait()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        QTcpSocket connection;
        sendOver(connection, dips.site, SipRequest("1#13035550100"));
        dips.client.send(SipRequest("1#13035550101"));
        Console tracer(dips.site);
        tracer.send("trace call trunk-group=1 called=13035550102");
        QVERIFY(dips.comesToWait(3));
        QCOMPARE(dips.engine.stop(), 0);
        QCOMPARE(DipSite::contactOf(dips.client.receive()), "13035550101@a.example");
        QCOMPARE(carriersFrom(connection), "A,B");
        QCOMPARE(dips.site.cdrs().size(), 2);
    }

    void tracesDipWithoutHoldingUpOtherConsoles()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        Console tracer(dips.site);
        const QString invite = SipRequest("1#13035550101").bytes().replace("\r\n", "\\n");
        for (const QString &command :
             {QString("trace call trunk-group=1 called=13035550100"), "trace invite message=\"" + invite + '"'}) {
            tracer.send(command);
            QVERIFY(dips.comesToWait(1));
            server.answer(server.next());
            VERIFY_CONTAINS(compactJson(tracer.read().value("contacts")), "rn=7205550000@d.example");
            VERIFY_CONTAINS(compactJson(tracer.must(command).value("contacts")), "rn=7205550000@d.example");
        }
        QCOMPARE(dips.console.must("show stats").value("queries"), 0);
    }

    void ainQueriesWaitThroughADrainAndAShutdown()
    {
        const LinkSettings link{"test", "127.0.0.1", 14001, true, Adaptation::Sua, Ss7Variant::Ansi, 0x010203, 248};
        const quint16 gatewayPort = freePort();
        GatewaySimulator gateway(gatewayPort, link);
        ScriptedDipServer server;
        DipSite dips(
            patient(server),
            QString("<useSua>true</useSua><sctp><udpPort>%1</udpPort></sctp><gateway><primary><host>127.0.0.1</host>"
                    "<opc>1-2-3</opc><ssn>248</ssn><udpPort>%2</udpPort></primary></gateway>")
                .arg(freePort())
                .arg(gatewayPort));
        const auto becomes = [&](const QString &state) {
            return eventually([&] { return dips.console.column("show gateways", "state") == state; });
        };
        const auto ask = [&](const QString &called, std::uint32_t transaction) {
            const SimulatedSwitch office{link};
            gateway.send(office.addressed(office.query({called, "2145550100", 1}, transaction)));
        };
        const auto answer = [&] {
            const std::optional<Unitdata> message = gateway.receive(backstop);
            return message ? describeAnswer(tcap::decode(message->data).message) : "nothing";
        };
        QVERIFY(becomes("active"));
        ask("3035550100", 1);
        ask("+442079460000", 2);
        QCOMPARE(answer(), "analyzeRoute 1/103");
        dips.console.must("drain");
        server.answer(server.next());
        VERIFY_CONTAINS(answer(), "1/104");
        QVERIFY(becomes("down"));

        dips.console.must("resume");
        QVERIFY(becomes("active"));
        ask("3035550101", 3);
        QVERIFY(dips.comesToWait(1));
        QCOMPARE(dips.console.must("show stats").value("queries"), 2);
        dips.console.must("shutdown");
        QCOMPARE(answer(), "analyzeRoute 1/101 1/102");
        QCOMPARE(dips.engine.waitForExit(), 0);
    }
};

SLCR_TEST(TestWaitingCalls)
#include "test_waiting_calls.moc"
