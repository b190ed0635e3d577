#include "tests/support/running_engine.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr::test;

/// What `./dev test` ends with, from a real CTest run of scripts that print as Qt Test does.
class TestSummary : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void countsCasesAndListsThoseSkipped_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("summary");
        const auto row = [](const char *name, const QByteArray &lines, const QByteArray &end, const char *summary) {
            const QByteArray start =
                "********* Start testing of T *********\nPASS   : T::initTestCase()\nPASS   : T::first()\n";
            QTest::newRow(name) << "echo '" + start + lines + "'\n" + end << summary;
        };
        row("a skip in a file that passes",
            "SKIP   : n::T::second(a row) needs a tool\nPASS   : n::T::third(x::y)\nPASS   : "
            "T::cleanupTestCase()\nTotals: 4 passed, 0 failed, 1 skipped",
            "exit 0", "Skipped:\n  subject: second(a row) needs a tool\n\n2 passed, 0 failed, 1 skipped");
        row("failures", "FAIL!  : T::second()\nFAIL!  : T::third()\nTotals: 2 passed, 2 failed, 0 skipped", "exit 2",
            "1 passed, 2 failed, 0 skipped");
        row("a crash", "", "kill -KILL $$", "1 passed, 1 failed, 0 skipped");
        row("a crash after the last case", "Totals: 2 passed, 0 failed, 0 skipped", "kill -KILL $$",
            "1 passed, 1 failed, 0 skipped");
        QTest::newRow("a time-out") << QByteArray("exec sleep 3600") << "0 passed, 1 failed, 0 skipped";
        QTest::newRow("another kind of program") << QByteArray("exit 0") << "1 passed, 0 failed, 0 skipped";
        QTest::newRow("no program") << QByteArray() << "0 passed, 1 failed, 0 skipped";
    }

    void countsCasesAndListsThoseSkipped()
    {
        QFETCH(QByteArray, script);
        const Site scratch;
        scratch.write("script", script);
        scratch.write("CTestTestfile.cmake",
                      script.isEmpty() ? "add_test(subject ./absent)" : "add_test(subject sh script)");
        const QString seconds = QString::number(script.contains("sleep") ? 1 : backstop.count());
        runProgram("ctest",
                   {"--test-dir", scratch.path(), "--timeout", seconds, "--output-junit", scratch.path("results.xml")});
        const Finished run =
            runProgram("python3", {sourcePath("tools/summarise_tests.py"), scratch.path("results.xml")});
        QCOMPARE(run.errors, "");
        QTEST(run.output.trimmed(), "summary");
    }
};

SLCR_TEST(TestSummary)
#include "test_summary.moc"
