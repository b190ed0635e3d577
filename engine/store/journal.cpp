#include "engine/store/journal.h"

#include "common/schema/spelling.h"
#include "common/values/timestamp.h"

#include <QFile>
#include <QJsonDocument>
#include <QSqlError>
#include <QUuid>

namespace slcr {

namespace {

QVariant storedForm(const std::optional<Record> &record)
{
    return record ? QVariant(QString(QJsonDocument(record->json()).toJson(QJsonDocument::Compact))) : QVariant();
}

std::optional<Record> recordFrom(const QVariant &stored)
{
    if (stored.isNull())
        return std::nullopt;
    const QJsonDocument json = QJsonDocument::fromJson(stored.toByteArray());
    if (!json.isObject())
        throw JournalError("the journal is damaged: a record reads " + inQuotes(stored.toString()));
    return Record(json.object());
}

} // namespace

Journal::Journal(const QString &path, Access access)
    : m_path(path),
      m_connection{QUuid::createUuid().toString()},
      m_database(QSqlDatabase::addDatabase("QSQLITE", m_connection.name))
{
    // It holds password hashes.
    if (QFile file(path); access == Access::ReadWrite && !file.exists())
        file.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner);
    m_database.setDatabaseName(path);
    m_database.setConnectOptions(access == Access::ReadOnly ? "QSQLITE_OPEN_READONLY" : "QSQLITE_BUSY_TIMEOUT=1000");
    if (!m_database.open())
        fail(m_database.lastError());
    const bool isNew = select("SELECT COUNT(*) FROM sqlite_master").value(0).toInt() == 0;
    if (!isNew)
        checkVersion();
    if (access == Access::ReadOnly)
        return;
    select("PRAGMA journal_mode = WAL");
    select("PRAGMA synchronous = FULL");
    if (isNew)
        create();
}

Journal::~Journal() = default;

void Journal::create()
{
    durably([&] {
        select("CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)");
        select("CREATE TABLE revisions (revision INTEGER PRIMARY KEY, time TEXT NOT NULL, author TEXT NOT NULL, "
               "action TEXT NOT NULL, changes INTEGER NOT NULL)");
        select("CREATE TABLE changes (revision INTEGER NOT NULL, position INTEGER NOT NULL, table_name TEXT NOT NULL, "
               "record_key TEXT NOT NULL, before TEXT, after TEXT, pending INTEGER NOT NULL, PRIMARY KEY (revision, "
               "position))");
        select("CREATE INDEX changes_by_record ON changes (table_name, record_key, revision)");
        select("CREATE INDEX pending_changes ON changes (revision, position) WHERE pending = 1");
        setFact("format-version", QString::number(formatVersion));
    });
}

void Journal::checkVersion() const
{
    const int version = fact("format-version").toInt();
    if (version < 1 || version > formatVersion) {
        throw JournalError(QString("the journal %1 has format version %2; this slcr reads 1 to %3")
                               .arg(m_path)
                               .arg(version)
                               .arg(formatVersion));
    }
}

void Journal::durably(const std::function<void()> &writes)
{
    if (!m_database.transaction())
        fail(m_database.lastError());
    try {
        writes();
        if (!m_database.commit())
            fail(m_database.lastError());
    } catch (const Refusal &) {
        m_database.rollback();
        throw;
    }
}

Revision Journal::lastRevision() const
{
    return select("SELECT MAX(revision) FROM revisions").value(0).toLongLong();
}

void Journal::append(Revision revision, const QString &user, const QString &action, const std::vector<Change> &changes)
{
    select("INSERT INTO revisions VALUES (?, ?, ?, ?, ?)",
           {revision, toQString(isoTime(currentTime())), user, action, static_cast<qint64>(changes.size())});
    QSqlQuery insert = prepared("INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?, 1)");
    for (qint64 position = 0; const Change &change : changes)
        run(insert, {revision, position++, change.table->noun, change.table->keyText(change.key()),
                     storedForm(change.before), storedForm(change.after)});
}

void Journal::visitPending(const std::function<void(const JournalEntry &)> &visit) const
{
    for (QSqlQuery row = select("SELECT revision, position, table_name, before, after FROM changes WHERE pending = 1 "
                                "ORDER BY revision, position");
         row.isValid(); next(row))
        visit({row.value(0).toLongLong(), row.value(1).toLongLong(), changeAt(row, 2)});
}

void Journal::settle(const std::vector<JournalEntry> &entries)
{
    QSqlQuery update = prepared("UPDATE changes SET pending = 0 WHERE revision = ? AND position = ?");
    for (const JournalEntry &entry : entries)
        run(update, {entry.revision, entry.position});
}

std::vector<Change> Journal::changesOf(Revision revision) const
{
    std::vector<Change> changes;
    for (QSqlQuery row =
             select("SELECT table_name, before, after FROM changes WHERE revision = ? ORDER BY position", {revision});
         row.isValid(); next(row))
        changes.push_back(changeAt(row, 0));
    return changes;
}

QString Journal::fact(const QString &name) const
{
    const QSqlQuery row = select("SELECT value FROM facts WHERE name = ?", {name});
    return row.isValid() ? row.value(0).toString() : QString();
}

// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the database.
void Journal::setFact(const QString &name, const QString &value)
{
    select("INSERT INTO facts VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value", {name, value});
}

Change Journal::changeAt(const QSqlQuery &row, int firstColumn)
{
    const QString noun = row.value(firstColumn).toString();
    const Table *table = tables::find(noun);
    if (!table)
        throw JournalError(QString("the journal has changes to %1, a table of a later slcr").arg(inQuotes(noun)));
    return {table, recordFrom(row.value(firstColumn + 1)), recordFrom(row.value(firstColumn + 2))};
}

QSqlQuery Journal::select(const QString &sql, const QVariantList &values) const
{
    QSqlQuery query = prepared(sql);
    run(query, values);
    if (query.isSelect())
        next(query);
    return query;
}

void Journal::next(QSqlQuery &rows) const
{
    if (!rows.next() && rows.lastError().isValid())
        fail(rows.lastError());
}

QSqlQuery Journal::prepared(const QString &sql) const
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        fail(query.lastError());
    return query;
}

void Journal::run(QSqlQuery &query, const QVariantList &values) const
{
    for (int i = 0; i < values.size(); ++i)
        query.bindValue(i, values[i]);
    if (!query.exec())
        fail(query.lastError());
}

void Journal::fail(const QSqlError &error) const
{
    throw JournalError(QString("cannot use the journal %1: %2")
                           .arg(m_path, error.databaseText().isEmpty() ? error.text() : error.databaseText()));
}

} // namespace slcr
