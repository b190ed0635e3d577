#include "engine/calls/quality/quality_window.h"
#include "engine/signalling/core/failed_attempts.h"
#include "engine/signalling/probes/options_message.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace std::chrono_literals;

class TestQualityWindow : public QObject
{
    Q_OBJECT

    static constexpr Timestamp noon = std::chrono::sys_days(std::chrono::year(2027) / 1 / 5) + 12h;

    static CallOutcome failure(const char *carrier, const char *number, Timestamp time = noon)
    {
        return {carrier, Prefix(number), time, {.calls = 1}};
    }

    static bool add(QualityWindow &window, const CallOutcome &outcome)
    {
        return window.add(window.keyOf(outcome), outcome.tally);
    }

private Q_SLOTS:
    void aMetricAveragesOverTheCallsThatGaveIt()
    {
        QVERIFY(Tally().measures() == Measures());
        Tally tally{.calls = 1};
        QVERIFY(tally.measures() == Measures{0.0});
        tally += {.calls = 1, .answered = 1};
        tally += {1, 1, {1, 3000}, {1, 90'000}, {1, 2'500'000}};
        tally += {.calls = 1, .delayMilliseconds = {1, 1000}, .unansweredCostTicks = {1, 2'500'000}};
        QVERIFY(tally.measures() == (Measures{50, 2, 90, 90, 0.25, 0.5}));
    }

    void aBucketGoesOnceAllOfItIsOutside()
    {
        QualityWindow window({4, 1h});
        add(window, failure("A", "13035550100", noon + 59s));
        add(window, failure("A", "13035559999", noon + 60s));
        const SeriesKey key{"A", Prefix("1303")};
        const auto callsAt = [&](Timestamp now) {
            window.dropBefore(window.shape().oldestBucketAt(now));
            return window.total(key).calls;
        };
        QCOMPARE(callsAt(noon + 1h + 59s), 2);
        QCOMPARE(callsAt(noon + 1h + 60s), 1);
        QCOMPARE(callsAt(noon + 1h + 120s), 0);
        QVERIFY(window.all().empty());
    }

    void aFullWindowTakesCallsOnlyIntoItsBuckets()
    {
        QualityWindow window({2, 1h}, 2);
        QVERIFY(add(window, failure("A", "4420")) && add(window, failure("B", "4420")));
        QVERIFY(window.hasRoomFor(std::array{failure("A", "4477")}));
        QVERIFY(!window.hasRoomFor(std::array{failure("A", "4930")}));
        QVERIFY(add(window, failure("A", "4477")) && !add(window, failure("A", "4930")));
        QCOMPARE(window.clear("B").size(), 1U);
        QVERIFY(add(window, failure("A", "4930")));
        QCOMPARE(window.select("A", Prefix("4")).size(), 2U);
        QCOMPARE(window.select({}, Prefix("4930123")).size(), 1U);
    }

    void failedAttemptsPastTheRingAreCounted()
    {
        FailedAttempts queue;
        for (std::size_t i = 0; i < FailedAttempts::capacity + 2; ++i)
            queue.add({});
        const FailedAttempts::Batch full = queue.take();
        QCOMPARE(full.attempts.size(), FailedAttempts::capacity);
        QCOMPARE(full.lost, 2U);
        queue.add({CarrierId{7}, {}});
        QCOMPARE(indexOf(queue.take().attempts.at(0).carrier), 7U);
    }

    void probeReplies_data()
    {
        QTest::addColumn<QByteArray>("message");
        QTest::addColumn<QString>("verdict");
        const auto row = [](const char *name, const QByteArray &start, const QByteArray &via, const char *verdict) {
            QTest::newRow(name) << QByteArray(start + "\r\n" + via + "\r\n\r\n") << verdict;
        };
        const QByteArray via = "Via: SIP/2.0/UDP h;rport=1;branch=x;received=::1";
        row("OK", "SIP/2.0 200 OK", via, "x alive");
        row("a refusal", "SIP/2.0 403 Forbidden", "v: SIP/2.0/UDP h ; BRANCH = x, SIP/2.0/UDP i;branch=y", "x alive");
        row("timed out", "SIP/2.0 408 Timeout", via, "x dead");
        row("out of service", "SIP/2.0 503 Unavailable", via, "x dead");
        row("provisional", "SIP/2.0 100 Trying", via, "");
        row("an echo", "OPTIONS sip:h SIP/2.0", via, "");
        row("no Via", "SIP/2.0 200 OK", "CSeq: 1 OPTIONS", "");
        QTest::newRow("empty") << QByteArray() << "";
    }
    void probeReplies()
    {
        QFETCH(QByteArray, message);
        std::string bytes = message.toStdString();
        const auto reply = ProbeReply::parse(bytes);
        QTEST(QString::fromStdString(reply ? reply->branch + (reply->showsLife() ? " alive" : " dead") : ""),
              "verdict");
    }
};

SLCR_TEST(TestQualityWindow)
#include "test_quality_window.moc"
