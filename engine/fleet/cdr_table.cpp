#include "engine/fleet/cdr_table.h"

#include "common/records/cdr.h"
#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"

namespace slcr {

namespace {

QString dateText(Timestamp time)
{
    return toQString(isoTime(time)).left(10);
}

QString partitionOf(Timestamp time)
{
    return "cdrs_" + dateText(time).remove('-');
}

std::optional<Timestamp> timeOfLine(std::string_view line)
{
    if (line.starts_with(ss7CdrPrefix))
        ascii::takeUntil(line, ',');
    Cdr cdr;
    cdr.received = ascii::takeUntil(line, ',');
    return cdr.time();
}

} // namespace

void CdrRows::appendInteger(std::int64_t value, int bytes)
{
    for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8)
        m_bytes += static_cast<char>(value >> shift);
}

void CdrRows::assign(std::string_view lines, std::string_view node, Timestamp oldest)
{
    using namespace std::chrono;
    constexpr Timestamp postgresEpoch = sys_days(2000y / January / 1);
    constexpr int columns = 3;
    m_bytes.assign("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0", 19);
    m_days.clear();
    // The engine writes only ASCII, and one byte that the database refuses must not hold up every later line.
    const bool isDamaged = lines.find('\0') != std::string_view::npos || !QByteArrayView(lines).isValidUtf8();
    for (Timestamp time = currentTime(); !lines.empty();) {
        const std::string_view line = ascii::takeUntil(lines, '\n');
        time = timeOfLine(line).value_or(time);
        if (time < oldest || line.empty())
            continue;
        m_days.insert(floor<days>(time));
        appendInteger(columns, 2);
        appendInteger(sizeof(std::int64_t), 4);
        appendInteger((time - postgresEpoch).count(), sizeof(std::int64_t));
        appendInteger(std::ssize(node), 4);
        m_bytes += node;
        appendInteger(std::ssize(line), 4);
        m_bytes += line;
        if (isDamaged)
            std::replace_if(
                m_bytes.end() - std::ssize(line), m_bytes.end(),
                [](char c) { return static_cast<signed char>(c) <= 0; }, '?');
    }
    appendInteger(-1, 2);
}

// Attaching a table, unlike creating a partition, does not wait for searches.
void CdrRows::createPartitions(FleetDatabase &database) const
{
    for (const Timestamp day : m_days) {
        const QString name = partitionOf(day);
        const auto isMissing = [&] {
            return database.run("SELECT 1 FROM pg_tables WHERE schemaname = 'slcr' AND tablename = $1", {name})
                       .size() == 0;
        };
        if (!isMissing())
            continue;
        database.atomically(FleetDatabase::usualTimeout, [&](Journal &) {
            database.lock(FleetLock::Partitions);
            if (!isMissing())
                return;
            database.run("CREATE TABLE " + name + " (LIKE cdrs)");
            database.run(QString("ALTER TABLE cdrs ATTACH PARTITION %1 FOR VALUES FROM ('%2') TO ('%3')")
                             .arg(name, dateText(day), dateText(day + std::chrono::days(1))));
        });
    }
}

void CdrRows::copyInto(FleetDatabase &database) const
{
    database.copyIn("COPY cdrs FROM STDIN (FORMAT binary)", m_bytes);
}

void dropCdrsBefore(FleetDatabase &database, Timestamp oldest)
{
    const SqlRows old =
        database.run("SELECT relname FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = "
                     "'cdrs'::regclass AND relname ~ '^cdrs_[0-9]{8}$' AND relname < $1",
                     {partitionOf(oldest)});
    for (int row = 0; row < old.size(); ++row)
        database.run(QString("DO $$ BEGIN SET LOCAL lock_timeout = '1s'; DROP TABLE IF EXISTS %1; "
                             "EXCEPTION WHEN lock_not_available THEN END $$")
                         .arg(old.text(row)));
    // Their lines are now too old to be shipped again.
    database.run("DELETE FROM shipped WHERE time < $1::timestamptz - interval '2 days'", {toQString(isoTime(oldest))});
}

} // namespace slcr
