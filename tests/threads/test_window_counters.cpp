#include "engine/scripting/window_counters.h"
#include "tests/support/test_main.h"

#include <thread>

using namespace slcr;
using namespace std::chrono_literals;

class TestWindowCounters : public QObject
{
    Q_OBJECT

    static constexpr Timestamp start{1'800'000'000s};

private Q_SLOTS:
    void aCountLastsItsWindowAndAtMostATenthMore()
    {
        WindowCounters counters;
        const std::uint64_t id = WindowCounters::idOf("a", 10s);
        QVERIFY(counters.add(id, 10s, start, 2) && counters.add(id, 10s, start + 5s, 3));
        QCOMPARE(counters.total(id, 10s, start + 10s), 5U);
        QCOMPARE(counters.total(id, 10s, start + 11s), 3U);
        QCOMPARE(counters.total(id, 10s, start + 16s), 0U);
        QCOMPARE(counters.total(WindowCounters::idOf("a", 20s), 20s, start + 6s), 0U);
    }

    void workersLoseNoCount()
    {
        WindowCounters counters;
        const auto count = [&] {
            for (int i = 0; i < 100'000; ++i)
                counters.add(WindowCounters::idOf(std::to_string(i % 1000), 10s), 10s, start + i * 50us, 1);
        };
        std::thread other(count);
        count();
        other.join();
        for (int name = 0; name < 1000; ++name)
            QCOMPARE(counters.total(WindowCounters::idOf(std::to_string(name), 10s), 10s, start + 5s), 200U);
    }

    void spentCountersMakeRoom()
    {
        WindowCounters counters;
        std::size_t name = 0;
        while (counters.add(WindowCounters::idOf(std::to_string(name), 1s), 1s, start, 1))
            ++name;
        QVERIFY(name > WindowCounters::capacity / 4);
        const std::uint64_t id = WindowCounters::idOf(std::to_string(name), 1s);
        QVERIFY(counters.add(id, 1s, start + 5s, 1));
        QCOMPARE(counters.total(id, 1s, start + 5s), 1U);
    }
};

SLCR_TEST(TestWindowCounters)
#include "test_window_counters.moc"
