#include "common/schema/qt_strings.h"
#include "common/values/numbering_plan.h"
#include "tests/support/example_numbers.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestNumberingPlan : public QObject
{
    Q_OBJECT

    static DialledNumber written(const QString &text) { return DialledNumber::parseRouting(text.toStdString()); }

    static QString shown(const Number &number)
    {
        constexpr std::array marks{"short ", "+", "incomplete +", "routing +"};
        return marks.at(static_cast<std::size_t>(number.kind)) + toQString(number.view());
    }

private Q_SLOTS:
    void reads_data()
    {
        QTest::addColumn<QString>("country");
        QTest::addColumn<QString>("dialled");
        QTest::addColumn<QString>("number");
        const auto row = [](const char *country, const char *dialled, const char *number) {
            QTest::addRow("%s at %s", dialled, country) << country << dialled << number;
        };
        row("1", "3035550100", "+13035550100");
        row("1", "13035550100", "+13035550100");
        row("1", "011442079460123", "+442079460123");
        row("1", "00442079460123", "+442079460123");
        row("1", "442079460123", "+442079460123");
        row("1", "2521234", "short 2521234");
        row("1", "376700000", "short 376700000");
        row("1", "+44123", "incomplete +44123");
        row("1", "2355550100", "+12355550100"); // An area code that the table lacks.
        row("44", "01174960123", "+441174960123");
        row("44", "01134960123", "+441134960123");
        row("44", "0800123456", "+44800123456");
        row("44", "2079460123", "+442079460123");
        row("44", "442079460123", "+442079460123");
        row("44", "13035550100", "+13035550100");
        row("44", "79460123", "short 79460123");
        row("44", "0800", "short 0800");
        row("49", "0301234567", "+49301234567");
        row("49", "0301230", "+49301230");
        row("49", "4012345", "short 4012345");
        row("49", "13035550100", "+13035550100");
        row("39", "0111234567", "+390111234567");
        row("39", "061234567", "+39061234567");
        row("39", "3931234567", "+393931234567");
        row("39", "390612345678", "+390612345678");
        row("39", "13035550100", "+13035550100");
        row("39", "116000", "short 116000");
        row("33", "612345678", "+33612345678");
        row("33", "3225551234", "+3225551234");
        row("34", "912345678", "+34912345678");
        row("7", "84951234567", "+74951234567");
        row("7", "8121234567", "+78121234567");
        row("7", "810442079460123", "+442079460123");
        row("36", "0612345678", "+3612345678");
        row("61", "0011442079460123", "+442079460123");
        row("61", "1800123456", "+611800123456");
        row("65", "00442079460123", "+442079460123");
        row("852", "0013035550100", "+13035550100");
        row("852", "00113035550100", "+13035550100");
        row("55", "02111961234567", "+5511961234567");
        row("54", "0111523456789", "+5491123456789");
        row("54", "0351152345678", "+5493512345678");
        row("86", "13123456789", "+8613123456789");
        row("55", "0031612345678", "+31612345678");
        row("55", "0021442079460123", "+442079460123");
        row("91", "18004253800", "+9118004253800");
        row("61", "131114", "+61131114");
        row("33", "0692123456", "+262692123456");
        row("1", "+4402079460123", "+442079460123");
        row("44", "004909001234567", "+499001234567");
        row("44", "4407700900123", "+447700900123");
        row("44", "+390612345678", "+390612345678");
        row("999", "01234567890", "+9991234567890");
    }

    void reads()
    {
        QFETCH(QString, country);
        QFETCH(QString, dialled);
        QTEST(shown(NumberingPlan(country.toStdString()).read(written(dialled))), "number");
    }

    void aSenderOfE164HasNoNationalNumbers()
    {
        const auto read = [](const char *country, const char *text) {
            return shown(NumberingPlan(country).read(written(text), SenderForm::E164));
        };
        QCOMPARE(read("1", "376700000"), "+376700000");
        QCOMPARE(read("1", "4532123456"), "+4532123456");
        QCOMPARE(read("1", "2521234"), "short 2521234");
        QCOMPARE(read("7", "81312345678"), "+81312345678");
        QCOMPARE(read("44", "02079460123"), "+442079460123");
    }

    void settingsOverrideTheCountrysFacts()
    {
        const NumberingPlan plan("44", {8, std::vector<std::string>{"900"}, "9"});
        QCOMPARE(shown(plan.read(written("79460123"))), "+4479460123");
        QCOMPARE(shown(plan.read(written("92079460123"))), "+442079460123");
        QCOMPARE(shown(plan.read(written("90013035550100"))), "+13035550100");
        QCOMPARE(plan.exitCode(), "900");
        QCOMPARE(plan.trunkPrefixFor("2079460123"), "9");
        const NumberingPlan noPrefix("44", {.trunkPrefix = ""});
        QCOMPARE(noPrefix.trunkPrefixFor("2079460123"), "");
    }

    void readsRoutingNumbers_data()
    {
        QTest::addColumn<QString>("country");
        QTest::addColumn<QString>("called");
        QTest::addColumn<QString>("rn");
        QTest::addColumn<QString>("number");
        const auto row = [](const char *country, const char *called, const char *rn, const char *number) {
            QTest::addRow("%s at %s", rn, country) << country << called << rn << number;
        };
        row("1", "3035550100", "7205550000", "+17205550000");
        row("1", "3035550100", "13035550100", "+13035550100");
        row("1", "3035550100", "0000000000", "routing +10000000000");
        row("1", "3035550100", "4003", "routing +14003");
        row("49", "03012345678", "d146", "routing +49D146");
        row("49", "03012345678", "+49D1463012345678", "routing +49D1463012345678");
        row("49", "03012345678", "03012345678", "+493012345678");
        row("49", "015112345678", "17612345678", "+4917612345678");
        row("49", "+13035550100", "12015550000", "+12015550000");
        row("34", "912345678", "725003", "routing +34725003");
        row("34", "912345678", "725003912345678", "routing +34725003");
        row("91", "9812345678", "40039812345678", "routing +914003");
        row("91", "9812345678", "+9140039812345678", "routing +914003");
    }

    void readsRoutingNumbers()
    {
        QFETCH(QString, country);
        QFETCH(QString, called);
        QFETCH(QString, rn);
        const NumberingPlan plan(country.toStdString());
        QTEST(shown(plan.readRoutingNumber(written(rn), plan.read(written(called)))), "number");
    }

    void aContextCompletesOnlyALocalNumber()
    {
        const auto inContext = [](const char *number, const char *context) {
            return toQString(inPhoneContext(written(number), context).toString());
        };
        QCOMPARE(inContext("2079460123", "+44"), "+442079460123");
        QCOMPARE(inContext("02079460123", "+44"), "+442079460123");
        QCOMPARE(inContext("442079460123", "+44"), "+442079460123");
        QCOMPARE(inContext("5550100", "+1-303"), "+13035550100");
        QCOMPARE(inContext("411", "+1"), "411");
        QCOMPARE(inContext("411", "+1303"), "411");
        QCOMPARE(inContext("2079460123", "example.com"), "2079460123");
        QCOMPARE(inContext("+13035550100", "+44"), "+13035550100");
    }

    void oneCountryCodeCanBeManyCountries()
    {
        const auto areOne = [](const char *number, const char *routing) {
            return areOfOneCountry(number, NumberingPlan().routingNumber(Digits(routing)));
        };
        QVERIFY(areOne("13035550100", "12015550000"));
        QVERIFY(areOne("12355550100", "12015550000")); // The table lacks 235.
        QVERIFY(areOne("18005550100", "14165550000"));
        QVERIFY(areOne("18765550100", "16585550000"));
        QVERIFY(!areOne("18765550100", "12015550000"));
        QVERIFY(!areOne("18765550100", "12355550000"));
        QVERIFY(!areOne("18765550100", "14003"));
        QVERIFY(!areOne("18675550100", "12015550000"));
        QVERIFY(!areOne("77012345678", "74951234567"));
        QVERIFY(!areOne("252610000000", "12015550000"));
        QVERIFY(areOne("493012345678", "49D146"));
    }

    void theTableIsWhatItsToolMakes()
    {
        const Finished made = runSystemPython(sourcePath("tools/country_table.py"));
        if (made.errors.contains("No module named"))
            QSKIP("python3-phonenumbers is not installed");
        QFile table(sourcePath("common/values/country_table.cpp"));
        QVERIFY(table.open(QIODevice::ReadOnly));
        QVERIFY2(made.output == QString(table.readAll()), "run ./dev countries");
    }
};

SLCR_TEST(TestNumberingPlan)
#include "test_numbering_plan.moc"
