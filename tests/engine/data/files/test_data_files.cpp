#include "tests/engine/routing/described_call.h"
#include "tests/support/running_engine.h"
#include "tests/support/test_main.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringEncoder>

using namespace slcr;
using namespace slcr::test;

class TestDataFiles : public QObject
{
    Q_OBJECT

    /// Every record, and the jurisdiction of some calls.
    static QString summaryOf(const Dataset &data)
    {
        QString summary;
        for (const Table *table : tables::all()) {
            data.scan(*table, {}, [&](const Record &record) {
                summary += QJsonDocument(record.json()).toJson(QJsonDocument::Compact) + '\n';
                return true;
            });
        }
        for (const char *called : {"7205550100", "7195550100", "2145550100"})
            summary += describeCall(data, "1001", "3035550100", called).jurisdiction + ' ';
        return summary;
    }

    static QString shouted(QString text)
    {
        for (const auto &tag : QRegularExpression(R"(</?\w+( id)?)").globalMatch(QString(text)))
            text.replace(tag.capturedStart(), tag.capturedLength(), tag.captured().toUpper());
        return text;
    }

private Q_SLOTS:
    void demoDataIsClean() { QCOMPARE(Site().useDemoData().problems(), ""); }

    void filesAsPeopleSaveThem_data()
    {
        QTest::addColumn<QString>("form");
        for (const char *form : {"mark", "UTF-16", "Windows-1252", "CRLF", "blank rows", "spaces", "capitals"})
            QTest::newRow(form) << form;
    }
    void filesAsPeopleSaveThem()
    {
        QFETCH(QString, form);
        Site site;
        site.useDemoData();
        site.write("tgcar.xml", site.read("tgcar.xml").replace("Prairie Telecom", "Télécom – Prairie"));
        site.write("LERG6.DAT", site.read("LERG6.DAT").replace("DENVER", "DÉNVÉR"));
        const QString clean = summaryOf(site.load());
        VERIFY_CONTAINS(clean, "local intra-area inter-area");

        for (QDirIterator files(site.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString file = files.next();
            QString text = site.read(file);
            const QHash<QString, QByteArray> forms{
                {"mark", "\xef\xbb\xbf" + text.toUtf8()},
                {"UTF-16", QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(text)},
                {"Windows-1252", QString(text).replace(u'–', QChar(0x96)).toLatin1()},
                {"CRLF", text.toUtf8().replace("\n", "\r\n")},
                {"blank rows", '\n' + text.toUtf8().replace("\n", "\n \n\n")},
                {"spaces", QString(text)
                               .replace(QRegularExpression(R"((?<=\w),(?=\w))"), " , ")
                               .replace("<list>", "<list>\n ")
                               .toUtf8()},
                {"capitals", shouted(text).toUtf8()},
            };
            site.write(file, forms[form]);
        }
        QCOMPARE(site.problems(), "");
        QCOMPARE(summaryOf(site.load()), clean);
    }

    void listsEveryErrorInOneRun()
    {
        Site site;
        site.write("quality.txt", "A,1,80\nB,1303\nB,13x,80\nA,1,81\n");
        site.write("lca.txt", "303424,1,1,1\n30342,1,1,1\n");
        site.write("areas.dat", areaRow("303424", "CO") + areaRow("30X424", "CO"));
        site.write("tiers/bad.xml",
                   "<LCR>\n<tier id='X'><country id='1'>\n<code id='30x'><list>A</list></code>\n"
                   "<code id='1'><list>4500,A</list></code>\n<code id='2'/>\n<code><list>A</list></code>\n"
                   "</country></tier>\n" +
                       tierXml("T", "1", "303", "B,A").toUtf8() + "</LCR>");
        site.configure("<qualityFile>quality.txt</qualityFile><area><file>areas.dat</file></area>"
                       "<localArea><lcaFile>lca.txt</lcaFile><clustersFile>none.txt</clustersFile></localArea>")
            .define("<trunkGroup id='TG/2'/>")
            .define("<customer id='C'><minQuality>high</minQuality></customer>")
            .define("<carrier id='A'><host>other.example</host></carrier>");
        const QString problems = site.problems();
        for (const char *expected :
             {"tgcar.xml:15: error: id of <trunkGroup>: \"TG/2\" is not valid; expected a name of up to 255",
              "tgcar.xml:16: error: <minQuality> of customer C: \"high\" is not valid; expected a number from 0 to 100",
              "tgcar.xml:17: error: carrier A is also defined on line 3, with other values",
              "quality.txt:2: error: the row has 2 values; expected carrier, prefix, quality",
              "quality.txt:3: error: prefix: \"13x\" is not valid",
              "quality.txt:4: error: quality A 1 is 80 on an earlier line",
              "tiers/bad.xml:3: error: id of <code>: \"30x\" is not valid; expected up to 15 digits, or default",
              "tiers/bad.xml:4: error: the cost \"4500\" follows no carrier",
              "tiers/bad.xml:5: error: <code> has 0 lists", "tiers/bad.xml:6: error: <code> has no id",
              "tiers/routes.xml:2: error: code 303 of tier T, country 1 is also at tiers/bad.xml:8, with another list",
              "areas.dat:2: error: positions 33-38 hold \"30X424\"",
              "lca.txt:2: error: the NPA-NXX is \"30342\"; expected six digits",
              "none.txt: error: cannot be read: No such file or directory"})
            VERIFY_CONTAINS(problems, expected);
        QCOMPARE(problems.count(": error: "), 14);
    }

    void oddDataIsOnlyAWarning()
    {
        Site site;
        site.configure("<skipOutCarrier>OVF</skipOutCarrier>")
            .define("<trunkGroup id='2'><tier>GLOD</tier><customer>X</customer><skip>A</skip></trunkGroup>")
            .define("<carrier id='M'><swid>1</swid><tgid>101</tgid></carrier>")
            .addTiers("<tier id='GOLD'><inheritTier>S</inheritTier></tier><tier "
                      "id='S'><inheritTier>GOLD</inheritTier></tier>")
            .addTiers(tierXml("S", "1", "2", "A,NEW,A"));
        const QString problems = site.problems();
        for (const char *expected :
             {"tgcar.xml:15: warning: tier GLOD, named by <tier> of trunk-group 2, is not defined; the nearest is GOLD",
              "tgcar.xml:15: warning: customer X, named by <customer> of trunk-group 2, is not defined",
              "tgcar.xml:15: warning: unknown element <skip> is ignored; the nearest known one is <skips>",
              "tgcar.xml:16: warning: carrier M has no <host>",
              "tgcar.xml:16: warning: carrier M shares swid 1 and tgid 101 with carrier A",
              "routes.xml:4: warning: tiers GOLD and S inherit from each other",
              "routes.xml:5: warning: carrier NEW, named by", "routes.xml:5: warning: carrier A is listed twice",
              "config.xml:11: warning: carrier OVF, named by <main><skipOutCarrier>"})
            VERIFY_CONTAINS(problems, expected);
        QVERIFY(!problems.contains("error"));
    }

    void tablesThatDoNothingDrawAWarning()
    {
        Site site;
        site.useDemoData().write("quality.csv", "");
        site.write("LCA_CLUSTERS.TXT", "1,10,10\nNaN,10,10\n");
        VERIFY_CONTAINS(site.problems(), "quality.csv: warning: the file has no rows of data");
        VERIFY_CONTAINS(site.problems(), "LCA_CLUSTERS.TXT:2: warning: no NPA-NXX has this plan");
    }

    void qualityForms_data()
    {
        QTest::addColumn<QString>("text");
        const QString code = "<LCR><%1><country id='1'><code id='303'>%2</code></country></%3></LCR>";
        QTest::newRow("bare") << "A 1303 72.5";
        QTest::newRow("title, comment and header")
            << "Quality for May 2026\n\n# measured\nCarrier;Prefix;Quality\nA;+1303;72,5\n";
        QTest::newRow("columns in another order") << "prefix,quality,carrier,note\n1303,72.5,A,ok\n";
        QTest::newRow("XML") << code.arg("carrier id='A'", "<quality>72.5</quality>", "carrier");
        QTest::newRow("XML with bare values") << code.arg("tier id='A'", " 72.5 ", "tier");
        QTest::newRow("XML with lists") << code.arg("tier id='Q'", "<list>A, 72.5</list>", "tier");
    }
    void qualityForms()
    {
        QFETCH(QString, text);
        Site site;
        site.configure("<qualityFile>quality</qualityFile>").write("quality", text.toUtf8());
        QCOMPARE(site.problems(), "");
        VERIFY_CONTAINS(summaryOf(site.load()), R"({"carrier":"A","prefix":"1303","quality":72.5})");
    }

    void areaFileKeepsOnlyWholeCodes()
    {
        Site site;
        site.addAreas({}).write("areas.dat",
                                areaRow("303424", "TX", '7') + areaRow("303424", "CO") + areaRow("214698", "TX", '1'));
        const Dataset data = site.load();
        const AreaTable &areas = *data.snapshot().areas;
        QCOMPARE(areas.nameOf(areas.areaOf("3034247000")), "CO");
        QCOMPARE(areas.areaOf("2146981000"), AreaId::None);
        site.write("areas.dat", "303424A" + QByteArray(480, ' ') + '\n');
        VERIFY_CONTAINS(site.problems(), "areas.dat: error: no row is usable; expected the LERG 6 layout");
    }

    void realAreaData()
    {
        const QString packed = sharedPath("data/numbering/lerg6-shaped-2018.dat.gz");
        if (!QFile::exists(packed))
            QSKIP("needs the real-world samples in ../shared");
        Site site;
        site.addAreas({}).write("areas.dat", runProgram("gzip", {"-dc", packed}).output.toUtf8());
        QCOMPARE(site.problems(), "");
        const Dataset data = site.load();
        const QStringList rows =
            QString(site.read(sharedPath("data/numbering/npanxx-state-2018.csv"))).split('\n', Qt::SkipEmptyParts);
        const qsizetype state = csvFields(rows.first()).indexOf("state");
        QCOMPARE(rows.size(), 145'958);
        for (qsizetype i = 1; i < rows.size(); i += 7) {
            const AreaTable &areas = *data.snapshot().areas;
            QCOMPARE(toQString(areas.nameOf(areas.areaOf(QString(rows[i]).remove(',').left(6).toStdString()))),
                     csvFields(rows[i])[state]);
        }
    }
};

SLCR_TEST(TestDataFiles)
#include "test_data_files.moc"
