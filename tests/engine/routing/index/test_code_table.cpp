#include "engine/routing/index/code_table.h"
#include "tests/support/test_main.h"

#include <rapidcheck.h>

#include <map>
#include <random>

using namespace slcr;

namespace {

using NaiveTable = std::map<std::string, std::vector<CarrierId>>;

/// Few different digits, so that codes often nest.
std::string someDigits(std::size_t most)
{
    const auto length = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, most + 1));
    return *rc::gen::container<std::string>(length, rc::gen::element('0', '1', '9'));
}

std::optional<std::string> naiveLongestMatch(const NaiveTable &table, const std::string &number)
{
    std::optional<std::string> longest;
    for (const auto &[code, list] : table) {
        if (number.starts_with(code) && (!longest || code.size() > longest->size()))
            longest = code;
    }
    return longest;
}

void requireAgreement(const CodeTable &table, const NaiveTable &naive)
{
    RC_ASSERT(table.size() == naive.size());
    for (int probe = 0; probe < 30; ++probe) {
        const std::string number = someDigits(20);
        const auto expected = naiveLongestMatch(naive, number);
        const CodeTable::Match match = table.longestMatch(Prefix(number));
        RC_ASSERT(expected.has_value() == (match.key != nullptr));
        if (expected && match.key)
            RC_ASSERT(*match.key == Prefix(*expected) && std::ranges::equal(match.list.carriers, naive.at(*expected)));
    }
    auto next = naive.begin();
    RC_ASSERT(table.visit([&](const Code &code) { return code.prefix == Prefix((next++)->first); }));
}

void editAtRandom(CodeTable &table, NaiveTable &naive)
{
    for (int edits = *rc::gen::inRange(0, 400); edits > 0; --edits) {
        const std::string code = someDigits(edits % 10 == 0 ? 15 : 6);
        if (edits % 4 == 0) {
            table.erase(Prefix(code));
            naive.erase(code);
        } else {
            naive[code].assign(static_cast<std::size_t>(edits % 7), static_cast<CarrierId>(edits));
            table.put({Prefix(code), {naive[code]}});
        }
    }
}

} // namespace

class TestCodeTable : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithANaiveSearchAndLeavesCopiesAlone()
    {
        QVERIFY(rc::check([] {
            CodeTable table;
            NaiveTable naive;
            editAtRandom(table, naive);
            // As a load makes it, so that the edits below also meet blocks that share one allocation.
            const std::vector<NaiveTable::value_type> loaded(naive.begin(), naive.end());
            table = CodeTable(loaded.size(),
                              [&](std::size_t i) { return Code{Prefix(loaded[i].first), {loaded[i].second}}; });
            const CodeTable earlier = table;
            const NaiveTable earlierNaive = naive;
            editAtRandom(table, naive);
            requireAgreement(table, naive);
            requireAgreement(earlier, earlierNaive);
        }));
    }

    void sharedMapAgreesWithStdMap()
    {
        std::mt19937 random(1);
        SharedMap<unsigned, unsigned> map;
        std::map<unsigned, unsigned> naive;
        std::vector<std::pair<decltype(map), decltype(naive)>> versions;
        for (unsigned step = 0; step < 40'000; ++step) {
            const auto key = static_cast<unsigned>(random() % 3000);
            // It grows for the first half and shrinks for the second, so that chunks both split and vanish.
            if (step < 20'000 && step % 3 != 0) {
                map.edit(key) = naive[key] = step;
            } else {
                map.erase(key);
                naive.erase(key);
            }
            if (step % 2000 == 0)
                versions.emplace_back(map, naive);
        }
        for (const auto &[version, expected] : versions) {
            QCOMPARE(version.size(), expected.size());
            for (unsigned key = 0; key < 3000; ++key) {
                const auto above = expected.upper_bound(key);
                const unsigned *floor = version.floor(key).value;
                QCOMPARE(floor ? *floor : 0, above == expected.begin() ? 0 : std::prev(above)->second);
            }
        }
    }

    void namesThatShareTheirFirstBytesAreToldApart()
    {
        std::mt19937 random(1);
        const auto name = [&] {
            std::string text = random() % 2 == 0 ? "trunk-" : "";
            for (auto more = random() % 6; more > 0; --more)
                text += std::string_view("\0ab\xe9", 4)[random() % 4];
            return text;
        };
        SharedMap<std::string, int> map;
        std::map<std::string, int> naive;
        for (int step = 0; step < 10'000; ++step) {
            const std::string edited = name();
            if (step % 4 == 0) {
                map.erase(edited);
                naive.erase(edited);
            } else {
                map.edit(edited) = naive[edited] = step;
            }
            const std::string wanted = name();
            const auto above = naive.upper_bound(wanted);
            const int *found = map.floor(std::string_view(wanted)).value;
            QCOMPARE(found ? *found : -1, above == naive.begin() ? -1 : std::prev(above)->second);
            QCOMPARE(map.find(std::string_view(wanted)), naive.contains(wanted) ? found : nullptr);
        }
        QCOMPARE(map.size(), naive.size());
    }

    void keepsCostsBesideTheirCarriers()
    {
        const std::vector carriers{CarrierId{1}, CarrierId{2}};
        const std::vector costs{noCost, Money{45'000}};
        CodeTable table;
        table.put({Prefix("1"), {carriers}});
        table.put({Prefix("2"), {carriers, costs.data()}});
        QCOMPARE(table.find(Prefix("1")).list.costAt(1), noCost);
        QCOMPARE(table.find(Prefix("2")).list.costAt(0), noCost);
        QCOMPARE(table.find(Prefix("2")).list.costAt(1), Money{45'000});
    }
};

SLCR_TEST(TestCodeTable)
#include "test_code_table.moc"
