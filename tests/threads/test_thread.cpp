#include "common/system/thread.h"
#include "tests/support/test_main.h"

#include <sys/prctl.h>

#include <array>
#include <memory>

using namespace slcr;
using namespace std::chrono_literals;

class TestThread : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theDestructorEndsASleepAndWaits()
    {
        std::array<char, 16> name{};
        bool sleptItOut = true;
        {
            Thread thread;
            thread.start("a-name-of-more-than-15-bytes", [&](const std::stop_token &stop) {
                ::prctl(PR_GET_NAME, name.data());
                sleptItOut = Thread::sleep(stop, 1h);
            });
            QVERIFY(thread.isRunning() && !thread.isStopping());
        }
        QCOMPARE(name.data(), "a-name-of-more-");
        QVERIFY(!sleptItOut);
        QVERIFY(Thread::sleep({}, 1ms));
    }

    void oneThatNeverStartedIsStopped()
    {
        Thread thread;
        QVERIFY(!thread.isRunning());
        QVERIFY(thread.stopWithin(0ms));
    }

    void aSecondStartEndsTheFirstRun()
    {
        std::vector<int> ended;
        Thread thread;
        for (const int run : {1, 2}) {
            thread.start("run", [&ended, run](const std::stop_token &stop) {
                Thread::sleep(stop, 1h);
                ended.push_back(run);
            });
            QVERIFY(!thread.isStopping());
        }
        thread.stop();
        QCOMPARE(ended, std::vector({1, 2}));
    }

    void aStuckThreadCanBeWaitedForAgain()
    {
        std::promise<void> release;
        Thread thread;
        thread.start("stuck", [released = release.get_future().share()](const std::stop_token &) { released.wait(); });
        const bool gaveUp = !thread.stopWithin(10ms) && thread.isRunning() && thread.isStopping();
        release.set_value();
        QVERIFY(gaveUp);
        QVERIFY(thread.stopWithin(1min));
        QVERIFY(!thread.isRunning());
    }

    void aDetachedThreadOutlivesItsObject()
    {
        std::promise<void> release;
        const auto result = std::make_shared<std::promise<int>>();
        std::future<int> answer = result->get_future();
        {
            Thread thread;
            thread.start("detached", [result, released = release.get_future().share()](const std::stop_token &) {
                released.wait();
                result->set_value(7);
            });
            thread.detach();
        }
        release.set_value();
        QCOMPARE(answer.get(), 7);
    }
};

SLCR_TEST(TestThread)
#include "test_thread.moc"
