#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/sigtran/m3ua.h"
#include "engine/signalling/ss7/sigtran/sctp_socket.h"
#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/sigtran/xua_management.h"
#include "tests/engine/signalling/ss7/sigtran/link_fixtures.h"
#include "tests/support/caps.h"
#include "tests/support/sandbox.h"
#include "tests/support/test_main.h"
#include "tests/support/tshark.h"

#include <QDeadlineTimer>

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;
using xua::MessageType;
using xua::Tag;

namespace {

std::string bare(MessageType type)
{
    return xua::Writer().message(type);
}

std::string with(MessageType type, Tag tag, std::uint32_t number)
{
    return xua::Writer().add(tag, number).message(type);
}

std::string carrying(const char *sccpHex)
{
    return xua::Writer()
        .add(Tag::ProtocolData, fromHex("00000c0d 00000a0b 03020000") + fromHex(sccpHex))
        .message(MessageType::Data);
}

/// A link, and a peer of it that says only what the test tells it to.
class ScriptedPeer
{
public:
    /// Queries that come on the `others` are answered on the scripted link, if it can.
    explicit ScriptedPeer(const LinkSettings &settings, std::vector<LinkSettings> others = {}) : m_stack(sharedUdpPort)
    {
        const SctpEndpoint endpoint{QHostAddress(settings.host), settings.port};
        if (!settings.accepts)
            m_listener = SctpSocket::listen(endpoint, m_stack.wakeup());
        const auto answerLink = others.empty() ? std::nullopt : std::optional(LinkId{0});
        others.insert(others.begin(), settings);
        m_links = std::make_unique<EchoingLinks>(sharedUdpPort, std::move(others), answerLink);
        if (settings.accepts)
            m_socket = SctpSocket::connect(endpoint, sharedUdpPort, 0, m_stack.wakeup());
        for (const QDeadlineTimer deadline(backstop); !deadline.hasExpired() && !isConnected();)
            m_stack.wakeup().wait(10ms);
    }

    EchoingLinks &link() { return *m_links; }
    bool say(const std::string &octets) { return m_socket && m_socket->write(octets, 0, 0); }

    /// The next message. Heartbeats are answered and passed over.
    std::string hear()
    {
        for (const QDeadlineTimer deadline(backstop); m_socket && !deadline.hasExpired();) {
            const SctpSocket::Input input = m_socket->read();
            if (input.kind != SctpSocket::Input::Kind::Message)
                m_stack.wakeup().wait(10ms);
            else if (input.octets == bare(MessageType::Beat))
                say(bare(MessageType::BeatAck));
            else
                return std::string(input.octets);
        }
        return {};
    }

    std::string ask(const std::string &octets) { return say(octets) ? hear() : std::string(); }
    bool hears(MessageType type) { return hear().starts_with(bare(type).substr(0, 4)); }
    bool activates()
    {
        return hears(MessageType::AspUp) && say(bare(MessageType::AspUpAck)) && hears(MessageType::AspActive) &&
               say(bare(MessageType::AspActiveAck));
    }
    /// Whether everything said so far has been handled without an answer.
    bool hearsNothing() { return say(bare(MessageType::Beat)) && hears(MessageType::BeatAck); }

private:
    bool isConnected()
    {
        if (!m_listener)
            return m_socket->read().kind == SctpSocket::Input::Kind::Connected;
        m_socket = m_listener->accept();
        return m_socket != nullptr;
    }

    SctpStack m_stack;
    std::unique_ptr<EchoingLinks> m_links;
    std::unique_ptr<SctpSocket> m_listener;
    std::unique_ptr<SctpSocket> m_socket;
};

LinkSettings provisioned(Adaptation adaptation, Ss7Variant variant = Ss7Variant::Itu)
{
    LinkSettings settings = loopbackLink(2905, adaptation, variant);
    settings.routingContext = 7;
    settings.trafficMode = TrafficMode::Override;
    return settings;
}

} // namespace

class TestLinkProtocol : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { usualCaps.applyTo(0); }
    void init() { NEEDS_SANDBOX(); }

    void standsByAndTakesOverAgain()
    {
        ScriptedPeer gateway(provisioned(Adaptation::M3ua));
        QVERIFY(gateway.activates());
        gateway.say(xua::notifyMessage(xua::Status::AlternateAspActive, 7));
        SOON_EQUALS(gateway.link().state(), LinkState::Standby);
        QCOMPARE(gateway.ask(xua::notifyMessage(xua::Status::AsPending, 7)),
                 fromHex("01000401 00000018 000b0008 00000001 00060008 00000007"));
        gateway.say(bare(MessageType::AspActiveAck));
        SOON_EQUALS(gateway.link().state(), LinkState::Active);
    }

    void aWithdrawalMovesOnAtTheAcknowledgement()
    {
        ScriptedPeer gateway(provisioned(Adaptation::Sua));
        QVERIFY(gateway.activates());
        SOON_EQUALS(gateway.link().state(), LinkState::Active);
        gateway.link().links().withdraw();
        QVERIFY(gateway.hears(MessageType::AspInactive));
        // An ASPDN that waited for its timer would come after the answer to this heartbeat.
        QVERIFY(gateway.say(bare(MessageType::AspInactiveAck)) && gateway.say(bare(MessageType::Beat)));
        QVERIFY(gateway.hears(MessageType::AspDown) && gateway.hears(MessageType::BeatAck));
        QVERIFY(gateway.say(bare(MessageType::AspDownAck)));
        SOON_EQUALS(gateway.link().state(), LinkState::Down);
    }

    void asksThreeTimesThenStartsOver()
    {
        ScriptedPeer gateway(provisioned(Adaptation::Sua));
        for (int attempt = 0; attempt < 3; ++attempt)
            QVERIFY(gateway.hears(MessageType::AspUp));
        gateway.say(with(MessageType::Error, Tag::ErrorCode, 15));
        SOON_EQUALS(gateway.link().status().reason, "the peer sent ERR 15 (invalid ASP id)");
        SOON(std::ranges::count(gateway.link().sentOctets(), with(MessageType::AspUp, Tag::AspIdentifier, 100)) == 4);
    }

    void reportsARefusedRegistration()
    {
        ScriptedPeer gateway(loopbackLink(2905, Adaptation::M3ua));
        QVERIFY(gateway.hears(MessageType::AspUp) && gateway.say(bare(MessageType::AspUpAck)) &&
                gateway.hears(MessageType::RegReq));
        gateway.say(fromHex("01000902 0000001c 02080014 020a0008 00000001 02120008 00000005"));
        SOON_EQUALS(gateway.link().status().reason, "the gateway refused registration with status 5");
        QCOMPARE(gateway.link().state(), LinkState::Inactive);
    }

    void tracksUnavailablePointCodes()
    {
        ScriptedPeer gateway(provisioned(Adaptation::Sua));
        QVERIFY(gateway.activates());
        gateway.say(with(MessageType::Duna, Tag::AffectedPointCode, 99));
        gateway.say(with(MessageType::Duna, Tag::AffectedPointCode, switchPointCode));
        SOON_EQUALS(gateway.link().status().unavailable, (QList<std::uint32_t>{99, switchPointCode}));
        gateway.say(with(MessageType::Dava, Tag::AffectedPointCode, 99));
        SOON_EQUALS(gateway.link().status().unavailable, QList<std::uint32_t>{switchPointCode});
        // A query from there shows that it is back.
        QVERIFY(gateway.say(sua::encode(queryOf("alive"), 7).value_or("")) && gateway.hears(MessageType::Cldt));
        SOON(gateway.link().status().unavailable.isEmpty());
    }

    void answersAvoidAGatewayThatCannotReachTheSwitch()
    {
        GatewaySimulator other(sharedUdpPort, loopbackLink(14001));
        ScriptedPeer gateway(provisioned(Adaptation::Sua, Ss7Variant::Ansi), {loopbackLink(14001)});
        QVERIFY(gateway.activates() && other.waitUntilActive(backstop));
        QVERIFY(gateway.say(with(MessageType::Duna, Tag::AffectedPointCode, switchPointCode)) &&
                gateway.hearsNothing());
        QVERIFY(other.send(queryOf("first")) && other.receive(backstop));
        QVERIFY(gateway.say(with(MessageType::Dava, Tag::AffectedPointCode, switchPointCode)) &&
                gateway.hearsNothing());
        QVERIFY(other.send(queryOf("second")) && gateway.hears(MessageType::Cldt));
    }

    void badMessagesDrawTheirError()
    {
        ScriptedPeer gateway(provisioned(Adaptation::M3ua));
        QVERIFY(gateway.activates());
        const std::pair<std::string, const char *> cases[] = {
            {fromHex("02000303 00000008"), "1"},
            {bare(MessageType::Cldt), "3"},
            {fromHex("01000309 00000008"), "4"},
            {bare(MessageType::AspUp), "6"},
            {fromHex("010003"), "7"},
            {xua::Writer().add(Tag::HeartbeatData, std::string(30'000, 'x')).message(MessageType::Beat), "7"},
            {fromHex("01000303 0000000c 00090002"), "18"},
            {bare(MessageType::Data), "22"},
        };
        std::vector<std::string> answers;
        QStringList codes;
        for (const auto &[message, code] : cases) {
            answers.push_back(gateway.ask(message));
            codes << code;
        }
        QCOMPARE(gateway.link().state(), LinkState::Active);
        QCOMPARE(tsharkFields(answers, Adaptation::M3ua, Ss7Variant::Itu, {"m3ua.error_code"}), codes);
    }

    void returnsAndErrorsAreNeverAnswered()
    {
        ScriptedPeer gateway(provisioned(Adaptation::M3ua));
        QVERIFY(gateway.activates());
        gateway.say(carrying("0a 04 03 05 07  02 42c8  02 42c9  01 ff"));
        gateway.say(carrying("09 00 03"));
        gateway.say(bare(MessageType::Error));
        QVERIFY(gateway.hearsNothing());
        VERIFY_CONTAINS(gateway.link().log(), "return cause 4");
        VERIFY_CONTAINS(gateway.link().log(), "dropped an SCCP message: it is cut short");
    }

    void heartbeatsGoBothWays()
    {
        ScriptedPeer gateway(provisioned(Adaptation::Sua));
        QVERIFY(gateway.activates());
        const std::string echo = gateway.ask(xua::Writer().add(Tag::HeartbeatData, "abcde").message(MessageType::Beat));
        SOON(std::ranges::count(gateway.link().sentOctets(), bare(MessageType::Beat)) > 0);
        QCOMPARE(tsharkFields({echo, bare(MessageType::Beat)}, Adaptation::Sua, Ss7Variant::Itu,
                              {"sua.message_class", "sua.message_type", "sua.heartbeat_data", "_ws.expert"}),
                 (QStringList{"3|6|6162636465|", "3|3||"}));
    }

    void aSubsystemTestIsAnswered()
    {
        const std::pair<Ss7Variant, const char *> tests[] = {
            {Ss7Variant::Itu, "09 00 03 05 07  02 4201  02 4201  05 03 c8 0b0a 00"},
            {Ss7Variant::Ansi, "09 00 03 05 07  02 c101  02 c101  06 03 c8 0b0a00 00"},
        };
        for (const auto &[variant, test] : tests) {
            ScriptedPeer gateway(provisioned(Adaptation::M3ua, variant));
            QVERIFY(gateway.activates());
            QCOMPARE(tsharkFields({gateway.ask(carrying(test))}, Adaptation::M3ua, variant,
                                  {"m3ua.protocol_data_dpc", "sccpmg.message_type", "sccpmg.ssn", "_ws.expert"}),
                     QStringList{"3085|0x01|200|"});
        }
    }

    void tsharkReadsGlobalTitles()
    {
        Unitdata message = queryOf("data");
        message.called = {.routesOnSsn = false, .ssn = 200, .title = GlobalTitle{4, 9, 1, 4, "4412345"}};
        QCOMPARE(tsharkFields({m3ua::encode(message, 1, Ss7Variant::Itu).value_or("")}, Adaptation::M3ua,
                              Ss7Variant::Itu,
                              {"sccp.called.digits", "sccp.called.tt", "sccp.called.nai", "sccp.calling.pc"}),
                 QStringList{"4412345|0x09|0x04|3085"});
        QCOMPARE(tsharkFields({sua::encode(message, 1).value_or("")}, Adaptation::Sua, Ss7Variant::Itu,
                              {"sua.destination.global_title_digits", "sua.source.point_code"}),
                 QStringList{"4412345|3085"});
        message.called.title = GlobalTitle{.indicator = 2, .translationType = 11, .digits = "2025550123"};
        QCOMPARE(tsharkFields({m3ua::encode(message, 1, Ss7Variant::Ansi).value_or("")}, Adaptation::M3ua,
                              Ss7Variant::Ansi,
                              {"sccp.called.digits", "sccp.called.tt", "sccp.calling.ssn", "sccp.calling.member"}),
                 QStringList{"2025550123|0x0b|201|13"});
    }

    void servesASwitch_data()
    {
        QTest::addColumn<bool>("isSua");
        QTest::newRow("SUA") << true;
        QTest::newRow("M3UA") << false;
    }

    void servesASwitch()
    {
        QFETCH(bool, isSua);
        LinkSettings settings = provisioned(isSua ? Adaptation::Sua : Adaptation::M3ua);
        settings.accepts = true;
        const std::string query =
            (isSua ? sua::encode(queryOf("q"), 7) : m3ua::encode(queryOf("q"), 7, settings.variant)).value_or("");
        ScriptedPeer peer(settings);
        const std::vector<std::string> answers{
            peer.ask(bare(MessageType::AspActive)),
            peer.ask(bare(MessageType::AspUp)),
            peer.ask(xua::registrationRequest(settings)),
            peer.ask(with(MessageType::AspActive, Tag::RoutingContext, 8)),
            peer.ask(with(MessageType::AspActive, Tag::TrafficModeType, 3)),
            peer.ask(with(MessageType::AspActive, Tag::RoutingContext, 7)),
            peer.hear(),
            peer.ask(query),
            peer.ask(with(MessageType::Daud, Tag::AffectedPointCode, ownPointCode)),
            peer.ask(with(MessageType::Daud, Tag::AffectedPointCode, 99)),
            peer.ask(bare(MessageType::AspInactive)),
            peer.ask(with(MessageType::DeregReq, Tag::RoutingContext, 7)),
            peer.ask(bare(MessageType::AspDown)),
        };
        QStringList fields{"message_class", "message_type", "routing_context", "error_code"};
        for (QString &field : fields)
            field.prepend(isSua ? "sua." : "m3ua.");
        QCOMPARE(tsharkFields(answers, settings.adaptation, settings.variant, fields << "_ws.expert"),
                 (QStringList{"0|0||6|", "3|4|||", "9|2|7||", "0|0||25|", "0|0||5|", "4|3|7||", "0|1|7||",
                              isSua ? "7|1|7||" : "1|1|7||", "2|2|7||", "2|1|7||", "4|4|7||", "9|4|7||", "3|5|||"}));
        QVERIFY(peer.say(query) && peer.hears(MessageType::Error));
    }
};

SLCR_TEST(TestLinkProtocol)
#include "test_link_protocol.moc"
