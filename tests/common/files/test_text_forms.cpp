#include "common/files/line_file.h"
#include "common/schema/qt_strings.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

#include <QStringEncoder>

using namespace slcr;
using namespace slcr::test;

class TestTextForms : public QObject
{
    Q_OBJECT

    static QStringList linesOf(const QByteArray &bytes, Problems &problems)
    {
        const Site site;
        site.write("file", bytes);
        QStringList lines;
        for (LineFile file(site.path("file"), problems); file.next();)
            lines << toQString(file.line());
        return lines;
    }

private Q_SLOTS:
    void encodings_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        // Long enough that characters and line ends straddle the reader's chunks.
        const QString text = QString("Té€l\r\n").repeated(50'000);
        const auto encoded = [&](QStringEncoder::Encoding encoding, bool withMark) -> QByteArray {
            return QStringEncoder(encoding,
                                  withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
        };
        QTest::newRow("UTF-8") << text.toUtf8();
        QTest::newRow("UTF-8 with a mark") << encoded(QStringEncoder::Utf8, true);
        QTest::newRow("UTF-16LE with a mark") << encoded(QStringEncoder::Utf16LE, true);
        QTest::newRow("UTF-16BE with a mark") << encoded(QStringEncoder::Utf16BE, true);
        QTest::newRow("UTF-16LE with no mark") << encoded(QStringEncoder::Utf16LE, false);
        QTest::newRow("UTF-32") << encoded(QStringEncoder::Utf32LE, true);
        QTest::newRow("Windows-1252") << QByteArray("T\xe9\x80l\n").repeated(50'000);
        QTest::newRow("CR alone") << text.toUtf8().replace("\n", "");
    }
    void encodings()
    {
        QFETCH(QByteArray, bytes);
        Problems problems;
        QVERIFY(linesOf(bytes, problems) == QStringList(50'000, "Té€l"));
        QCOMPARE(problems.errorCount(), 0);
    }

    void unreadable_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("error");
        QTest::newRow("endless line") << QByteArray("a\n" + QByteArray(500'000, 'x'))
                                      << "file:2: error: the line is longer";
        QTest::newRow("workbook") << QByteArray("PK\x03\x04....") << "a workbook";
        QTest::newRow("binary") << QByteArray("abc\0def", 7) << "NUL bytes";
        QTest::newRow("half a UTF-16 character") << QByteArray("\xff\xfex\0y", 5) << "not valid UTF-16LE at byte 4";
    }
    void unreadable()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, error);
        Problems problems;
        linesOf(bytes, problems);
        QCOMPARE(problems.errorCount(), 1);
        VERIFY_CONTAINS(problems.lines().first(), error);
    }
};

SLCR_TEST(TestTextForms)
#include "test_text_forms.moc"
