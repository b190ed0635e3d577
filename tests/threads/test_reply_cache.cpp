#include "engine/signalling/sip/reply_cache.h"
#include "tests/support/test_main.h"

#include <thread>

using namespace slcr;

class TestReplyCache : public QObject
{
    Q_OBJECT

    static TransactionId idOf(std::uint64_t call)
    {
        return TransactionId{std::hash<std::string>()(std::to_string(call))};
    }
    static std::string textOf(std::uint64_t call) { return std::string(200 + call % 100, 'x') + std::to_string(call); }

private Q_SLOTS:
    void forgetsOnlyWhatTheRingHasPassed()
    {
        ReplyCache memory(1024 * 1024);
        TextBuffer recalled;
        const auto offer = [&](std::uint64_t call, std::string_view text) {
            return memory.keepFirst(idOf(call), {}, {SipStatus::MultipleChoices, text}, recalled);
        };
        for (std::uint64_t call = 0; call < 20'000; ++call) {
            QVERIFY(!offer(call, textOf(call)));
            if (call >= 1500)
                QCOMPARE(offer(call - 1500, "new").value_or(Answer()).headers, textOf(call - 1500));
        }
        QVERIFY(!offer(10'000, "new"));
    }

    void exactlyOneOfManyWorkersIsFirst()
    {
        constexpr std::uint64_t calls = 20'000;
        ReplyCache memory(64 * 1024 * 1024);
        std::atomic<std::uint64_t> firsts = 0;
        std::atomic<std::uint64_t> wrong = 0;
        const auto work = [&] {
            TextBuffer recalled;
            for (std::uint64_t call = 0; call < calls; ++call) {
                const std::string text = textOf(call);
                const auto earlier = memory.keepFirst(idOf(call), {}, {SipStatus::MultipleChoices, text}, recalled);
                firsts += earlier ? 0 : 1;
                wrong += earlier && earlier->headers != text ? 1 : 0;
            }
        };
        {
            const std::array workers{std::jthread(work), std::jthread(work), std::jthread(work)};
        }
        QCOMPARE(firsts.load(), calls);
        QCOMPARE(wrong.load(), 0U);
    }
};

SLCR_TEST(TestReplyCache)
#include "test_reply_cache.moc"
