#include "engine/calls/quality/quality_file.h"

#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"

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

DamagedQualityFile damageTo(const QString &path, const QString &why)
{
    return DamagedQualityFile(path + " is damaged: " + why);
}

std::exception_ptr qualityErrorFor(const QString &path, const QSqlError &error)
{
    // SQLITE_ERROR, which a missing table gives; SQLITE_CORRUPT; and SQLITE_NOTADB.
    constexpr std::array signsOfDamage{1, 11, 26};
    if (std::ranges::count(signsOfDamage, error.nativeErrorCode().toInt() & 0xff) > 0)
        return std::make_exception_ptr(damageTo(path, error.databaseText()));
    return std::make_exception_ptr(Refusal(path + ": " + error.databaseText()));
}

} // namespace

QualityFile::QualityFile(const QString &path)
    : m_path(path),
      m_database({.path = path, .lockTimeout = std::chrono::milliseconds(100)}, std::bind_front(qualityErrorFor, path))
{
    const bool isNew = m_database.isEmpty();
    if (const qint64 version = isNew ? formatVersion : m_database.fact("format-version").toLongLong();
        version > formatVersion)
        throw Refusal(QString("%1 has format version %2; this slcr reads 1 to %3")
                          .arg(path, QString::number(version), QString::number(formatVersion)));
    m_database.useWriteAheadLog(SqlDatabase::Durability::Crash);
    if (isNew)
        atomically([&] { create(); });
    m_putBucket = m_database.prepared("REPLACE INTO buckets VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
}

void QualityFile::create()
{
    m_database.createFacts("INTEGER");
    m_database.execute(
        "CREATE TABLE buckets (start INTEGER, carrier TEXT, destination TEXT, calls INTEGER, answered INTEGER, "
        "delays INTEGER, delay_ms REAL, talks INTEGER, talk_ms REAL, answered_costs INTEGER, answered_cost REAL, "
        "unanswered_costs INTEGER, unanswered_cost REAL, PRIMARY KEY (start, carrier, destination)) WITHOUT ROWID");
    m_database.execute("CREATE TABLE imported (start INTEGER, carrier TEXT, prints BLOB)");
    m_database.setFact("format-version", formatVersion);
}

bool QualityFile::load(QualityWindow &window, ImportedCalls &imported)
{
    const WindowShape &shape = window.shape();
    const auto digits = static_cast<std::size_t>(m_database.fact("digits").toLongLong());
    if (digits < shape.digits)
        return false; // A destination cannot be split into longer ones.
    m_database.forEachRow("SELECT * FROM buckets ORDER BY start DESC", {}, [&](const QSqlQuery &row) {
        const std::string destination = row.value(2).toString().toStdString();
        const Tally tally = tallyOfRow(row);
        if ((destination != "default" && !ascii::allDigits(destination)) || tally.answered < 0 ||
            tally.answered > tally.calls)
            throw damageTo(m_path, "a bucket makes no sense");
        window.add({{row.value(1).toString().toStdString(), shape.destinationOf(Prefix::fromText(destination))},
                    bucketOfRow(row, shape)},
                   tally);
    });
    ImportedCalls::Batches batches;
    m_database.forEachRow("SELECT * FROM imported", {}, [&](const QSqlQuery &row) {
        auto &prints = batches[{row.value(1).toString().toStdString(), bucketOfRow(row, shape)}];
        const QByteArray bytes = row.value(2).toByteArray();
        for (qsizetype at = 0; at + printBytes <= bytes.size(); at += printBytes)
            prints.push_back(CallPrint{qFromLittleEndian<quint64>(bytes.constData() + at)});
    });
    imported.add(batches);
    return digits == shape.digits && m_database.fact("bucket-seconds").toLongLong() == shape.bucketLength().count();
}

void QualityFile::replaceAll(const QualityWindow &window, const ImportedCalls &imported)
{
    clear(std::nullopt);
    m_database.setFact("digits", static_cast<qint64>(window.shape().digits));
    m_database.setFact("bucket-seconds", qint64{window.shape().bucketLength().count()});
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
    m_database.run(m_putBucket, values);
}

void QualityFile::add(const ImportedCalls::Batches &batches)
{
    for (const auto &[place, prints] : batches) {
        QByteArray bytes(std::ssize(prints) * printBytes, 0);
        qToLittleEndian<quint64>(prints.data(), std::ssize(prints), bytes.data());
        m_database.execute("INSERT INTO imported VALUES (?, ?, ?)",
                           {storedTime(place.second), toQString(place.first), bytes});
    }
}

void QualityFile::dropBefore(BucketStart oldest)
{
    for (const char *table : {"buckets", "imported"})
        m_database.execute(QString("DELETE FROM %1 WHERE start < ?").arg(table), {storedTime(oldest)});
}

void QualityFile::clear(const std::optional<std::string> &carrier)
{
    for (const char *table : {"buckets", "imported"}) {
        if (carrier)
            m_database.execute(QString("DELETE FROM %1 WHERE carrier = ?").arg(table), {toQString(*carrier)});
        else
            m_database.execute(QString("DELETE FROM %1").arg(table));
    }
}

} // namespace slcr
