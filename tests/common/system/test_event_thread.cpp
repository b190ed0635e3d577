#include "common/system/thread.h"
#include "tests/support/test_main.h"

#include <QEventLoop>
#include <QTimer>

using namespace slcr;
using namespace std::chrono_literals;

// Apart from tests/threads, since ThreadSanitizer cannot see the locks of Qt's event queues.
class TestEventThread : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void callsQueuedBeforeAStopRunOnTheThread()
    {
        QObject context;
        int calls = 0;
        int callsAtEnd = 0;
        Thread thread;
        thread.startEventLoop("events", {&context}, [&](QEventLoop &loop) {
            loop.exec();
            callsAtEnd = calls;
        });
        const std::thread::id caller = std::this_thread::get_id();
        for (int i = 0; i < 1000; ++i)
            QMetaObject::invokeMethod(&context, [&] { calls += std::this_thread::get_id() == caller ? 0 : 1; });
        thread.stop();
        QCOMPARE(callsAtEnd, 1000);
    }

    void aStopBeforeTheLoopBeginsIsNotLost()
    {
        std::promise<void> release;
        Thread thread;
        thread.startEventLoop("late", {}, [released = release.get_future().share()](QEventLoop &loop) {
            released.wait();
            loop.exec();
        });
        const bool endedEarly = thread.stopWithin(0ms);
        release.set_value();
        QVERIFY(!endedEarly);
        QVERIFY(thread.stopWithin(1min));
    }

    void aTimerCanStartBeforeTheLoop()
    {
        std::promise<void> fired;
        const std::future<void> whenFired = fired.get_future();
        Thread thread;
        thread.startEventLoop("timer", {}, [&](QEventLoop &loop) {
            QTimer::singleShot(1ms, &loop, [&] { fired.set_value(); });
            loop.exec();
        });
        QVERIFY(whenFired.wait_for(1min) == std::future_status::ready);
    }
};

SLCR_TEST(TestEventThread)
#include "test_event_thread.moc"
