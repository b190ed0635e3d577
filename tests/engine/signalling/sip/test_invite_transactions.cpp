#include "engine/signalling/sip/invite_transactions.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace std::chrono_literals;

class TestInviteTransactions : public QObject
{
    Q_OBJECT

    using Key = InviteTransactions::Key;
    using Transaction = InviteTransactions::Transaction;

    static constexpr InviteTransactions::Clock::time_point start{1h};

    static Key keyOf(std::uint64_t call) { return {BranchId{call}, TransactionId{call}}; }

    static Transaction waiting(bool isOverTcp = false, std::size_t bytes = 500)
    {
        return {std::string(bytes, 'x'), {}, {"100", {}, 5060, isOverTcp}};
    }

    /// What the timers send up to then, each with its time in milliseconds.
    static QString sentUntil(InviteTransactions &transactions, std::chrono::milliseconds end)
    {
        QStringList sent;
        for (auto now = transactions.nextTimer(); now <= start + end; now = transactions.nextTimer()) {
            if (const auto reply = transactions.fireTimer(now))
                sent << QString("%1@%2").arg(reply->text.c_str()).arg((now - start) / 1ms);
        }
        return sent.join(' ');
    }

private Q_SLOTS:
    void timerGDoublesUpToT2UntilTimerH()
    {
        InviteTransactions transactions;
        transactions.begin(keyOf(1), waiting(), start);
        QCOMPARE(sentUntil(transactions, 1s), "100@200");
        transactions.acknowledge(BranchId{1}); // There is nothing to acknowledge yet.
        QCOMPARE(transactions.complete(keyOf(1), "300", start + 1s).text, "300");
        QCOMPARE(sentUntil(transactions, 32'999ms),
                 "300@1500 300@2500 300@4500 300@8500 300@12500 300@16500 300@20500 300@24500 300@28500 300@32500");
        QVERIFY(transactions.awaitsAcks());
        QCOMPARE(sentUntil(transactions, 33s), "");
        QVERIFY(!transactions.awaitsAcks());
        QVERIFY(!transactions.find(keyOf(1)));
    }

    void onlyItsOwnAckEndsIt()
    {
        InviteTransactions transactions;
        transactions.begin(keyOf(2), waiting(), start);
        sentUntil(transactions, 1s);
        transactions.complete(keyOf(2), "300", start + 1s);
        transactions.acknowledge(BranchId{1});
        QCOMPARE(sentUntil(transactions, 2s), "300@1500");
        transactions.acknowledge(BranchId{2});
        QVERIFY(!transactions.awaitsAcks());
        QCOMPARE(sentUntil(transactions, 1h), "");
    }

    void someAnswersAreSentOnce_data()
    {
        QTest::addColumn<bool>("isOverTcp");
        QTest::addColumn<int>("wait");
        QTest::addColumn<QString>("sent");
        QTest::newRow("over TCP") << true << 400 << "100@200";
        QTest::newRow("before any Trying") << false << 199 << "";
    }
    void someAnswersAreSentOnce()
    {
        QFETCH(bool, isOverTcp);
        QFETCH(int, wait);
        InviteTransactions transactions;
        transactions.begin(keyOf(1), waiting(isOverTcp), start);
        QTEST(sentUntil(transactions, wait * 1ms), "sent");
        transactions.complete(keyOf(1), "300", start + wait * 1ms);
        QVERIFY(!transactions.awaitsAcks());
        QCOMPARE(sentUntil(transactions, 1h), "");
    }

    void eachStateHasItsOwnRoom()
    {
        constexpr std::size_t mebibyte = 1024 * 1024;
        const Transaction large = waiting(false, mebibyte);
        InviteTransactions transactions;
        std::uint64_t calls = 0;
        while (transactions.hasRoomFor(large))
            transactions.begin(keyOf(calls++), large, start);
        QCOMPARE(calls, 63U);
        sentUntil(transactions, 1s);
        int repeated = 0;
        for (std::uint64_t call = 0; call < calls; ++call) {
            QCOMPARE(transactions.complete(keyOf(call), large.invite, start + 1s).text.size(), mebibyte);
            repeated += transactions.find(keyOf(call)) ? 1 : 0;
        }
        QCOMPARE(repeated, 15);
        QVERIFY(transactions.hasRoomFor(waiting(false, 63 * mebibyte)));
    }
};

SLCR_TEST(TestInviteTransactions)
#include "test_invite_transactions.moc"
