#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestXmlLimits : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void refused_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<QString>("error");
        QByteArray laughs = "<!DOCTYPE LCR [<!ENTITY e0 'ha'>";
        for (int i = 1; i < 30; ++i)
            laughs += QString("<!ENTITY e%1 '&e%2;&e%2;'>").arg(i).arg(i - 1).toUtf8();
        const QByteArray large = "<!DOCTYPE LCR [<!ENTITY e '" + QByteArray(4000, 'x') + "'>]>";
        const auto row = [](const char *name, const QByteArray &xml, const char *error) {
            QTest::newRow(name) << xml << error;
        };
        row("deep", "<LCR>" + QByteArray("<a>").repeated(100'000), "deeper than the limit of 32");
        row("nested entities", laughs + "]><LCR>&e29;</LCR>", "entity expansion limit");
        row("one entity, used often", large + "<LCR>" + QByteArray("<a>&e;</a>").repeated(100'000) + "</LCR>",
            "20 times");
        row("entities in one attribute", large + "<LCR a='" + QByteArray("&e;").repeated(100'000) + "'/>",
            "4096 entity references");
        row("entities in many attributes", large + "<LCR>" + QByteArray("<a b='&e;&e;'/>").repeated(100'000) + "</LCR>",
            "20 times");
        row("endless text", "<LCR><a>" + QByteArray(3'000'000, 'x'), "limit of 1048576 bytes");
        row("external entity", "<!DOCTYPE LCR [<!ENTITY e SYSTEM 'other.xml'>]><LCR>&e;</LCR>", "is external");
        row("cut short", "<LCR>\n<tier id='X'>\n", "extra.xml:3: error: not well-formed");
        row("empty", "", "not well-formed");
        row("a second root", "<LCR></LCR>\n<LCR></LCR>", "extra.xml:2: error: not well-formed");
        row("another root", "<html/>", "expected <LCR>");
        row("unknown encoding", "<?xml version='1.0' encoding='klingon'?><LCR/>", "klingon is not known");
    }
    void refused()
    {
        QFETCH(QByteArray, xml);
        QFETCH(QString, error);
        const Site site;
        site.write("tiers/extra.xml", xml);
        Problems problems;
        site.load(problems);
        QCOMPARE(problems.errorCount(), 1);
        VERIFY_CONTAINS(std::ranges::find_if(problems.listed(), &Problem::isError)->toString(), error);
    }

    void ordinaryEntitiesWork()
    {
        const Site site;
        site.write("tiers/extra.xml", "<!DOCTYPE LCR [<!ENTITY usual 'A,B'>]><LCR>" +
                                          tierXml("X", "1", "2", "&usual;,C").toUtf8() + "</LCR>");
        QCOMPARE(site.load()
                     .find(tables::routeCode(), Record({{"tier", "X"}, {"country", "1"}, {"code", "2"}}))
                     .value_or(Record())
                     .text("list"),
                 "A,B,C");
    }
};

SLCR_TEST(TestXmlLimits)
#include "test_xml_limits.moc"
