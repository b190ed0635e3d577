#include "engine/monitoring/alarms.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

class TestLogAndAlarms : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachLevelIncludesThoseBelow()
    {
        for (int level = 0; level <= 4; ++level) {
            const Site site;
            {
                Log log(site.path("log"), static_cast<LogLevel>(level));
                for (int written = 0; written <= 4; ++written)
                    log.write(static_cast<LogLevel>(written), "text");
            }
            QCOMPARE(site.read("log").count('\n'), level + 1);
        }
    }

    void everyOldLogIsKept()
    {
        const Site site;
        for (int start = 0; start < 3; ++start)
            Log(site.path("logs/slcr.log")).write(LogLevel::Error, QString::number(start));
        QCOMPARE(QDir(site.path("logs")).entryList({"slcr.log.2*T*Z*"}).size(), 2);
        QVERIFY(site.read("logs/slcr.log").endsWith(" ERROR 2\n"));
    }

    void textStaysOnItsLine()
    {
        QCOMPARE(singleLine("a\r\nb\x1b[2J é"), "a\\r\\nb\\x1b[2J é");
        QCOMPARE(singleLine("\xff\xc2\x85"), "\\xff\\xc2\\x85");
    }

    void repeatsAreSparedButOtherSubjectsAreNot()
    {
        const Site site;
        Log log(site.path("log"));
        Alarms alarms(log);
        for (int i = 0; i < 1000; ++i)
            alarms.raiseRateLimited(Alarm::UndefinedTier, i % 2 == 0 ? "GOLD" : "TIN", [] { return "detail"; });
        QCOMPARE(alarms.records().size(), 2U);
        QCOMPARE(alarms.records().front().reports, 1);
        QCOMPARE(alarms.records().front().code, "01-001");

        alarms.raise(Alarm::CdrWriteFailed, "full");
        alarms.clearQuiet(currentTime() + 4min);
        QVERIFY(!alarms.records().front().clearedAt);
        alarms.clearQuiet(currentTime() + 5min);
        QVERIFY(alarms.records().front().clearedAt);
        QVERIFY(!alarms.records().back().clearedAt);
    }

    void rateLimitAllowsABurstThenARate()
    {
        RateLimit limit;
        const auto allowedAt = [&](std::chrono::milliseconds time) {
            int allowed = 0;
            for (int i = 0; i < 100; ++i)
                allowed += limit.allows(100ms, 10, RateLimit::Clock::time_point(time)) ? 1 : 0;
            return allowed;
        };
        QCOMPARE(allowedAt(5000ms), 10);
        QCOMPARE(allowedAt(5300ms), 3);
        QCOMPARE(allowedAt(60'000ms), 10);
    }
};

SLCR_TEST(TestLogAndAlarms)
#include "test_log_and_alarms.moc"
