#include "common/schema/refusal.h"
#include "engine/data/sql/sql_database.h"
#include "tests/support/site.h"
#include "tests/support/test_main.h"

#include <limits>

namespace slcr::test {

class TestSqlDatabase : public QObject
{
    Q_OBJECT

    static std::exception_ptr codeAndText(const QSqlError &error)
    {
        return std::make_exception_ptr(Refusal(error.nativeErrorCode() + ' ' + error.databaseText()));
    }

    static QString failureOf(const std::function<void()> &work)
    {
        try {
            work();
        } catch (const Refusal &refusal) {
            return refusal.message();
        }
        return {};
    }

private Q_SLOTS:
    void factsOutlastTheConnectionAndAReaderCannotChangeThem()
    {
        const Site site;
        {
            const SqlDatabase database({site.path("db")}, codeAndText);
            QVERIFY(database.isEmpty());
            database.createFacts("TEXT");
            database.setFact("name", "first");
            database.setFact("name", "it's ?");
        }
        const SqlDatabase reader({.path = site.path("db"), .isReadOnly = true}, codeAndText);
        QVERIFY(!reader.isEmpty());
        QCOMPARE(reader.fact("name").toString(), "it's ?");
        QVERIFY(!reader.fact("other").isValid());
        VERIFY_CONTAINS(failureOf([&] { reader.setFact("name", "x"); }), "readonly");
    }

    void durabilitySetsThePragmas()
    {
        const Site site;
        const SqlDatabase database({site.path("db")}, codeAndText);
        database.useWriteAheadLog(SqlDatabase::Durability::Crash);
        QCOMPARE(database.execute("PRAGMA journal_mode").value(0).toString(), "wal");
        QCOMPARE(database.execute("PRAGMA synchronous").value(0).toInt(), 1);
        database.useWriteAheadLog(SqlDatabase::Durability::PowerCut);
        QCOMPARE(database.execute("PRAGMA synchronous").value(0).toInt(), 2);
    }

    void aFailedCommitKeepsNothingAndGivesItsCode()
    {
        const Site site;
        SqlDatabase database({site.path("db"), false, std::chrono::milliseconds(1)}, codeAndText);
        database.createFacts("INTEGER");
        database.setFact("count", 1);
        const auto write = [&] { database.atomically([&] { database.setFact("count", 2); }); };
        SqlDatabase reader({site.path("db")}, codeAndText);
        reader.atomically([&] {
            QCOMPARE(reader.fact("count").toInt(), 1);
            QCOMPARE(failureOf(write), "5 database is locked");
        });
        QCOMPARE(database.fact("count").toInt(), 1);
        write();
        QCOMPARE(reader.fact("count").toInt(), 2);
    }

    void aFailurePartWayIsNotTheEndOfTheRows()
    {
        const Site site;
        const SqlDatabase database({site.path("db")}, codeAndText);
        database.execute("CREATE TABLE numbers (n INTEGER)");
        QSqlQuery insert = database.prepared("INSERT INTO numbers VALUES (?)");
        for (const qint64 number : {qint64{-1}, qint64{2}, std::numeric_limits<qint64>::min()})
            database.run(insert, {number});
        QList<int> seen;
        const auto read = [&] {
            database.forEachRow("SELECT abs(n) FROM numbers", {},
                                [&](const QSqlQuery &row) { seen << row.value(0).toInt(); });
        };
        VERIFY_CONTAINS(failureOf(read), "integer overflow");
        QCOMPARE(seen, QList<int>({1, 2}));
    }

    void aFailureLeavesNoConnectionBehind()
    {
        const Site site;
        site.write("text", QByteArray(4096, 'x'));
        const qsizetype connections = QSqlDatabase::connectionNames().size();
        VERIFY_CONTAINS(failureOf([&] { SqlDatabase({site.path("no/db")}, codeAndText).isEmpty(); }), "14 ");
        QCOMPARE(failureOf([&] { SqlDatabase({site.path("text")}, codeAndText).isEmpty(); }),
                 "26 file is not a database");
        QCOMPARE(QSqlDatabase::connectionNames().size(), connections);
    }
};

SLCR_TEST(TestSqlDatabase)

} // namespace slcr::test

#include "test_sql_database.moc"
