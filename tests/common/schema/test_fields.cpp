#include "common/schema/nearest_name.h"
#include "common/schema/refusal.h"
#include "common/schema/tables.h"
#include "common/values/money.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestFields : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void parse_data()
    {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("result");
        const auto row = [](const char *field, const char *text, const char *result) {
            QTest::addRow("%s %s", field, text) << field << text << result;
        };
        row("carrier.id", "80T", "80T");
        row("carrier.id", "0288", "0288");
        row("quality.carrier", "4500", "!at least one letter");
        row("carrier.host", "sbc.example:5080", "sbc.example:5080");
        row("carrier.host", "2001:db8::7", "[2001:db8::7]");
        row("carrier.host", "[2001:db8::7]:5062", "[2001:db8::7]:5062");
        row("carrier.host", "a.example, b.example:5070;Transport=TCP;user=phone",
            "a.example,b.example:5070;transport=tcp;user=phone");
        row("carrier.host", "2001:db8::7;transport=tls,::1", "[2001:db8::7];transport=tls,[::1]");
        row("trunk-group.host", "a.example,b.example", "a.example,b.example");
        row("carrier.host", "a.example,,b.example", "!host name or IP address");
        row("carrier.host", "a.example,A.example", "!listed twice");
        row("carrier.host", "a.example;transport=ws", "!not a parameter of a gateway");
        row("carrier.host", "a.example;user=phone>", "!not a parameter of a gateway");
        row("carrier.host", "a.example;transport=tcp;transport=udp", "!has transport twice");
        row("carrier.host", "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q", "!17 gateways; the limit is 16");
        row("carrier.trunk-context", "a.example,b.example", "!host name or IP address");
        row("carrier.host", "192.0.2.300", "!host name or IP address");
        row("carrier.host", "a.example:70000", "!host name or IP address");
        row("carrier.host", "a.example>;q=1", "!host name or IP address");
        row("carrier.host", "a\r\nVia: x", "!host name or IP address");
        row("subscriber.dn1", "3035550100\n-", "!a number of up to 15 digits");
        row("carrier.strip", "16", "!from 0 to 15");
        row("carrier.in-service", "N", "false");
        row("customer.response-type", "SONUS", "Sonus");
        row("customer.response-type", "rfc3216", "!the nearest is rfc3261");
        row("customer.min-quality", "72,5 %", "72.5");
        row("customer.min-quality", "101", "!from 0 to 100");
        row("customer.skips", " A , B,,C A", "A,B,C");
        row("trunk-group.id", "12a", "12a");
        row("trunk-group.id", "12@a", "!name");
        row("trunk-group.sources", "192.0.2.9/24, 2001:DB8::1", "192.0.2.0/24,2001:db8::1");
        row("trunk-group.sources", "192.0.2.9/33", "!network");
        row("route-code.country", "+44", "44");
        row("route-code.code", "Default", "default");
        row("route-code.code", "1234567890123456", "!up to 15 digits");
        row("route-code.list", "A, 0.0045 ,80T,5100", "A,4500,80T,5100");
        row("route-code.list", "A,0.0000001", "A,0.0000001");
        row("route-code.list", "4500,A", "!follows no carrier");
        row("route-code.list", "A,0,0045", "!second cost");
        row("route-code.list", "A,-5", "!neither a carrier nor a cost");
        row("route-code.list", "A B", "!neither a carrier nor a cost");
        row("route-code.list", "A,B,A", "!listed twice");
    }
    void parse()
    {
        QFETCH(QString, field);
        QFETCH(QString, text);
        QFETCH(QString, result);
        const Field &declared =
            tables::find(field.section('.', 0, 0))->field(FieldKey::fromText(field.section('.', 1).toStdString()));
        try {
            QCOMPARE(valueText(declared.parse(text)), result);
        } catch (const Refusal &refusal) {
            QVERIFY2(result.startsWith('!'), refusal.what());
            VERIFY_CONTAINS(refusal.message(), result.mid(1));
            QCOMPARE(refusal.field(), declared.key);
        }
    }

    void moneyKeepsSevenDecimals()
    {
        QCOMPARE(Money::fromDecimal("0.0012345"), Money{12345});
        QCOMPARE(Money::fromDecimal("0.28499999999999998"), Money{2'850'000});
        QCOMPARE(Money::fromMillionths("4500"), Money::fromDecimal(".0045"));
        QCOMPARE(Money{-120'500'000}.toDecimal(), "-12.05");
        QCOMPARE(Money{100'000'000}.toDecimal(), "10");
        QVERIFY(!Money::fromDecimal("."));
        QVERIFY(!Money::fromMillionths("99999999999999999999999"));
    }

    void nearestNameForgivesSwappedLetters() { QCOMPARE(nearestName("tna", {"XNA1", "TAN", "ANT"}), "TAN"); }
};

SLCR_TEST(TestFields)
#include "test_fields.moc"
