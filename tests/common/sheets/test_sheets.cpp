#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "tests/common/sheets/sample_files.h"
#include "tests/support/test_main.h"

namespace slcr::test {

class TestSheets : public QObject
{
    Q_OBJECT

    /// "1:a|b 2:c|d", or the refusal.
    static QString cellsOf(const SourceFile &file, const Progress &progress = {})
    {
        QStringList rows;
        try {
            const std::unique_ptr<Sheet> sheet = Sheet::open(file, progress);
            while (const SheetRow *row = sheet->next()) {
                QStringList cells;
                for (const SheetCell &cell : row->cells)
                    cells << toQString(cell.text);
                rows << QString::number(row->line) + ':' + cells.join('|');
            }
        } catch (const Refusal &refusal) {
            return refusal.message();
        }
        return rows.join(' ');
    }

    SampleFiles m_files;

private Q_SLOTS:
    void readsText_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cells");
        const auto add = [](const char *name, const QByteArray &bytes, const QString &cells) {
            QTest::newRow(name) << bytes << cells;
        };
        add("empty", "", "");
        add("mixed ends, blank rows", "a,b\r\n\r\n , \rc,\n#d,e", "1:a|b 4:c| 5:#d|e");
        add("quotes", "\"a,b\", \"c\"\"d\" ,\"e\nf\"\n5\" disk,=\"01\",\"\"\n", "1:a,b|c\"d|e\nf 3:5\" disk|01|");
        add("decimal commas", "Rates, March\n93;0,12\n94;0,5\n", "1:Rates, March 2:93|0,12 3:94|0,5");
        add("lists in commas", "a,93;94,0.1\nb,95;96,0.2\n", "1:a|93;94|0.1 2:b|95;96|0.2");
        add("tabs", "a, b\t1\t\nc\t2\t3\n", "1:a, b|1| 2:c|2|3");
        add("tabs as padding", "a,\t1\nb,\t2\n", "1:a|1 2:b|2");
        add("bars", "a|1\nb|2\n", "1:a|1 2:b|2");
        add("spaces", "93   0,12\n 94 0,5 \n", "1:93|0,12 2:94|0,5");
        add("declared", "sep=;\na,b,c;d\n", "2:a,b,c|d");
        add("Windows-1252", "C\xf4te,1\n", "1:Côte|1");
        add("UTF-16",
            QByteArray("\xff\xfe"
                       "a\0;\0b\0",
                       8),
            "1:a|b");
        add("open quote", "a,b\n\"c,d\ne,f\n", "deck.csv:2: a quote is opened and not closed within 64 KiB");
        add("stray quote", "\"a,1\n\"b\",2\n", "deck.csv:1: a quote is opened and not closed");
        add("long row", "a,b\n" + QByteArray(70'000, 'x'), "deck.csv:2: the row is longer than 64 KiB");
        add("binary", QByteArray("abc\0\1", 5), "deck.csv: holds NUL bytes; expected plain text");
        add("PDF", "%PDF-1.7", "deck.csv: this is a PDF document; expected CSV or xlsx");
        add("cut workbook", "PK\3\4abc", "deck.csv: the workbook is damaged or cut short");
    }
    void readsText()
    {
        QFETCH(QByteArray, bytes);
        QTEST(cellsOf(m_files.text(bytes)), "cells");
    }

    void rowsSurviveTheEdgesOfReads()
    {
        QByteArray bytes;
        QStringList expected;
        for (int row = 0; row < 60'000; ++row) {
            bytes += "\"é\r\n,\"," + QByteArray::number(row) + "\r\n";
            expected << QString("%1:é\n,|%2").arg(2 * row + 1).arg(row);
        }
        const SourceFile file = m_files.text(bytes);
        QVERIFY(cellsOf(file) == expected.join(' '));
        QCOMPARE(cellsOf(file, [](std::uint64_t done, std::uint64_t total) { return done < total / 2; }), "cancelled");
    }

    void readsEachKindOfWorkbookCell()
    {
        const QByteArray strings =
            "<si><t> plain </t></si><si><r><t>ri</t></r><r><t>ch</t></r><rPh><t>x</t></rPh></si>";
        const QByteArray rows =
            "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='Z2' s='1'/></row>"
            "<row r='3'/><row r='7'><c t='inlineStr'><is><t>a&amp;b</t></is></c>"
            "<c><f>1+1</f><v>2</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c>"
            "<c s='1'><v>45000.5</v></c><c s='3'><v>40</v></c></row>";
        QCOMPARE(cellsOf(m_files.workbook({rows}, strings)), "2:plain||rich 7:a&b|2|TRUE|#N/A|2023-03-15 12:00:00|040");
        QCOMPARE(cellsOf(m_files.workbook({"<row><c s='1'><v>43538</v></c></row>"}, {}, "<workbookPr date1904='1'/>")),
                 "1:2023-03-15");
    }

    void sharedTextsCountTowardsTheSizeOfARow()
    {
        const QByteArray strings = "<si><t>" + QByteArray(60'000, 'a') + "</t></si>";
        const auto withCells = [&](int count) {
            const QByteArray row = "<row>" + QByteArray("<c t='s'><v>0</v></c>").repeated(count) + "</row>";
            return cellsOf(m_files.workbook({row}, strings));
        };
        QCOMPARE(withCells(17).count('|'), 16);
        VERIFY_CONTAINS(withCells(18), "has more than 1 MiB in row 1");
    }

    void refusesWhatIsNoSoundWorkbook()
    {
        const auto withCell = [&](const QByteArray &cell) {
            return cellsOf(m_files.workbook({"<row>" + cell + "</row>"}));
        };
        VERIFY_CONTAINS(withCell("<c t='s'><v>9</v></c>"), "refers to a missing text in row 1");
        VERIFY_CONTAINS(withCell("<c r='ZZZZ1'><v>9</v></c>"), "more than 16384 columns");
        VERIFY_CONTAINS(withCell("<c r='C1'/><c r='C1'/>"), "out of place");
        VERIFY_CONTAINS(withCell("<c><v>" + QByteArray(70'000, '1') + "</v></c>"), "more than 64 KiB");
        VERIFY_CONTAINS(withCell("<c r='" + QByteArray(2'000'000, 'A') + "'/>"), "more than 1 MiB");
        VERIFY_CONTAINS(withCell(QByteArray("<a>").repeated(40)), "nests more than 32");
        VERIFY_CONTAINS(withCell("<c>"), "is not valid XML");
        VERIFY_CONTAINS(cellsOf(m_files.archive({{"xl/workbook.xml", QByteArray((64 << 20) + 1, ' ')}})),
                        "more than 64 MiB");
        VERIFY_CONTAINS(cellsOf(m_files.archive({{"content.xml", "<a/>"}})), "deck.xlsx: this is an OpenDocument file");
        VERIFY_CONTAINS(cellsOf(m_files.archive({{"rates.csv", "1,2"}})), "unpack it");
        VERIFY_CONTAINS(cellsOf(m_files.text("\xd0\xcf\x11\xe0")), ".xls");
    }
};

SLCR_TEST(TestSheets)

} // namespace slcr::test

#include "test_sheets.moc"
