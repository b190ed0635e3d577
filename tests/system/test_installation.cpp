#include "tests/support/running_engine.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>

#include <sys/mount.h>

#include <csignal>

using namespace slcr::test;

#define VERIFY_RUNS(...)                                                                                               \
    do {                                                                                                               \
        const QStringList command{__VA_ARGS__};                                                                        \
        const Finished run = runProgram(command.first(), command.mid(1));                                              \
        QVERIFY2(run.exitCode == 0, qPrintable(run.output + run.errors));                                              \
    } while (false)

/// Each way of installing gives an engine that routes a call, with the checkout and the build out of sight.
class TestInstallation : public QObject
{
    Q_OBJECT

    const QString m_build = QDir::cleanPath(programPath(".."));
    std::unique_ptr<Site> m_scratch;
    QStringList m_mounts;

    QString path(const QString &name) const { return m_scratch->path(name); }

    bool cover(const QString &directory, const QString &replacement)
    {
        m_mounts.prepend(directory);
        return ::mount(qPrintable(replacement), qPrintable(directory), nullptr, MS_BIND, nullptr) == 0;
    }

    void hideCheckout()
    {
        QVERIFY(QDir().mkpath(path("empty")));
        QVERIFY(cover(m_build, path("empty")) && cover(sourcePath(""), path("empty")));
        QVERIFY(!QFile::exists(sourcePath("dev")) && !QFile::exists(programPath("slcr")));
    }

    void putInPlace(const QString &root)
    {
        for (const QString directory : {"/opt", "/etc/opt", "/var/opt"})
            QVERIFY(QDir().mkpath(root + directory) && cover(directory, root + directory));
    }

    /// Runs the page's commands as they are printed, and expects what it says of them.
    void verifyFirstRoutes(const QString &page)
    {
        QString script = "set -e; PATH=/opt/slcr/bin:$PATH; cd '" + path("") + "'\n";
        static const QRegularExpression block("```(?:sh|bash)\n(.*?)```",
                                              QRegularExpression::DotMatchesEverythingOption);
        for (const QRegularExpressionMatch &match : block.globalMatch(page))
            script += match.captured(1);
        const Finished run = runProgram("bash", {"-c", script});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        VERIFY_CONTAINS(run.output, page.section("```text\n", 1, 1).section("```", 0, 0));
        VERIFY_CONTAINS(run.output, "02079460123 is read as +442079460123");
        VERIFY_CONTAINS(run.output, "The carriers to try are ALPHA, BETA");
        VERIFY_CONTAINS(run.output, "Contact: <sip:447700900123@192.0.2.22>;q=0.99,<sip:447700900123@192.0.2.21>");
    }

    void verifyRouting(const QString &program, const QStringList &arguments, const QString &siteDirectory)
    {
        const Finished check = runProgram(program, arguments + QStringList{"--check"});
        VERIFY_CONTAINS(check.output + check.errors, "Errors: 0, warnings: 0");

        QProcess engine;
        engine.setWorkingDirectory("/");
        startHelper(engine, program, arguments);
        QVERIFY(eventually([&] { return m_scratch->read(siteDirectory + "/log/slcr.log").contains("00-000"); }));
        VERIFY_CONTAINS(SipClient(5060).ask(SipRequest("13035550100")).header("Contact"), "13035550100@192.0.2.10");
        VERIFY_CONTAINS(runProgram(program + "mgr", arguments + QStringList{"show", "carrier"}).output, "EXAMPLE");
        if (arguments.isEmpty())
            verifyFirstRoutes(m_scratch->read("/opt/slcr/share/doc/slcr/docs/first-routes.md"));
        engine.terminate();
        QVERIFY(engine.waitForFinished(backstopMilliseconds));
        QCOMPARE(engine.exitCode(), 0);
        QVERIFY(!QDir(siteDirectory + "/cdr").isEmpty());
        QVERIFY(!(QFile::permissions(siteDirectory + "/state") & (QFile::ReadOther | QFile::ExeOther)));
    }

    void verifySystemLayout(const QString &root)
    {
        QCOMPARE(QFile::symLinkTarget(root + "/usr/bin/slcr"), "/opt/slcr/bin/slcr");
        QVERIFY(QFile::exists(root + "/opt/slcr/bin/slcrmgr"));
        for (const char *file :
             {"/etc/logrotate.d/slcr", "/usr/share/man/man8/slcr.8.gz", "/usr/share/snmp/mibs/SLCR-MIB.txt",
              "/usr/share/bash-completion/completions/slcr", "/opt/slcr/share/doc/slcr/docs/install.md"})
            QVERIFY2(QFile::exists(root + file), file);
        VERIFY_CONTAINS(m_scratch->read(root + "/usr/lib/systemd/system/slcr.service"),
                        "ExecStart=\"/opt/slcr/bin/slcr\" -c \"/etc/opt/slcr/slnpConfig.xml\"");
        VERIFY_RUNS(root + "/opt/slcr/bin/slcr", "--check", "-c", root + "/opt/slcr/share/slcr/demo/slnpConfig.xml");
    }

    /// What the programs under `root` load, as "libz" for libz.so.1. The loader itself is a part of libc.
    static QStringList librariesLinkedUnder(const QString &root)
    {
        static const QRegularExpression needed(R"(\(NEEDED\).*\[(lib.*)\.so)");
        QStringList libraries;
        for (const QFileInfo &program : QDir(root + "/opt/slcr/bin").entryInfoList(QDir::Files)) {
            const QString section = runProgram("readelf", {"--dynamic", program.filePath()}).output;
            for (const QRegularExpressionMatch &match : needed.globalMatch(section))
                libraries << match.captured(1);
        }
        return libraries;
    }

    /// What the product's build looks for, which includes any static or header-only library.
    QStringList librariesOfTheBuild() const
    {
        static const QRegularExpression search(R"(find_package\((\w+)|pkg_check_modules\(.* ([\w.+-]+)\))");
        QString files = m_scratch->read(sourcePath("CMakeLists.txt"));
        for (const char *folder : {"common", "engine", "console"}) {
            for (QDirIterator file(sourcePath(folder), {"CMakeLists.txt"}, QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();)
                files += m_scratch->read(file.next());
        }
        QStringList libraries;
        for (const QRegularExpressionMatch &match : search.globalMatch(files))
            libraries << match.captured(1) + match.captured(2);
        // One is a tool, and the other a part of libc.
        libraries.removeAll("PkgConfig");
        libraries.removeAll("Threads");
        return libraries;
    }

    /// The libraries of those entries of a copyright file that give a licence.
    static QStringList librariesListedIn(const QString &copyright)
    {
        static const QRegularExpression entry(R"(\n  Libraries: (.+)\n  Licence: \S)");
        QStringList libraries;
        for (const QRegularExpressionMatch &match : entry.globalMatch(copyright))
            libraries += match.captured(1).split(", ");
        return libraries;
    }

    void verifyCopyrightFiles(const QString &packages) const
    {
        for (const QFileInfo &file : QDir(packages).entryInfoList({"*.deb"})) {
            const QString package = file.fileName().section('_', 0, 0);
            VERIFY_RUNS("dpkg-deb", "--extract", file.filePath(), path(package));
            const QString copyright = m_scratch->read(package + "/usr/share/doc/" + package + "/copyright");
            const QStringList listed = librariesListedIn(copyright);
            const QStringList linked = librariesLinkedUnder(path(package));
            QVERIFY(linked.contains("libQt6Core"));
            for (const QString &library : linked)
                QVERIFY2(listed.contains(library), qPrintable(package + "'s copyright file lacks " + library));
            QCOMPARE(copyright.simplified().contains("QCustomPlot's GPL binds the desktop console"),
                     linked.contains("libQCustomPlotQt6"));
        }

        QStringList listedAnywhere;
        for (const QFileInfo &file : QDir(sourcePath("packaging/copyright")).entryInfoList(QDir::Files))
            listedAnywhere += librariesListedIn(m_scratch->read(file.filePath()));
        const QStringList sought = librariesOfTheBuild();
        QVERIFY(sought.contains("Qt6") && sought.contains("libpq"));
        for (const QString &library : sought)
            QVERIFY2(!listedAnywhere.filter(library, Qt::CaseInsensitive).isEmpty(),
                     qPrintable("no copyright file has " + library));
    }

private Q_SLOTS:
    void init()
    {
        NEEDS_SANDBOX();
        m_scratch = std::make_unique<Site>();
    }
    void cleanup()
    {
        for (const QString &directory : std::exchange(m_mounts, {}))
            unmount(directory);
    }

    void underAnotherPrefix()
    {
        const QString prefix = path("my prefix");
        VERIFY_RUNS("env", "DESTDIR=" + path("stage"), "cmake", "--install", m_build, "--prefix", "/elsewhere");
        QCOMPARE(QDir(path("stage")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"elsewhere"});
        VERIFY_RUNS("cmake", "--install", m_build, "--prefix", prefix);
        hideCheckout();
        verifyRouting(prefix + "/bin/slcr", {"-c", prefix + "/etc/slcr/slnpConfig.xml"}, prefix + "/var/slcr");
    }

    void installingAgainKeepsConfigurationAndData()
    {
        const QStringList edited{"p/etc/slcr/slnpConfig.xml", "p/var/slcr/data/slcrTgCar.xml"};
        const QString deleted = path("p/var/slcr/data/tiers/main.xml");
        VERIFY_RUNS("cmake", "--install", m_build, "--prefix", path("p"));
        for (const QString &file : edited)
            m_scratch->write(file, "mine");
        QVERIFY(QFile::remove(deleted));
        VERIFY_RUNS("cmake", "--install", m_build, "--prefix", path("p"));
        for (const QString &file : edited)
            QCOMPARE(m_scratch->read(file), "mine");
        QVERIFY(!QFile::exists(deleted));
    }

    void systemWide()
    {
        VERIFY_RUNS("env", "DESTDIR=" + path("root"), "cmake", "--install", m_build, "--prefix", "/opt/slcr");
        verifySystemLayout(path("root"));
        hideCheckout();
        putInPlace(path("root"));
        verifyRouting("/opt/slcr/bin/slcr", {}, "/var/opt/slcr");
    }

    void fromThePackage()
    {
        VERIFY_RUNS("cpack", "--config", m_build + "/CPackConfig.cmake", "-B", path("packages"));
        verifyCopyrightFiles(path("packages"));
        const QString package = QDir(path("packages")).entryInfoList({"slcr_*.deb"}).value(0).filePath();
        VERIFY_RUNS("dpkg-deb", "--raw-extract", package, path("root"));
        VERIFY_CONTAINS(m_scratch->read("root/DEBIAN/control"), "libqt6core6");
        VERIFY_CONTAINS(m_scratch->read("root/DEBIAN/conffiles"), "/etc/opt/slcr/slnpConfig.xml");
        QVERIFY2(!QFile::exists(path("root/var")), "dpkg must not own the operator's data");
        verifySystemLayout(path("root"));
        hideCheckout();
        putInPlace(path("root"));
        // As postinst does, but for making the user.
        VERIFY_RUNS("/opt/slcr/libexec/slcr/prepare-site", "/var/opt/slcr");
        verifyRouting("/opt/slcr/bin/slcr", {}, "/var/opt/slcr");
    }
};

SLCR_TEST(TestInstallation)
#include "test_installation.moc"
