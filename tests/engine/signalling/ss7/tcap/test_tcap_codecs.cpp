#include "engine/signalling/ss7/tcap/ain.h"
#include "engine/signalling/ss7/tcap/ber.h"
#include "engine/signalling/ss7/tcap/inap.h"
#include "tests/support/test_main.h"

#include <rapidcheck.h>

using namespace slcr;

namespace {

std::string octets(const char *hex)
{
    return QByteArray::fromHex(hex).toStdString();
}

std::string someOctets(std::size_t least, std::size_t most)
{
    const auto length = *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
    return *rc::gen::container<std::string>(length, rc::gen::arbitrary<char>());
}

PartyNumber someNumber()
{
    return {*rc::gen::container<std::string>(rc::gen::elementOf(std::string("0123456789*#"))),
            *rc::gen::element(PartyNumber::Nature::National, PartyNumber::Nature::International)};
}

tcap::Message someMessage()
{
    using enum tcap::Package;
    tcap::Message message{*rc::gen::element(tcap::Standard::Ansi, tcap::Standard::Itu),
                          *rc::gen::element(Begin, Continue, End)};
    const bool isAnsi = message.standard == tcap::Standard::Ansi;
    message.originatingId = message.package == End ? "" : someOctets(isAnsi ? 4 : 1, 4);
    message.destinationId = message.package == Begin ? "" : someOctets(isAnsi ? 4 : 1, 4);
    message.applicationContext = isAnsi ? "" : someOctets(0, 8);
    for (int left = *rc::gen::inRange(0, 4); left > 0; --left) {
        message.components.push_back({.id = *rc::gen::arbitrary<std::uint8_t>(),
                                      .code = *rc::gen::arbitrary<std::uint16_t>(),
                                      .parameter = ber::element(0x30, someOctets(0, 300))});
    }
    return message;
}

} // namespace

class TestTcapCodecs : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void messagesComeBackWholeAndNoShortOnePasses()
    {
        QVERIFY(rc::check([] {
            const tcap::Message message = someMessage();
            const std::string encoded = tcap::encode(message);
            const tcap::Decoded decoded = tcap::decode(encoded);
            RC_ASSERT(!decoded.transactionFault && !decoded.componentFault);
            RC_ASSERT(decoded.message == message);
            for (std::size_t size = 0; size < encoded.size(); size += 1 + size / 16)
                RC_ASSERT(tcap::decode(encoded.substr(0, size)).transactionFault.has_value());
        }));
    }

    void operationsComeBackWholeAndNoShortOnePasses()
    {
        QVERIFY(rc::check([] {
            const ain::CallData call{true,         *rc::gen::inRange(0U, 10'000U), someNumber(), someNumber(),
                                     someNumber(), *rc::gen::arbitrary<bool>()};
            tcap::Component query = call.toInvoke(ain::Operation::InfoAnalyzed);
            RC_ASSERT(ain::CallData::read(query) == call);
            query.parameter.resize(*rc::gen::inRange<std::size_t>(1, query.parameter.size()));
            RC_ASSERT_THROWS_AS(ain::CallData::read(query), ber::Malformed);

            const inap::InitialDp point{*rc::gen::arbitrary<std::uint32_t>(), someNumber(), someNumber()};
            query = point.toInvoke();
            RC_ASSERT(inap::InitialDp::read(query) == point);
            query.parameter.resize(*rc::gen::inRange<std::size_t>(1, query.parameter.size()));
            RC_ASSERT_THROWS_AS(inap::InitialDp::read(query), ber::Malformed);
        }));
    }

    void lengthsMayBeLeftOpenButNotNestedWithoutEnd()
    {
        const tcap::Decoded open =
            tcap::decode(octets("6280 48020102 6c80 a180 020101 020100 3080 800107 0000 0000 0000 0000"));
        QCOMPARE(open.message.components.size(), 1U);
        QCOMPARE(inap::InitialDp::read(open.message.components[0]).serviceKey, 7U);

        const auto nested = [](int depth) {
            const std::string whole =
                QByteArray::fromHex(QByteArray("3080").repeated(depth) + QByteArray("0000").repeated(depth))
                    .toStdString();
            std::string_view rest = whole;
            ber::take(rest);
            return whole.size() - rest.size();
        };
        QCOMPARE(nested(ber::maxNesting), 64U);
        QVERIFY_THROWS_EXCEPTION(ber::Malformed, nested(ber::maxNesting + 1));
    }

    void messagesAndComponentsHaveLimits()
    {
        tcap::Message message{tcap::Standard::Itu, tcap::Package::Begin, "a"};
        message.components.assign(tcap::maxComponents, inap::withoutArguments(inap::Operation::Continue));
        QVERIFY(!tcap::decode(tcap::encode(message)).componentFault);
        message.components.push_back(message.components[0]);
        QVERIFY(tcap::decode(tcap::encode(message)).componentFault == tcap::Problem::BadlyStructuredComponent);
        message.components = {{.id = 1, .parameter = ber::element(0x30, std::string(tcap::maxMessageOctets, 'x'))}};
        QVERIFY(tcap::decode(tcap::encode(message)).transactionFault ==
                tcap::PAbortCause::BadlyFormattedTransactionPortion);
    }

    void trunkGroupsFollowTheDialect()
    {
        const std::vector<ain::RouteIndex> routes{{5001, 2345}, {7, 80}};
        const OnwardCall called{{"911", Nature::National}};
        QCOMPARE(ber::toHex(ain::analyzeRoute(called, routes, {}).parameter),
                 "30158f04831019019f2a05000510325485050000700008");
        const ain::Dialect other{{0x80, 0x81, 0}, true, "12"};
        QCOMPARE(ber::toHex(ain::analyzeRoute(called, routes, other).parameter),
                 "301c8f04831019019f2a058050012345850581000700808a050000001002");
        QVERIFY(!ain::RouteIndex::from("10000", "1") && !ain::RouteIndex::from("1", "TG1") &&
                !ain::RouteIndex::from("1", ""));
    }

    void eachProtocolGivesItsPartOfTheServiceKey()
    {
        using enum inap::Protocol;
        tcap::Message begin;
        begin.userInformation = octets("280e 06022a03 a008 3006 80012a 810101");
        const auto value = [&](inap::Protocol protocol, std::uint32_t code) {
            return inap::keyValueOf(protocol, begin, {.code = code, .parameter = octets("3003 80010a")});
        };
        QCOMPARE(value(Inap, 0), 10U);
        QCOMPARE(value(Inap, 32), 0xfffffffeU);
        QCOMPARE(value(Inap, 60), 0xffffffffU);
        QCOMPARE(value(Map, 5), 5U);
        QCOMPARE(value(Cap, 60), 10U);
        QCOMPARE(value(Cap, 78), 10U);
        QCOMPARE(value(Cap, 80), 42U);
        QCOMPARE(value(Cap, 55), 0xffffffffU);
    }
};

SLCR_TEST(TestTcapCodecs)
#include "test_tcap_codecs.moc"
