#include "common/sheets/data_rows.h"
#include "common/sheets/row_splitter.h"
#include "common/sheets/separator.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestRowSplitting : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void separators_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line : {"A,01,7", "A;01;7", "A\t01\t7", "A | 01 | 7", "  A   01 7 ", R"("A", "01" ,"7")",
                                 "A,01,7,,", "A,01,7 # a, comment", R"(A,="01",7)", "A,\t01,\t7"})
            QTest::newRow(line) << line;
    }
    void separators()
    {
        QFETCH(QString, line);
        QCOMPARE(splitRow(line), QStringList({"A", "01", "7"}));
    }

    void spreadsheetNumbers()
    {
        QCOMPARE(splitRow(u"1303.0,1.3030E+03,7.25e+01,1.30342E+10,1E5"),
                 QStringList({"1303", "1303", "72.5", "1.30342E+10", "1E5"}));
    }

    void errorValuesAreNoComments() { QCOMPARE(splitRow(u"#N/A 1 #REF! # note"), QStringList({"#N/A", "1", "#REF!"})); }

    void emptyCellsKeepTheirPlace() { QCOMPARE(splitRow(u"1;;7,5"), QStringList({"1", "", "7,5"})); }

    void quotesInADataRow_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("cells");
        QTest::newRow("hide other separators") << "A,\"x;y # z\",7" << "A/x;y # z/7";
        QTest::newRow("within a cell") << R"(A,7,said "so, so")" << "A/7/said so, so";
        QTest::newRow("one alone") << "A,5\" disk,7" << "A/5 disk/7";
        QTest::newRow("left open") << "A,01,\"7" << "A/01/7";
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc misreads these quotes in a raw string.
        QTest::newRow("around a guard") << "A,\"'01\",\"=\"\"7\"\"\"" << "A/01/7";
        QTest::newRow("an empty cell among spaces") << R"(303555 1 "" 2)" << "303555/1//2";
    }
    void quotesInADataRow()
    {
        QFETCH(QString, line);
        QTEST(splitRow(line).join('/'), "cells");
    }

    void aLineTellsOfAnOpenQuote()
    {
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc misreads these quotes in a raw string.
        const SplitLine closed = splitLine("5\" disk, \"a,\"\"b\"\"\" ,=\"0,1\",", ',');
        QCOMPARE(closed.cells, QStringList({"5\" disk", "a,\"b\"", "0,1", ""}));
        QVERIFY(!closed.hasOpenQuote);
        const SplitLine open = splitLine("a, \"b,c", ',');
        QCOMPARE(open.cells, QStringList({"a", "b,c"}));
        QVERIFY(open.hasOpenQuote);
    }

    void aTabAfterABarIsPadding()
    {
        QVERIFY(separatorOfLine("a|\t1") == '|');
        QCOMPARE(detectSeparator("a|\t1\nb|\t2\n"), '|');
    }

    void aLineMayHaveNoSeparator()
    {
        QVERIFY(!separatorOfLine(""));
        QVERIFY(!separatorOfLine(R"(a "b,c")"));
    }
};

SLCR_TEST(TestRowSplitting)
#include "test_row_splitting.moc"
