#include "common/records/cdr_format.h"
#include "common/schema/qt_strings.h"
#include "common/values/timestamp.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestCdrFormat : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void wireText_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("field");
        const auto row = [](const char *name, const QByteArray &text, const QString &field) {
            QTest::newRow(name) << text << field;
        };
        row("plain", "1-12913@10.10.10.9", "1-12913@10.10.10.9");
        row("comma and quote", "a,\"b", R"("a,""b")");
        row("line end and high byte", "a\r\nb\xff", R"("a%0D%0Ab%FF")");
        row("formula", "=1+1", R"("'=1+1")");
        row("formula after a sign", "-2+cmd|x", R"("'-2+cmd|x")");
        row("a real Call-ID with a sign", "-abc_123@host", "-abc_123@host");
        row("long", QByteArray(300, 'x'), QString(256, 'x'));
    }
    void wireText()
    {
        QFETCH(QByteArray, text);
        TextBuffer line;
        appendCdrText(line, viewOf(text));
        QTEST(toQString(line.view()), "field");
    }

    void fileNames()
    {
        QCOMPARE((CdrFileName{"my_host", 100, 42}.toString()), "my_host_100_000042");
        QCOMPARE(CdrFileName::parse("my_host_100_000042").value_or(CdrFileName()).host, "my_host");
        QVERIFY(!CdrFileName::parse("host_100_42"));
        QVERIFY(!CdrFileName::parse("notes.txt"));
    }

    void times()
    {
        const Timestamp leapDay(std::chrono::microseconds(1'835'395'199'000'042));
        QCOMPARE(isoTime(leapDay + std::chrono::seconds(1)), "2028-02-29T00:00:00.000042Z");
        QCOMPARE(fileNameTime(leapDay), "20280228T235959Z");
    }
};

SLCR_TEST(TestCdrFormat)
#include "test_cdr_format.moc"
