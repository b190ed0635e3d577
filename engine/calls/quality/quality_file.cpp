#include "engine/calls/quality/quality_file.h"

#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"

#include <QSqlError>
#include <QUuid>
#include <QtEndian>

namespace slcr {

namespace {

constexpr std::array storedSums{&Tally::delayMilliseconds, &Tally::talkMilliseconds, &Tally::answeredCostTicks,
                                &Tally::unansweredCostTicks};
constexpr qsizetype printBytes = sizeof(CallPrint);

qint64 storedTime(BucketStart start)
{
    return start.time_since_epoch().count();
}

/// Of a row that begins with the start of its bucket.
BucketStart bucketOfRow(const QSqlQuery &row, const WindowShape &shape)
{
    return shape.bucketOf(BucketStart(std::chrono::seconds(row.value(0).toUInt())));
}

Tally tallyOfRow(const QSqlQuery &row)
{
    Tally tally{row.value(3).toLongLong(), row.value(4).toLongLong()};
    for (int column = 5; const auto sum : storedSums) {
        tally.*sum = {row.value(column).toLongLong(), row.value(column + 1).toDouble()};
        column += 2;
    }
    return tally;
}

} // namespace

QualityFile::QualityFile(const QString &path)
    : m_path(path),
      m_connection{QUuid::createUuid().toString()},
      m_database(QSqlDatabase::addDatabase("QSQLITE", m_connection.name)),
      m_putBucket(m_database)
{
    m_database.setDatabaseName(path);
    m_database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=100");
    if (!m_database.open())
        fail(m_database.lastError());
    const bool isNew = execute("SELECT COUNT(*) FROM sqlite_master").value(0).toInt() == 0;
    if (const qint64 version = isNew ? formatVersion : fact("format-version"); version > formatVersion)
        throw Refusal(QString("%1 has format version %2; this slcr reads 1 to %3")
                          .arg(path, QString::number(version), QString::number(formatVersion)));
    execute("PRAGMA journal_mode = WAL");
    execute("PRAGMA synchronous = NORMAL");
    if (isNew)
        atomically([&] { create(); });
    m_putBucket = prepared("REPLACE INTO buckets VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
}

void QualityFile::create()
{
    execute("CREATE TABLE facts (name TEXT PRIMARY KEY, value INTEGER NOT NULL)");
    execute("CREATE TABLE buckets (start INTEGER, carrier TEXT, destination TEXT, calls INTEGER, answered INTEGER, "
            "delays INTEGER, delay_ms REAL, talks INTEGER, talk_ms REAL, answered_costs INTEGER, answered_cost REAL, "
            "unanswered_costs INTEGER, unanswered_cost REAL, PRIMARY KEY (start, carrier, destination)) WITHOUT ROWID");
    execute("CREATE TABLE imported (start INTEGER, carrier TEXT, prints BLOB)");
    setFact("format-version", formatVersion);
}

bool QualityFile::load(QualityWindow &window, ImportedCalls &imported)
{
    const WindowShape &shape = window.shape();
    const auto digits = static_cast<std::size_t>(fact("digits"));
    if (digits < shape.digits)
        return false; // A destination cannot be split into longer ones.
    forEachRow("SELECT * FROM buckets ORDER BY start DESC", [&](const QSqlQuery &row) {
        const std::string destination = row.value(2).toString().toStdString();
        const Tally tally = tallyOfRow(row);
        if ((destination != "default" && !ascii::allDigits(destination)) || tally.answered < 0 ||
            tally.answered > tally.calls)
            failAsDamaged("a bucket makes no sense");
        window.add({{row.value(1).toString().toStdString(), shape.destinationOf(Prefix::fromText(destination))},
                    bucketOfRow(row, shape)},
                   tally);
    });
    ImportedCalls::Batches batches;
    forEachRow("SELECT * FROM imported", [&](const QSqlQuery &row) {
        auto &prints = batches[{row.value(1).toString().toStdString(), bucketOfRow(row, shape)}];
        const QByteArray bytes = row.value(2).toByteArray();
        for (qsizetype at = 0; at + printBytes <= bytes.size(); at += printBytes)
            prints.push_back(CallPrint{qFromLittleEndian<quint64>(bytes.constData() + at)});
    });
    imported.add(batches);
    return digits == shape.digits && fact("bucket-seconds") == shape.bucketLength().count();
}

void QualityFile::atomically(const std::function<void()> &writes)
{
    execute("BEGIN");
    try {
        writes();
        execute("COMMIT");
    } catch (const Refusal &) {
        m_database.rollback();
        throw;
    }
}

void QualityFile::replaceAll(const QualityWindow &window, const ImportedCalls &imported)
{
    clear(std::nullopt);
    setFact("digits", static_cast<qint64>(window.shape().digits));
    setFact("bucket-seconds", window.shape().bucketLength().count());
    for (const auto &[key, series] : window.all()) {
        for (const auto &[start, tally] : series)
            put({key, start}, tally);
    }
    add(imported.batches());
}

void QualityFile::put(const BucketKey &key, const Tally &tally)
{
    QVariantList values{storedTime(key.start), toQString(key.series.carrier),
                        toQString(key.series.destination.toString()), qint64{tally.calls}, qint64{tally.answered}};
    for (const auto sum : storedSums)
        values << qint64{(tally.*sum).count} << (tally.*sum).total;
    run(m_putBucket, values);
}

void QualityFile::add(const ImportedCalls::Batches &batches)
{
    for (const auto &[place, prints] : batches) {
        QByteArray bytes(std::ssize(prints) * printBytes, 0);
        qToLittleEndian<quint64>(prints.data(), std::ssize(prints), bytes.data());
        execute("INSERT INTO imported VALUES (?, ?, ?)", {storedTime(place.second), toQString(place.first), bytes});
    }
}

void QualityFile::dropBefore(BucketStart oldest)
{
    for (const char *table : {"buckets", "imported"})
        execute(QString("DELETE FROM %1 WHERE start < ?").arg(table), {storedTime(oldest)});
}

void QualityFile::clear(const std::optional<std::string> &carrier)
{
    for (const char *table : {"buckets", "imported"}) {
        if (carrier)
            execute(QString("DELETE FROM %1 WHERE carrier = ?").arg(table), {toQString(*carrier)});
        else
            execute(QString("DELETE FROM %1").arg(table));
    }
}

QSqlQuery QualityFile::prepared(const QString &sql)
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        fail(query.lastError());
    return query;
}

void QualityFile::run(QSqlQuery &query, const QVariantList &values)
{
    for (int position = 0; const QVariant &value : values)
        query.bindValue(position++, value);
    if (!query.exec())
        fail(query.lastError());
}

QSqlQuery QualityFile::execute(const QString &sql, const QVariantList &values)
{
    QSqlQuery query = prepared(sql);
    run(query, values);
    query.next();
    return query;
}

void QualityFile::forEachRow(const QString &sql, const std::function<void(const QSqlQuery &)> &visit)
{
    QSqlQuery row = execute(sql);
    for (; row.isValid(); row.next())
        visit(row);
    if (row.lastError().isValid())
        fail(row.lastError());
}

qint64 QualityFile::fact(const QString &name)
{
    const QSqlQuery row = execute("SELECT value FROM facts WHERE name = ?", {name});
    return row.isValid() ? row.value(0).toLongLong() : 0;
}

void QualityFile::setFact(const QString &name, qint64 value)
{
    execute("REPLACE INTO facts VALUES (?, ?)", {name, value});
}

void QualityFile::fail(const QSqlError &error) const
{
    // SQLITE_ERROR, which a missing table gives; SQLITE_CORRUPT; and SQLITE_NOTADB.
    constexpr std::array signsOfDamage{1, 11, 26};
    if (std::ranges::count(signsOfDamage, error.nativeErrorCode().toInt() & 0xff) > 0)
        failAsDamaged(error.databaseText());
    throw Refusal(m_path + ": " + error.databaseText());
}

void QualityFile::failAsDamaged(const QString &why) const
{
    throw DamagedQualityFile(m_path + " is damaged: " + why);
}

} // namespace slcr
