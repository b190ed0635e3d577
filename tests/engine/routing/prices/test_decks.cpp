#include "engine/rates/import/deck_merge.h"
#include "engine/routing/stages/pricing.h"
#include "tests/support/test_main.h"

#include <rapidcheck.h>

using namespace slcr;

namespace {

Timestamp day(int number)
{
    return Timestamp(std::chrono::days(20'000 + number));
}

/// Rows such as "44=0.02", "447=0.05@10" (from day 10), "448=blocked" and "449=gone".
RateList ratesFrom(const QString &text)
{
    RateList list;
    for (const QString &word : text.split(' ', Qt::SkipEmptyParts)) {
        const QString value = word.section('=', 1).section('@', 0, 0);
        RateTerms terms;
        if (word.contains('@'))
            terms.from = day(word.section('@', 1).toInt());
        RateRow row{Prefix(word.section('=', 0, 0).toStdString()), {}, list.termsIndex(terms)};
        row.rates.fill(Money::fromDecimal(value.toStdString()).value_or(Money()));
        if (value == "blocked" || value == "gone")
            row.kind = value == "gone" ? RateKind::Withdrawn : RateKind::Blocked;
        list.rows.push_back(row);
    }
    return list;
}

std::shared_ptr<const Deck> deckOf(RateList list)
{
    const auto bytes = std::make_shared<const std::string>(buildDeck(std::move(list)));
    return std::make_shared<const Deck>(*bytes, bytes);
}

QString rateOn(const Deck &deck, const QString &number, int dayNumber)
{
    const Deck::Row row = deck.find(Prefix(number.toStdString()), {day(dayNumber), day(dayNumber)});
    if (row == Deck::noRow)
        return "-";
    return deck.isBlocked(row) ? "blocked"
                               : QString::fromStdString(deck.rate(row, Jurisdiction::InterArea).toDecimal());
}

std::string nestingDigits(std::size_t least, std::size_t most)
{
    const auto length = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(least, most + 1));
    return *rc::gen::container<std::string>(length, rc::gen::element('0', '1', '9'));
}

RateList randomRates()
{
    RateList list;
    for (int rows = *rc::gen::inRange(1, 60); rows > 0; --rows) {
        RateTerms terms;
        terms.from = day(rows % 9 == 0 ? 10 : -rows);
        terms.connectFee = {rows % 5 == 0 ? 7 : 0};
        const Money rate{std::int64_t{rows % 4} << (rows % 13 == 0 ? 33 : 0)};
        list.rows.push_back({Prefix(nestingDigits(1, 5)),
                             {rate, {rows}, rate, {2}},
                             list.termsIndex(terms),
                             0,
                             rows % 7 == 0 ? RateKind::Blocked : RateKind::Priced});
    }
    return list;
}

std::string offersOn(const Snapshot &data, std::span<const CarrierId> carriers, const Pricer::Call &call)
{
    Decision decision;
    std::string text = Pricer(data, call).offer(carriers, decision, nullptr) ? "listed " : "unlisted ";
    for (const ChosenCarrier &chosen : decision.carriers)
        text += chosen.carrier->name + '=' + chosen.cost().toDecimal() + ' ';
    return text + std::to_string(decision.skipped.size()) + ' ' + decision.search.code.value_or(Prefix()).toString();
}

} // namespace

class TestDecks : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsWhatANaiveSearchFinds()
    {
        QVERIFY(rc::check([] {
            std::map<std::string, Money> naive;
            for (int rows = *rc::gen::resize(100, rc::gen::inRange(0, 400)); rows > 0; --rows)
                naive[nestingDigits(1, rows % 10 == 0 ? 15 : 8)] = Money{std::int64_t{rows} << (rows % 3 * 15)};
            RateList list;
            for (const auto &[prefix, rate] : naive)
                list.rows.push_back({Prefix(prefix),
                                     {rate, Money{1}, rate, rate},
                                     list.termsIndex({}),
                                     list.nameIndex("to " + prefix)});
            std::ranges::reverse(list.rows);
            const auto deck = deckOf(std::move(list));
            for (int probe = 0; probe < 60; ++probe) {
                const std::string number = nestingDigits(0, 18);
                std::string longest = number;
                while (!longest.empty() && !naive.contains(longest))
                    longest.pop_back();
                const Deck::Row row = deck->find(Prefix(number), {});
                RC_ASSERT((row == Deck::noRow) == longest.empty());
                if (!longest.empty()) {
                    const Rates rates{naive[longest], Money{1}, naive[longest], naive[longest]};
                    RC_ASSERT(deck->rates(row) == rates && deck->name(row) == "to " + longest);
                }
                RC_ASSERT(deck->lowerBound(Prefix(number)) == std::distance(naive.begin(), naive.lower_bound(number)));
            }
        }));
    }

    void theRateIndexGivesWhatTheDecksDo()
    {
        QVERIFY(rc::check([] {
            Snapshot direct;
            std::vector<CarrierId> ids;
            std::vector<RateIndex::Member> members;
            for (int index = 0; index < 6; ++index) {
                Carrier &carrier = detach(detach(direct.carriers).emplace_back());
                carrier.name = std::to_string(index);
                carrier.deck = deckOf(randomRates());
                ids.push_back(carrier.id = static_cast<CarrierId>(index));
                if (index != 2)
                    members.push_back({carrier.id, index == 4 ? deckOf(randomRates()) : carrier.deck});
            }
            Snapshot indexed = direct;
            indexed.rateIndex = std::make_shared<RateIndex>(members, day(0));
            for (int probe = 0; probe < 24; ++probe) {
                const Timestamp time = day(probe % 3 * 10 - 10);
                const Pricer::Call call{
                    Prefix(nestingDigits(0, 7)), static_cast<Jurisdiction>(probe % 4), {time, time}};
                RC_ASSERT(offersOn(indexed, ids, call) == offersOn(direct, ids, call));
            }
        }));
    }

    void importsOnTopOfEachOther_data()
    {
        // The first import is made on day 0 and the second on day 5. The rates are those of days 5, 10 and 20.
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<QString>("how");
        QTest::addColumn<QString>("rates");
        QTest::newRow("a merge keeps other prefixes") << "447=1" << "33=2" << "" << "1 1 1";
        QTest::newRow("a replacement does not") << "447=1" << "33=2" << "replace" << "- - -";
        QTest::newRow("the old rate holds until the new") << "447=1" << "447=2@10" << "" << "1 2 2";
        QTest::newRow("even in a replacement") << "447=1" << "33=1@2 447=2@10" << "replace" << "1 2 2";
        QTest::newRow("a shorter prefix holds until then") << "44=1" << "447=2@10" << "" << "1 2 2";
        QTest::newRow("effective puts off every row") << "447=1" << "447=2@2" << "effective" << "1 2 2";
        QTest::newRow("but brings none forward") << "447=1" << "447=2@20" << "effective" << "1 1 2";
        QTest::newRow("of two put off, the later") << "447=1" << "447=3@3 447=2@2" << "effective" << "1 3 3";
        QTest::newRow("a later replacement") << "447=1" << "44=2" << "replace effective" << "1 2 2";
        QTest::newRow("an announced rise survives a merge") << "447=1 447=9@20" << "447=2" << "" << "2 2 9";
        QTest::newRow("unless it is for the same day") << "447=1 447=9@20" << "447=3@20" << "" << "1 1 3";
        QTest::newRow("or the deck is replaced") << "447=1 447=9@20" << "447=2" << "replace" << "2 2 2";
        QTest::newRow("the newer file wins with an older date") << "447=1@4" << "447=2@1" << "" << "2 2 2";
        QTest::newRow("blocked hides shorter prefixes") << "44=1" << "447=blocked@10 447=2@20" << "" << "1 blocked 2";
        QTest::newRow("withdrawn does not") << "44=1 447=2" << "447=gone@10" << "" << "2 1 1";
    }

    void importsOnTopOfEachOther()
    {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(QString, how);
        const auto old = deckOf(mergedRates(nullptr, ratesFrom(first), {day(0)}));
        const MergeOptions options{day(5), how.contains("effective") ? std::optional(day(10)) : std::nullopt,
                                   how.contains("replace")};
        const auto deck = deckOf(mergedRates(old.get(), ratesFrom(second), options));
        QTEST(QStringList({rateOn(*deck, "447700", 5), rateOn(*deck, "447700", 10), rateOn(*deck, "447700", 20)})
                  .join(' '),
              "rates");
    }

    void endedRatesDoNotPileUp()
    {
        std::shared_ptr<const Deck> deck;
        for (int week = 0; week < 5; ++week)
            deck = deckOf(mergedRates(deck.get(), ratesFrom(QString("44=%1@%1").arg(7 * week + 1)), {day(7 * week)}));
        QCOMPARE(deck->size(), 2U);
    }

    void mergesVeryManyDatesOfOnePrefix()
    {
        constexpr int dates = 100'000;
        const auto everyOtherDay = [](int first, const char *rate) {
            QString text;
            for (int i = 0; i < dates; ++i)
                text += QString("44=%1@%2 ").arg(rate).arg(first + 2 * i);
            return ratesFrom(text);
        };
        const auto old = deckOf(mergedRates(nullptr, everyOtherDay(1, "0.01"), {day(0)}));
        const auto deck = deckOf(mergedRates(old.get(), everyOtherDay(2, "0.02"), {day(0)}));
        QCOMPARE(deck->size(), 2U * dates);
        QCOMPARE(rateOn(*deck, "447700", 1001), "0.01");
        QCOMPARE(rateOn(*deck, "447700", 1002), "0.02");
        QVERIFY(deck->terms(0).until == day(2));
    }

    void spreadsFeesAndIncrements_data()
    {
        QTest::addColumn<int>("first");
        QTest::addColumn<int>("next");
        QTest::addColumn<int>("feeTicks");
        QTest::addColumn<int>("seconds");
        QTest::addColumn<QString>("cost");
        QTest::newRow("by the second") << 1 << 1 << 0 << 45 << "0.06";
        QTest::newRow("a whole minute") << 30 << 6 << 0 << 60 << "0.06";
        QTest::newRow("half a minute billed as one") << 60 << 60 << 0 << 30 << "0.12";
        QTest::newRow("a long minimum") << 180 << 60 << 0 << 60 << "0.18";
        QTest::newRow("45 s, then 30 at a time") << 45 << 30 << 0 << 60 << "0.075";
        QTest::newRow("a fee") << 1 << 1 << 100'000 << 60 << "0.07";
        QTest::newRow("a fee over two minutes") << 1 << 1 << 100'000 << 120 << "0.065";
    }

    void spreadsFeesAndIncrements()
    {
        QFETCH(int, first);
        QFETCH(int, next);
        QFETCH(int, feeTicks);
        QFETCH(int, seconds);
        RateTerms terms;
        terms.firstSeconds = first;
        terms.nextSeconds = next;
        terms.connectFee = {feeTicks};
        RateList list = ratesFrom("44=0.06");
        list.rows[0].terms = list.termsIndex(terms);
        QTEST(
            QString::fromStdString(deckOf(std::move(list))->costPerMinute(0, Jurisdiction::Local, seconds).toDecimal()),
            "cost");
    }

    void refusesOtherBytes()
    {
        std::string bytes = buildDeck(ratesFrom("44=1"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, Deck(bytes.substr(0, bytes.size() - 1), nullptr));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, Deck("SLCR", nullptr));
        bytes[8] = 2;
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, Deck(bytes, nullptr));
    }
};

SLCR_TEST(TestDecks)
#include "test_decks.moc"
