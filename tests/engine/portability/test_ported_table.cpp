#include "engine/data/journal/store.h"
#include "engine/data/tables/ported_rows.h"
#include "engine/portability/ported_builder.h"
#include "engine/portability/ported_import.h"
#include "engine/portability/ported_query.h"
#include "tests/support/test_main.h"

#include <QTemporaryDir>

#include <rapidcheck.h>

#include <random>

namespace slcr::test {

namespace {

using NaivePortings = std::map<WholeNumber, WholeNumber>;

PortedFile portedFileOf(const NaivePortings &rows)
{
    PortedBuilder builder;
    for (const auto &[number, lrn] : rows)
        builder.add(number, {lrn});
    const auto bytes = std::make_shared<const std::string>(std::move(builder).finish());
    return {*bytes, bytes};
}

/// A store, and a plain map that is given the same edits.
class PortingModel
{
public:
    static constexpr WholeNumber first = 13035550000;
    static constexpr std::size_t span = 600;

    explicit PortingModel(std::uint64_t seed) : m_random(seed) { restart(); }

    void step()
    {
        const std::size_t choice = below(8);
        if (choice == 0)
            restart();
        else if (choice <= 2)
            undo();
        else
            commitEdits();
    }

    void requireAgreement()
    {
        const PortedNumbers &numbers = portedNumbersOf(m_store->data());
        RC_ASSERT(numbers.size() == m_naive.size());
        for (WholeNumber number = first - 1; number <= first + span; ++number)
            RC_ASSERT(numbers.lrnOf(number) == (m_naive.contains(number) ? m_naive.at(number) : noNumber));
        const std::size_t offset = below(m_naive.size() + 1);
        NaivePortings listed;
        numbers.visitFrom(numbers.numberAt(offset),
                          [&](WholeNumber number, WholeNumber lrn) { return listed.emplace(number, lrn).second; });
        RC_ASSERT(listed == NaivePortings(std::next(m_naive.begin(), std::ptrdiff_t(offset)), m_naive.end()));
    }

private:
    std::size_t below(std::size_t end) { return m_random() % end; }
    /// Mostly one of a few, so that edits and imports meet.
    WholeNumber someNumber() { return first + (below(4) == 0 ? below(span) : 50 * below(6)); }
    WholeNumber someLrn() { return below(3) == 0 ? noNumber : 17205550000 + below(3); }

    static void note(NaivePortings &table, WholeNumber number, WholeNumber lrn)
    {
        table[number] = lrn;
        if (lrn == noNumber)
            table.erase(number);
    }

    void restart()
    {
        m_store.reset();
        DataFiles files{Dataset()};
        files.data.bulkFiles().setDirectory(m_directory.filePath("bulk"));
        m_store.reset();
        m_store = std::make_unique<Store>(m_journal, std::move(files));
        RC_ASSERT(m_store->conflicts().empty());
    }

    void editOne(Transaction &edits)
    {
        const WholeNumber number = someNumber();
        const WholeNumber lrn = someLrn();
        if (lrn != noNumber)
            edits.put(tables::portedNumber(), portedRecord(number, lrn));
        else if (m_naive.contains(number))
            edits.remove(tables::portedNumber(), portedRecord(number, lrn));
        note(m_naive, number, lrn);
    }

    void importSome(Transaction &edits)
    {
        const bool isBulk = below(m_naive.size() < 100 ? 2 : 8) == 0;
        const bool replaces = isBulk && below(2) == 0;
        const NaivePortings before = m_naive;
        if (replaces)
            m_naive.clear();
        std::vector<PortedFile> runs;
        for (std::size_t count = 1 + below(3); count > 0; --count) {
            NaivePortings rows;
            for (std::size_t size = isBulk ? 400 : 2; size > 0; --size)
                rows[isBulk ? first + below(span) : someNumber()] = someLrn();
            for (const auto &[number, lrn] : rows)
                note(m_naive, number, lrn);
            runs.push_back(portedFileOf(rows));
        }
        PortedImport import(edits.data(), runs, replaces ? PortedImport::Mode::Replace : PortedImport::Mode::Merge);
        const auto isNew = [&](const auto &row) { return !before.contains(row.first); };
        RC_ASSERT(import.counts().added == std::ranges::count_if(m_naive, isNew));
        RC_ASSERT(import.counts().added - import.counts().removed == std::ssize(m_naive) - std::ssize(before));
        import.store("test");
        import.applyTo(edits);
    }

    void commitEdits()
    {
        NaivePortings before = m_naive;
        Transaction edits(m_store->data());
        below(2) == 0 ? editOne(edits) : importSome(edits);
        for (std::size_t more = below(3); more > 0; --more)
            editOne(edits);
        if (m_store->commit(edits, "test", "edit") > 0)
            m_undoable.emplace_back(m_store->revision(), std::move(before));
        // The files of older imports may have been pruned.
        if (m_undoable.size() > 3)
            m_undoable.erase(m_undoable.begin());
    }

    void undo()
    {
        if (m_undoable.empty())
            return;
        auto [revision, before] = m_undoable.back();
        m_undoable.pop_back();
        Transaction edits(m_store->data());
        edits.undo(m_journal.changesOf(revision));
        m_store->commit(edits, "test", "undo");
        std::swap(m_naive, before);
        if (below(3) == 0)
            m_undoable = {{m_store->revision(), before}};
    }

    std::mt19937_64 m_random;
    QTemporaryDir m_directory;
    Journal m_journal{m_directory.filePath("journal.sqlite")};
    std::unique_ptr<Store> m_store;
    NaivePortings m_naive;
    std::vector<std::pair<Revision, NaivePortings>> m_undoable;
};

} // namespace

class TestPortedTable : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithAMapThroughEditsImportsUndosAndRestarts()
    {
        QVERIFY(rc::check([] {
            PortingModel model(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>())));
            for (int step = 0; step < 25; ++step) {
                model.step();
                model.requireAgreement();
            }
        }));
    }

    void aFileFindsAndCountsThroughEveryLevelOfItsIndex()
    {
        std::mt19937_64 random(1);
        NaivePortings naive{{1, endOfNumbers - 1}, {endOfNumbers - 1, 1}};
        while (naive.size() < 100'000)
            naive[1 + random() % (endOfNumbers >> random() % 40)] = 1 + random() % 70'000;
        const PortedFile file = portedFileOf(naive);
        PortedFile::Cursor cursor(file);
        std::int64_t position = 0;
        for (const auto &[number, lrn] : naive) {
            QCOMPARE(file.find(number).value_or(Porting()).lrn, lrn);
            QCOMPARE(file.find(number - 1).has_value(), naive.contains(number - 1));
            QCOMPARE(file.weightBelow(number), position++);
            QCOMPARE(cursor.entry().number, number);
            cursor.advance();
        }
        QCOMPARE(cursor.entry().number, endOfNumbers);
    }

    void aFileOfAnotherVersionOrCutShortIsRefused()
    {
        PortedBuilder builder;
        builder.add(13035550100, {17205550000});
        std::string bytes = std::move(builder).finish();
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 PortedFile(std::string_view(bytes).substr(0, bytes.size() - 1), {}));
        bytes[offsetof(ported_format::Header, version)] = ported_format::versionWithHexadecimal + 1;
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, PortedFile(bytes, {}));
    }

    void longWorkCanBeCancelled()
    {
        const Progress cancel = [](std::uint64_t, std::uint64_t) { return false; };
        const PortedFile file = portedFileOf({{13035550100, 17205550000}});
        Dataset data;
        QVERIFY_THROWS_EXCEPTION(Refusal, PortedImport(data, {file}, PortedImport::Mode::Merge, cancel));
        detach(data.snapshot().ported).setImported({file, {}});
        QVERIFY_THROWS_EXCEPTION(Refusal, PortedQuery(data, Record({{"search", "555"}})).run(0, 1, cancel));
    }
};

SLCR_TEST(TestPortedTable)

} // namespace slcr::test

#include "test_ported_table.moc"
