#include "engine/signalling/ss7/tcap/ber.h"
#include "tests/system/capped_site.h"
#include "tests/system/ss7_site.h"

using namespace slcr;
using namespace slcr::test;

/// SIP and TCAP messages, past their limits. test_transports.cpp has the limits on connections.
class TestSignallingLimits : public QObject
{
    Q_OBJECT

    static constexpr int repeats = 200;

    static std::string nested(int depth, bool hasLengths)
    {
        if (!hasLengths)
            return QByteArray::fromHex(QByteArray("3080").repeated(depth) + QByteArray("0000").repeated(depth))
                .toStdString();
        std::string inner;
        for (int level = 0; level < depth; ++level)
            inner = ber::element(0x30, inner);
        return inner;
    }

private Q_SLOTS:
    void sip_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<int>("status");
        const QByteArray tooLong(5000, '1');
        const auto with = [](const char *header, const QByteArray &value) {
            QTest::newRow(header) << SipRequest("1#3035550100").with(header, value).bytes() << 400;
        };
        QTest::newRow("the request line") << SipRequest(tooLong).with("To", "<sip:1@x>").bytes() << 400;
        with("Via", "SIP/2.0/UDP 127.0.0.1;rport;branch=" + tooLong);
        with("From", "<sip:" + tooLong + "@x>;tag=1");
        with("To", "<sip:" + tooLong + "@x>");
        with("CSeq", tooLong + " INVITE");
        QTest::newRow("a number") << SipRequest("1#" + tooLong.first(33)).bytes() << 484;
        QTest::newRow("a cic") << SipRequest("1#3035550100;cic=" + tooLong.first(33)).bytes() << 300;
    }

    void sip()
    {
        QFETCH(QByteArray, request);
        QFETCH(int, status);
        CappedSite capped;
        for (int count = 0; count < repeats; ++count)
            QCOMPARE(capped.client.ask(request).status(), status);
        QVERIFY(capped.stillRoutes());
    }

    void whatIsTooLongInACdrIsCut()
    {
        CappedSite capped;
        QCOMPARE(capped.client.ask(SipRequest("1#3035550100").with("Call-ID", QByteArray(30'000, 'x'))).status(), 300);
        QCOMPARE(capped.engine.stop(), 0);
        QVERIFY(capped.site.cdrs().value(0).contains(QString(256, 'x')));
    }

    void tcap_data()
    {
        QTest::addColumn<std::string>("parameter");
        QTest::addColumn<int>("components");
        QTest::newRow("nesting with no lengths") << nested(900, false) << 1;
        QTest::newRow("nesting with lengths") << nested(900, true) << 1;
        QTest::newRow("a length of 4 GiB") << std::string("\x30\x84\xff\xff\xff\xff") << 1;
        QTest::newRow("an endless tag") << std::string(3000, '\xff') << 1;
        QTest::newRow("components") << nested(1, true) << 17;
    }

    void tcap()
    {
        QFETCH(std::string, parameter);
        QFETCH(int, components);
        GatewaySimulator gateway(gatewayUdpPort, gatewayListener());
        const CappedSite capped(ss7Xml(gatewayXml("primary", gatewayUdpPort)));
        QVERIFY(gateway.waitUntilActive(backstop));
        const SimulatedSwitch office{gatewayListener()};
        tcap::Message message = office.query({"3035550100"}, 1);
        message.components.front().parameter = parameter;
        message.components.resize(static_cast<std::size_t>(components), message.components.front());
        for (int count = 0; count < repeats; ++count) {
            QVERIFY(gateway.send(office.addressed(message)));
            QCOMPARE(nextAnswerAt(gateway), "reject");
        }
        QCOMPARE(askThrough(gateway, "3035550100"), "analyzeRoute 1/101 1/102");
    }

    void whatCannotBeAnsweredCostsNoLink()
    {
        GatewaySimulator gateway(gatewayUdpPort, gatewayListener());
        CappedSite capped(ss7Xml(gatewayXml("primary", gatewayUdpPort)));
        QVERIFY(gateway.waitUntilActive(backstop));
        const SimulatedSwitch office{gatewayListener()};
        Unitdata message = office.addressed(office.query({"3035550100"}, 1));
        message.data = "\xe2\x80" + nested(1000, false);
        for (int count = 0; count < repeats; ++count)
            QVERIFY(eventually([&] { return gateway.send(message); }));
        QCOMPARE(askThrough(gateway, "3035550100"), "analyzeRoute 1/101 1/102");
        VERIFY_CONTAINS(compactJson(capped.console.must("show stats")), QString("'malformed':%1").arg(repeats));
    }
};

SLCR_TEST(TestSignallingLimits)
#include "test_signalling_limits.moc"
