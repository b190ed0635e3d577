#include "tests/system/capped_site.h"

using namespace slcr::test;

/// The engine's own files, past their limits.
class TestFileLimits : public QObject
{
    Q_OBJECT

    static void writeFiles(Site &site)
    {
        site.configure("<area><file>areas</file></area><qualityFile>quality</qualityFile>"
                       "<localArea><lcaFile>lca</lcaFile><clustersFile>clusters</clustersFile></localArea>");
        for (const char *name : {"areas", "quality", "lca", "clusters"})
            site.write(name, {});
    }

    /// What the engine says as it refuses to start.
    static QString refusalOf(const Site &site, const QStringList &options = {"--check"})
    {
        QProcess engine;
        engine.setChildProcessModifier([] { tightCaps.applyTo(0); });
        engine.setProcessChannelMode(QProcess::MergedChannels);
        engine.start(programPath("slcr"), options + QStringList{"-c", site.configurationFile()});
        const bool refuses = engine.waitForFinished(backstopMilliseconds) &&
                             engine.exitStatus() == QProcess::NormalExit && engine.exitCode() == 1;
        return refuses ? engine.readAll() : "it did not refuse";
    }

private Q_SLOTS:
    void sixteenGibibytes_data()
    {
        addLimitColumns();
        QByteArray laughs = "<!DOCTYPE LCR [<!ENTITY e0 'ha'>";
        for (int level = 1; level <= 40; ++level)
            laughs += QString("<!ENTITY e%1 '&e%2;&e%2;'>").arg(level).arg(level - 1).toUtf8();
        for (const char *name : {"config.xml", "tgcar.xml", "tiers/routes.xml"}) {
            addLimitRow(name, "nesting", endless("<LCR>", "<a>"), "limit of 32");
            addLimitRow(name, "an endless text", endless("<LCR>", "x"), "limit of 1048576 bytes");
            addLimitRow(name, "an endless tag", endless("<LCR><tier id='", "x"), "limit of 1048576 bytes");
            addLimitRow(name, "an endless comment", endless("<LCR><!--", "x"), "limit of 1048576 bytes");
            addLimitRow(name, "references", endless("<LCR>", "&amp;"), "4096 entity references");
            addLimitRow(name, "entities", endless(laughs + "]><LCR>&e40;", " "), "entity expansion limit");
        }
        for (const char *name : {"areas", "quality", "lca", "clusters"})
            addLimitRow(name, "an endless line", endless({}, "1"), "limit of 65536 bytes");
    }

    void sixteenGibibytes()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        Site site;
        writeFiles(site);
        site.write(subject, input());
        QFile::resize(site.path(subject), qint64{16} << 30); // A hole, which takes no disk.
        const QString output = refusalOf(site);
        VERIFY_CONTAINS(output, subject + ":1: error");
        VERIFY_CONTAINS(output, error);
    }

    void values_data()
    {
        addLimitColumns();
        const auto defined = [](const char *what, const Input &elements, const char *error) {
            addLimitRow("tgcar.xml", what, [=] { return "<LCR>" + elements() + "</LCR>"; }, error);
        };
        defined("an id", repeating("<carrier id='", "x", 256, "'/>"), "255");
        defined("a trunk group's id", repeating("<trunkGroup id='", "1", 256, "'/>"), "255");
        defined("a name", repeating("<carrier id='X'><name>", "x", 1025, "</name></carrier>"), "1024");
        defined("skips", numbering("<customer id='X'><skips>A", ",C@", 10'000, "</skips></customer>"), "10000");
        defined("carriers", numbering({}, "<carrier id='C@'/>", 65'536), "limit of 65535");
        defined("customers", numbering({}, "<customer id='C@'/>", 262'145), "limit of 262144");
        const auto listed = [](const char *what, const Input &code, const Input &list, const char *error) {
            addLimitRow(
                "tiers/routes.xml", what,
                [=] { return "<LCR>" + tierXml("T", "1", code(), list()).toUtf8() + "</LCR>"; }, error);
        };
        const Input one = only("1");
        listed("a code", repeating({}, "1", 16), only("A"), "15");
        listed("a list", one, numbering("A", ",C@", 1000), "the limit is 1000");
        listed("a cost", one, repeating("A,1", "0", 12), "cost");
        addLimitRow("tiers/routes.xml", "deck carriers",
                    numbering("<LCR><tier id='T'><carriers>A", ",C@", 1000, "</carriers></tier></LCR>"),
                    "at most 1000");
        addLimitRow("tiers/routes.xml", "entities that swell it",
                    repeating("<!DOCTYPE LCR [<!ENTITY e '" + QByteArray(4000, ' ') + "'>]><LCR>",
                              "<a>&e;&e;&e;&e;&e;&e;&e;&e;</a>", 100'000, "</LCR>"),
                    "20 times");
        addLimitRow("quality", "a prefix", repeating("A,1,50\nA,", "1", 16, ",50\n"), "15");
        addLimitRow("quality", "errors", repeating("A,1,50\n", "A,1,x\n", 200'000),
                    "190000 more problems are not listed");
    }

    void values()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        Site site;
        site.configure("<qualityFile>quality</qualityFile>").write("quality", "A,1,50\n");
        site.write(subject, input());
        const QString output = refusalOf(site).remove(site.path());
        VERIFY_CONTAINS(output, subject + ':');
        VERIFY_CONTAINS(output, error);
        QVERIFY(output.count('\n') < 20'100);
    }

    void settings_data()
    {
        addLimitColumns();
        const QByteArray server = "<lnp><servers>127.0.0.1</servers>";
        addLimitRow("emergency", "carriers",
                    numbering("<emergency><carriers>A", ",C@", 1000, "</carriers></emergency>"), "at most 1000");
        addLimitRow("lnp", "servers", numbering("<lnp><servers>127.0.0.1", ",h@.invalid", 8, "</servers></lnp>"),
                    "at most 8");
        addLimitRow("lnp", "domain", repeating(server + "<domain>", "a.", 110, "a</domain></lnp>"), "at most 220");
        addLimitRow("lnp", "prefix", repeating(server + "<prefix>", "1", 33, "</prefix></lnp>"), "at most 32");
    }

    void settings()
    {
        QFETCH(QString, subject);
        QFETCH(Input, input);
        QFETCH(QString, error);
        Site site;
        const QString output = refusalOf(site.configure(input()), {});
        VERIFY_CONTAINS(output, subject);
        VERIFY_CONTAINS(output, error);
    }
};

SLCR_TEST(TestFileLimits)
#include "test_file_limits.moc"
