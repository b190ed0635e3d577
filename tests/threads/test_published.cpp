#include "common/system/published.h"
#include "tests/support/test_main.h"

#include <thread>

using namespace slcr;

class TestPublished : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aPinnedValueOutlivesItsReplacement()
    {
        Published<int> published(std::make_shared<int>(1));
        const std::weak_ptr<const int> first = published.current();
        auto &reader = published.addReader();
        {
            const auto pin = reader.pin();
            published.publish(std::make_shared<int>(2));
            QCOMPARE(*pin, 1);
            QVERIFY(!first.expired());
        }
        QVERIFY(!first.expired()); // The worker never frees it.
        published.collect();
        QVERIFY(first.expired());
        QCOMPARE(*reader.pin(), 2);
    }

    void readersSeeWholeValuesInOrder()
    {
        constexpr int last = 20'000;
        Published<std::vector<int>> published(std::make_shared<std::vector<int>>(16, 0));
        auto &reader = published.addReader();
        bool sound = true;
        std::jthread worker([&] {
            for (int seen = 0; seen < last && sound;) {
                const auto pin = reader.pin();
                sound = pin->front() >= seen && std::ranges::count(*pin, pin->front()) == 16;
                seen = pin->front();
            }
        });
        for (int value = 1; value <= last; ++value)
            published.publish(std::make_shared<std::vector<int>>(16, value));
        worker.join();
        QVERIFY(sound);
    }
};

SLCR_TEST(TestPublished)
#include "test_published.moc"
