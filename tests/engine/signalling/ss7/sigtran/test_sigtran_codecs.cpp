#include "engine/signalling/ss7/sigtran/m3ua.h"
#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/sigtran/unavailable_points.h"
#include "tests/engine/signalling/ss7/sigtran/link_fixtures.h"
#include "tests/support/test_main.h"

#include <rapidcheck.h>

using namespace slcr;
using namespace slcr::test;

namespace {

template <typename Number>
Number numberBelow(std::uint32_t limit)
{
    return static_cast<Number>(*rc::gen::resize(100, rc::gen::inRange<std::uint32_t>(0, limit)));
}

/// Only the fields that the title's kind has room for in SCCP.
GlobalTitle someTitle(Ss7Variant variant)
{
    const bool isItu = variant == Ss7Variant::Itu;
    GlobalTitle title{.indicator = static_cast<std::uint8_t>(1 + numberBelow<int>(isItu ? 4 : 2))};
    if (!isItu || title.indicator != 1)
        title.translationType = numberBelow<std::uint8_t>(256);
    if (isItu ? title.indicator >= 3 : title.indicator == 1)
        title.numberingPlan = numberBelow<std::uint8_t>(16);
    if (isItu && (title.indicator == 1 || title.indicator == 4))
        title.natureOfAddress = numberBelow<std::uint8_t>(128);
    const std::size_t count = title.indicator == 2 ? 2 * numberBelow<std::size_t>(17) : numberBelow<std::size_t>(33);
    title.digits = *rc::gen::container<std::string>(count, rc::gen::elementOf(std::string("0123456789bc")));
    return title;
}

SccpAddress someAddress(Ss7Variant variant)
{
    SccpAddress address{.routesOnSsn = *rc::gen::arbitrary<bool>()};
    if (*rc::gen::arbitrary<bool>())
        address.pointCode = numberBelow<std::uint32_t>(variant == Ss7Variant::Ansi ? 1 << 24 : 1 << 14);
    if (*rc::gen::arbitrary<bool>())
        address.ssn = numberBelow<std::uint8_t>(256);
    if (*rc::gen::arbitrary<bool>())
        address.title = someTitle(variant);
    return address;
}

struct Sample {
    Adaptation adaptation = *rc::gen::element(Adaptation::Sua, Adaptation::M3ua);
    Ss7Variant variant = *rc::gen::element(Ss7Variant::Ansi, Ss7Variant::Itu);
    Unitdata message{.called = someAddress(variant), .calling = someAddress(variant)};
    std::string octets;

    Sample()
    {
        message.data = *rc::gen::container<std::string>(numberBelow<std::size_t>(256), rc::gen::arbitrary<char>());
        message.originatingPointCode = message.calling.pointCode.value_or(0);
        message.destinationPointCode = message.called.pointCode.value_or(0);
        message.sequenceControl = numberBelow<std::uint32_t>(16);
        message.routingContext = *rc::gen::arbitrary<std::uint32_t>();
        message.protocolClass = *rc::gen::element<std::uint8_t>(0, 1, 0x80, 0x81);
        octets = encode(message);
    }

    std::string encode(const Unitdata &unitdata) const
    {
        const auto context = unitdata.routingContext;
        return (adaptation == Adaptation::Sua ? sua::encode(unitdata, context)
                                              : m3ua::encode(unitdata, context, variant))
            .value_or("");
    }

    std::optional<Unitdata> decode(std::string_view input) const
    {
        try {
            const xua::Parameters parameters = xua::decode(input).parameters;
            return adaptation == Adaptation::Sua ? sua::decode(parameters) : m3ua::decode(parameters, variant).message;
        } catch (const xua::Fault &) {
            return {};
        } catch (const sccp::Undecodable &) {
            return {};
        }
    }
};

} // namespace

class TestSigtranCodecs : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void messagesSurviveTheRoundTrip()
    {
        QVERIFY(rc::check([] {
            const Sample sample;
            RC_ASSERT(sample.decode(sample.octets) == sample.message);
        }));
    }

    void truncationIsRefusedEvenWithAMatchingLength()
    {
        QVERIFY(rc::check([] {
            const Sample sample;
            for (std::uint32_t size = 0; size + 3 < sample.octets.size(); ++size) {
                std::string cut = sample.octets.substr(0, size);
                RC_ASSERT(!sample.decode(cut));
                if (size >= 8)
                    RC_ASSERT(!sample.decode(cut.replace(4, 4, bigEndian(size))));
            }
        }));
    }

    void truncatedSccpIsRefused()
    {
        QVERIFY(rc::check([] {
            const Sample sample;
            const std::string whole = sccp::encode(sample.message, sample.variant).value_or("");
            RC_ASSERT(!whole.empty());
            for (std::size_t size = 0; size < whole.size(); ++size)
                RC_ASSERT_THROWS_AS(sccp::decode(whole.substr(0, size), sample.variant), sccp::Undecodable);
        }));
    }

    void whatDecodesAfterDamageCanBeAnswered()
    {
        QVERIFY(rc::check([] {
            const Sample sample;
            for (std::size_t offset = 0; offset < sample.octets.size(); ++offset) {
                std::string damaged = sample.octets;
                damaged[offset] = numberBelow<char>(256);
                if (const auto message = sample.decode(damaged))
                    RC_ASSERT(!sample.encode(message->reply("answer")).empty());
            }
        }));
    }

    void addressesHaveTheirVariantsLayout()
    {
        const SccpAddress plain{.pointCode = 0x0A0B, .ssn = 7};
        QCOMPARE(sccp::encodeAddress(plain, Ss7Variant::Ansi), fromHex("c3 07 0b0a00"));
        QCOMPARE(sccp::encodeAddress(plain, Ss7Variant::Itu), fromHex("43 0b0a 07"));
        QCOMPARE(sua::encodeAddress(plain), fromHex("0002 0003 80020008 00000a0b 80030008 00000007"));
        const SccpAddress titled{.routesOnSsn = false, .ssn = 146, .title = GlobalTitle{4, 0, 1, 4, "44123"}};
        QCOMPARE(sccp::encodeAddress(titled, Ss7Variant::Itu), fromHex("12 92 00 11 04 442103"));
        QCOMPARE(sua::encodeAddress(titled),
                 fromHex("0001 0005 8001000f 00000004 05000104 44210300 80030008 00000092"));
    }

    void extendedUnitdataIsReadUnlessSegmented()
    {
        const std::string start = fromHex("11 81 0f 04 06 08 0a  02 4207  02 4208  02 cafe");
        for (const char *options : {"12 01 04 00", "10 04 80000001 00"}) {
            const sccp::Decoded decoded = sccp::decode(start + fromHex(options), Ss7Variant::Itu);
            QCOMPARE(toHex(decoded.message.data), "cafe");
            QCOMPARE(decoded.message.called.ssn, 7);
            QCOMPARE(decoded.message.protocolClass, 0x81);
            QVERIFY(!decoded.returnCause);
        }
        QVERIFY_THROWS_EXCEPTION(sccp::Undecodable,
                                 sccp::decode(start + fromHex("10 04 81000001 00"), Ss7Variant::Itu));
    }

    void whatDoesNotFitIsNotEncoded()
    {
        QVERIFY(m3ua::encode(queryOf(std::string(255, 'x')), 1, Ss7Variant::Ansi));
        QVERIFY(!m3ua::encode(queryOf(std::string(256, 'x')), 1, Ss7Variant::Ansi));
        QVERIFY(sua::encode(queryOf(std::string(4096, 'x')), 1));
        QVERIFY(!sua::encode(queryOf(std::string(4097, 'x')), 1));
        QVERIFY(!sccp::encodeAddress({.pointCode = 1 << 14}, Ss7Variant::Itu));
        QVERIFY(!sua::encodeAddress({.title = GlobalTitle{.indicator = 2, .digits = std::string(33, '1')}}));
        QVERIFY(!sua::encodeAddress({.title = GlobalTitle{.indicator = 2, .digits = "+44"}}));
    }

    void aMaskCoversARangeOfPointCodes()
    {
        UnavailablePoints points;
        points.update(fromHex("08 010200  00 070707"), false);
        QVERIFY(points.contains(0x0102FF) && points.contains(0x070707) && !points.contains(0x010300));
        points.update(fromHex("10 070000"), true);
        QCOMPARE(points.pointCodes(), QList<std::uint32_t>{0x010200});
        QVERIFY_THROWS_EXCEPTION(xua::Fault, points.update(fromHex("000102"), false));
    }
};

SLCR_TEST(TestSigtranCodecs)
#include "test_sigtran_codecs.moc"
