#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/calls/search/cdr_search.h"
#include "tests/support/test_main.h"

#include <QTemporaryDir>

#include <fstream>
#include <future>
#include <random>

using namespace slcr;
using namespace std::chrono_literals;

class TestCdrSearch : public QObject
{
    Q_OBJECT

    static constexpr Timestamp start = std::chrono::sys_days(std::chrono::year(2027) / 1 / 5);

    std::mt19937 m_random;

    std::size_t below(std::size_t bound) { return m_random() % bound; }

    /// The first choices are common and the last ones rare.
    std::string pick(std::initializer_list<const char *> choices)
    {
        return std::data(choices)[below(below(choices.size()) + 1)];
    }

    std::string randomNumber()
    {
        return pick({"+1303", "1214", "303", "", "01144207", "0044207", "+45123"}) +
               pick({"5550100", "2140303", "911"});
    }

    std::string randomCarrier()
    {
        return pick({"BLU", "TMB", "BLUE", "B", "BxxU", "BLxU", "a-carrier-with-a-name-longer-than-32"});
    }

    std::string randomCarriers()
    {
        std::string list;
        for (std::size_t left = below(500) == 0 ? 900 : below(8); left > 0; --left)
            list += (list.empty() ? "" : ",") + randomCarrier();
        return list.empty() ? list : '"' + list + '"';
    }

    std::string randomLine(Timestamp time, bool isExtended)
    {
        std::string line = isoTime(time) + ",0.000014,";
        const auto add = [&](const std::string &field) { line += ',' + field; };
        line += below(50) == 0 ? R"("x,""BLU,503,")" : std::to_string(below(5000));
        add(pick({"300", "503", "302", "403", "484", "500"}));
        add(pick({"3001", "300", "\"3001\"", "", "BLU"}));
        add(pick({"GOLD", "", "GOLD2"}));
        for (int number = 0; number < 3; ++number)
            add(randomNumber());
        add(pick({"inter-area", "local", ""}));
        add(randomCarriers() + ",1,303");
        add(randomCarriers() + ",8");
        if (isExtended) {
            add("1," + pick({"routed", "no-route", "undefined-tier", "all-filtered", "new"}) + ",192.0.2.5");
            add(pick({"acme", "", "GOLD"}) + ",,,,7");
        }
        if (below(40) == 0)
            line.resize(below(line.size()));
        else if (below(40) == 0)
            line[below(line.size())] = std::string_view("\",\0\xff", 4)[below(4)];
        return line;
    }

    CdrFilter randomFilter()
    {
        QList<std::pair<QString, QString>> terms;
        for (std::size_t left = below(3); left > 0; --left) {
            const QString key = CdrFilter::fields()[2 + below(CdrFilter::fields().size() - 2)].key;
            std::string value = (below(5) == 0 ? "!" : "") + randomValue(key);
            if (below(3) == 0)
                value += ',' + randomValue(key);
            terms.emplace_back(key, toQString(value));
        }
        if (below(3) == 0)
            terms.emplace_back("from", toQString(isoTime(start + below(100) * 1s)));
        if (below(3) == 0)
            terms.emplace_back("to", toQString(isoTime(start + (100 + below(100)) * 1s)));
        return CdrFilter(terms, start, {});
    }

    std::string randomValue(const QString &key)
    {
        if (key == "number" || key.startsWith("call") || key == "lrn")
            return pick({"1303", "44", "1", "12145550100", "303", "451", "1303911"});
        if (key.endsWith("carrier") || key == "skipped")
            return randomCarrier();
        if (key == "jurisdiction")
            return pick({"local", "inter-area"});
        if (key == "result")
            return below(2) ? pick({"failed", "484", "300"}) : std::string(outcomeNames[below(outcomeNames.size())]);
        return pick({"GOLD", "3001", "300", "acme"});
    }

    static void append(const QTemporaryDir &directory, const QString &name, const std::string &text)
    {
        std::ofstream(directory.filePath(name).toStdString(), std::ios::app) << text;
    }

    /// Two hosts over the same minutes, whose clocks jitter, repeat and step back. Returns the whole lines.
    std::vector<std::string> writeFiles(const QTemporaryDir &directory, bool isExtended)
    {
        std::vector<std::string> lines;
        for (const char *name : {"a_100_000001", "a_100_000002", "b_100_000001"}) {
            std::string text;
            Timestamp clock = start + below(60) * 1s;
            for (int i = 0; i < 5000; ++i) {
                clock += below(2000) == 0 ? -20'000ms : 40ms;
                lines.push_back(randomLine(clock + below(3) * 40ms, isExtended));
                text += lines.back() + '\n';
            }
            append(directory, name, text + plainLine(start).substr(0, plainLine(start).size() - 1));
        }
        append(directory, "a_100_000003.gz", plainLine(start));
        append(directory, "a_100_000004", "");
        append(directory, "c_100_000001", std::string(600'000, '\0'));
        return lines;
    }

    static std::string plainLine(Timestamp time) { return isoTime(time) + ",0.1,id,300,1,T,1,2,,local,\"A\",1,2,,0\n"; }

    static void checkHistogram(CdrSearch &search, const CdrFilter &filter, const std::vector<Cdr> &expected,
                               std::size_t buckets)
    {
        const CdrSearch::Histogram histogram = search.histogram(filter, buckets, {});
        std::vector<std::uint64_t> routed(histogram.routed.size());
        std::vector<std::uint64_t> failed(routed);
        for (const Cdr &cdr : expected) {
            const auto bucket =
                static_cast<std::size_t>((cdr.time().value_or(start) - histogram.from) / histogram.step);
            ++(cdr.outcome() == Outcome::Routed ? routed : failed).at(bucket);
        }
        QCOMPARE(histogram.routed, routed);
        QCOMPARE(histogram.failed, failed);
    }

private Q_SLOTS:
    void agreesWithParsingEveryLine_data()
    {
        QTest::addColumn<bool>("isExtended");
        QTest::newRow("basic") << false;
        QTest::newRow("extended") << true;
    }
    void agreesWithParsingEveryLine()
    {
        QFETCH(bool, isExtended);
        m_random.seed(isExtended ? 1 : 2);
        const QTemporaryDir directory;
        const std::vector<std::string> lines = writeFiles(directory, isExtended);
        std::vector<Cdr> all;
        for (const std::string &line : lines) {
            if (const auto cdr = Cdr::parse(line))
                all.push_back(*cdr);
        }
        std::ranges::stable_sort(all, {}, &Cdr::received);

        CdrSearch search(directory.path());
        for (int round = 0; round < 200; ++round) {
            const CdrFilter filter = randomFilter();
            std::vector<Cdr> expected;
            std::ranges::copy_if(all, std::back_inserter(expected),
                                 [&](const Cdr &cdr) { return filter.matches(cdr); });
            for (const bool newestFirst : {false, true}) {
                const std::size_t offset = below(3) == 0 ? 0 : below(expected.size() + 5);
                const std::size_t limit = below(30);
                QJsonArray rows;
                for (std::size_t i = offset; i < std::min(offset + limit, expected.size()); ++i)
                    rows << expected[newestFirst ? expected.size() - 1 - i : i].toJson();
                const RowPage page = search.page(filter, offset, limit, newestFirst, {});
                QCOMPARE(page.total, expected.size());
                QCOMPARE(page.rows, rows);
            }
            std::size_t seen = 0;
            search.forEach(filter,
                           [&](const Cdr &cdr) {
                               const Cdr &next = expected.at(seen++);
                               QVERIFY(cdr.received == next.received && cdr.callId == next.callId);
                           },
                           {});
            QCOMPARE(seen, expected.size());
            checkHistogram(search, filter, expected, 1 + below(4));
        }
    }

    void ordersShuffledRecordsBeyondOneBatch()
    {
        constexpr std::int64_t count = 100'000;
        const QTemporaryDir directory;
        std::string text;
        for (std::int64_t i = 0; i < count; ++i)
            text += plainLine(start + i * 7919 % count * 1ms);
        append(directory, "a_100_000001", text);
        CdrSearch search(directory.path());
        auto page = std::async(std::launch::async, [&] { return search.page({}, 70'000, 1, false, {}); });
        std::int64_t seen = 0;
        search.forEach({}, [&](const Cdr &cdr) { QVERIFY(cdr.time() == start + seen++ * 1ms); }, {});
        QCOMPARE(seen, count);
        QCOMPARE(page.get().rows.at(0)["time"].toString(), toQString(isoTime(start + 70s)));
    }

    void followsChangingFiles()
    {
        const QTemporaryDir directory;
        CdrSearch search(directory.path());
        const auto total = [&](const Progress &progress = {}) { return search.page({}, 0, 10, true, progress).total; };
        QCOMPARE(total(), 0U);
        const std::string line = plainLine(start);
        append(directory, "a_100_000001", line + line.substr(0, 40));
        QCOMPARE(total(), 1U);
        append(directory, "a_100_000001", line.substr(40));
        QCOMPARE(total(), 2U);

        append(directory, "a_100_000002", line);
        append(directory, "a_100_000003", line);
        QCOMPARE(total([&](auto, auto) {
                     QFile::remove(directory.filePath("a_100_000002"));
                     return QFile::resize(directory.filePath("a_100_000003"), 0);
                 }),
                 2U);
        QCOMPARE(CdrSearch(directory.filePath("absent")).page({}, 0, 1, true, {}).total, 0U);
        QCOMPARE(CdrSearch("").page({}, 0, 1, true, {}).total, 0U);
    }

    void cancels()
    {
        const QTemporaryDir directory;
        QVERIFY_THROWS_EXCEPTION(Refusal,
                                 CdrSearch(directory.path()).page({}, 0, 1, true, [](auto, auto) { return false; }));
    }
};

SLCR_TEST(TestCdrSearch)
#include "test_cdr_search.moc"
