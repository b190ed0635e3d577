#include "tests/support/console.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"
#include "tests/system/swollen_workbook.h"

#include <sys/resource.h>

using namespace slcr::test;

/// Inputs far past their limits, with the kernel holding the engine to a little memory and CPU time.
class TestLimits : public QObject
{
    Q_OBJECT

    static constexpr rlim_t memoryCap = isSanitized ? RLIM_INFINITY : rlim_t{400} << 20;
    static constexpr rlim_t cpuSecondsCap = isSanitized ? 60 : 5;

    static bool cap(qint64 process)
    {
        const rlimit memory{memoryCap, memoryCap};
        const rlimit time{cpuSecondsCap, cpuSecondsCap};
        return ::prlimit(static_cast<pid_t>(process), RLIMIT_DATA, &memory, nullptr) == 0 &&
               ::prlimit(static_cast<pid_t>(process), RLIMIT_CPU, &time, nullptr) == 0;
    }

    /// A file that begins with `start`, and is then far longer, without taking up the disk.
    static void writeHuge(const Site &site, const QString &name, const QByteArray &start)
    {
        site.write(name, start);
        QFile::resize(site.path(name), qint64{16} << 30);
    }

    static QByteArray endless(char filler) { return {8 << 20, filler}; }

private Q_SLOTS:
    void files_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QString>("error");
        const auto row = [](const char *name, const char *what, const QByteArray &start, const char *error) {
            QTest::addRow("%s: %s", name, what) << name << start << error;
        };
        QByteArray laughs = "<!DOCTYPE LCR [<!ENTITY e0 'ha'>";
        for (int level = 1; level <= 40; ++level)
            laughs += QString("<!ENTITY e%1 '&e%2;&e%2;'>").arg(level).arg(level - 1).toUtf8();
        for (const char *name : {"config.xml", "tgcar.xml", "tiers/routes.xml"}) {
            row(name, "nesting", "<LCR>" + QByteArray("<a>").repeated(1'000'000), "32");
            row(name, "an endless text", "<LCR>" + endless('x'), "limit of 1048576 bytes");
            row(name, "an endless tag", "<LCR><tier id='" + endless('x'), "limit of 1048576 bytes");
            row(name, "entities", laughs + "]><LCR>&e40;" + endless(' '), "entity expansion limit");
        }
        for (const char *name : {"areas", "quality", "lca", "clusters"})
            row(name, "an endless line", endless('1'), "65536");
    }

    void files()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, start);
        QFETCH(QString, error);
        Site site;
        site.configure("<area><file>areas</file></area><qualityFile>quality</qualityFile>"
                       "<localArea><lcaFile>lca</lcaFile><clustersFile>clusters</clustersFile></localArea>");
        for (const char *other : {"areas", "quality", "lca", "clusters"})
            site.write(other, {});
        writeHuge(site, name, start);
        QProcess check;
        check.setChildProcessModifier([] { cap(0); });
        check.setProcessChannelMode(QProcess::MergedChannels);
        check.start(programPath("slcr"), {"--check", "-c", site.configurationFile()});
        QVERIFY(check.waitForFinished(120'000));
        const QString output = check.readAll();
        QVERIFY2(check.exitStatus() == QProcess::NormalExit && check.exitCode() == 1, qPrintable(output));
        VERIFY_CONTAINS(output, name + ":1: error");
        VERIFY_CONTAINS(output, error);
    }

    void imports_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("error");
        const auto row = [](const char *what, const char *command, const QByteArray &bytes, const char *error) {
            QTest::addRow("%s: %s", command, what) << command << bytes << error;
        };
        for (const char *command : {"import rates carrier=A", "import ported-numbers", "import cdrs carrier=A"}) {
            row("an endless line", command, endless('1'), "64 KiB");
            row("an endless quote", command, '"' + QByteArray("1\n").repeated(4 << 20), "quote");
            row("gigabytes of rows", command, SwollenWorkbook("<row/>", 3000).bytes(), "200 times its size");
        }
        const char *rates = "import rates carrier=A";
        row("gigabytes of sheets", rates, SwollenWorkbook("<row/>", 30, 1000).bytes(), "200 times its size");
        row("nesting", rates, SwollenWorkbook("<a>", 30).bytes(), "nests more than 32");
        row("an endless text", rates, SwollenWorkbook("x", 30).bytes(), "more than 1 MiB");
        row("an endless source", "load script id=S", endless('-'), "262144 bytes");
    }

    void imports()
    {
        QFETCH(QString, command);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, error);
        Site site;
        const RunningEngine engine(site.configure("<sip><threads>1</threads></sip>"));
        QVERIFY(cap(engine.processId()));
        site.write("input", bytes);
        const Finished result = manage(site, command.split(' ') << "file=" + site.path("input"));
        VERIFY_CONTAINS(result.errors, error);
        QCOMPARE(result.exitCode, 1);
        QCOMPARE(SipClient(site.sipPort()).route("1#3035550100"), "A,B");
    }

    void anEndlessCommand()
    {
        Site site;
        const RunningEngine engine(site.configure("<sip><threads>1</threads></sip>"));
        QVERIFY(cap(engine.processId()));
        Console console(site);
        console.socket.write(QByteArray((1 << 20) + 1000, 'x'));
        VERIFY_CONTAINS(console.read()["error"].toString(), "1048576");
        QCOMPARE(SipClient(site.sipPort()).route("1#3035550100"), "A,B");
    }
};

SLCR_TEST(TestLimits)
#include "test_limits.moc"
