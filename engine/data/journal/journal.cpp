#include "engine/data/journal/journal.h"

#include "common/schema/in_quotes.h"

#include <QFile>
#include <QJsonDocument>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QUuid>

namespace slcr {

namespace {

constexpr qsizetype rowsPerInsert = 50;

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

/// PostgreSQL's driver quotes values into the text in just this way, but takes three round trips to prepare, run and
/// free a statement, and cannot prepare a CREATE.
QString withValues(const QString &sql, const QVariantList &values, const QSqlDriver &driver)
{
    const QStringList parts = sql.split('?');
    QString text = parts.first();
    for (qsizetype i = 0; i < values.size(); ++i) {
        QSqlField field({}, values[i].metaType());
        field.setValue(values[i]);
        text += driver.formatValue(field) + parts[i + 1];
    }
    return text;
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
    const bool isNew = execute("SELECT COUNT(*) FROM sqlite_master").value(0).toInt() == 0;
    if (!isNew)
        checkVersion();
    if (access == Access::ReadOnly)
        return;
    execute("PRAGMA journal_mode = WAL");
    execute("PRAGMA synchronous = FULL");
    if (isNew)
        durably([&] { createTables(); });
}

Journal::Journal(const char *driver, const std::function<void(QSqlDatabase &)> &configure)
    : m_connection{QUuid::createUuid().toString()}, m_database(QSqlDatabase::addDatabase(driver, m_connection.name))
{
    configure(m_database);
    if (!m_database.open())
        fail(m_database.lastError());
}

Journal::~Journal() = default;

void Journal::createTables()
{
    // SQLite's INTEGER has 64 bits, and only under that name is it the row's id.
    const QString revision = m_path.isEmpty() ? "revision BIGINT" : "revision INTEGER";
    execute("CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)");
    execute("CREATE TABLE revisions (" + revision +
            " PRIMARY KEY, time TEXT NOT NULL, author TEXT NOT NULL, "
            "action TEXT NOT NULL, changes INTEGER NOT NULL)");
    execute("CREATE TABLE changes (" + revision +
            " NOT NULL, position INTEGER NOT NULL, table_name TEXT NOT NULL, "
            "record_key TEXT NOT NULL, before TEXT, after TEXT, pending INTEGER NOT NULL, PRIMARY KEY (revision, "
            "position))");
    execute("CREATE INDEX changes_by_record ON changes (table_name, record_key, revision)");
    execute("CREATE INDEX pending_changes ON changes (revision, position) WHERE pending = 1");
    setFact("format-version", QString::number(formatVersion));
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
    } catch (...) {
        m_database.rollback();
        throw;
    }
}

Revision Journal::lastRevision() const
{
    return execute("SELECT MAX(revision) FROM revisions").value(0).toLongLong();
}

QString Journal::stampOf(Revision revision) const
{
    const QSqlQuery row = execute("SELECT time || author FROM revisions WHERE revision = ?", {revision});
    return row.isValid() ? row.value(0).toString() : QString();
}

std::vector<RevisionEntry> Journal::revisionsIn(Revision first, Revision last) const
{
    std::vector<RevisionEntry> entries;
    for (QSqlQuery row = execute(
             "SELECT revision, time, author, action FROM revisions WHERE revision BETWEEN ? AND ? ORDER BY revision",
             {first, last});
         row.isValid(); next(row))
        entries.push_back(
            {row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(), row.value(3).toString()});
    for (QSqlQuery row = execute("SELECT revision, table_name, before, after FROM changes WHERE revision BETWEEN ? AND "
                                 "? ORDER BY revision, position",
                                 {first, last});
         row.isValid(); next(row))
        entries.at(static_cast<std::size_t>(row.value(0).toLongLong() - first)).changes.push_back(changeAt(row, 1));
    for (RevisionEntry &entry : entries) {
        if (entry.changes.empty())
            entry.event = eventOf(entry.revision);
    }
    return entries;
}

QJsonObject Journal::eventOf(Revision revision) const
{
    return QJsonDocument::fromJson(fact("event/" + QString::number(revision)).toUtf8()).object();
}

void Journal::append(const std::vector<RevisionEntry> &entries)
{
    constexpr qsizetype changeColumns = 7;
    QVariantList revisions;
    QVariantList changes;
    for (const RevisionEntry &entry : entries) {
        revisions += {entry.revision, entry.time, entry.user, entry.action, static_cast<qint64>(entry.changes.size())};
        for (qint64 position = 0; const Change &change : entry.changes) {
            changes += {entry.revision,
                        position++,
                        change.table->noun,
                        change.table->keyText(change.key()),
                        storedForm(change.before),
                        storedForm(change.after),
                        1};
            if (changes.size() == changeColumns * rowsPerInsert)
                insert("changes", changeColumns, std::exchange(changes, {}));
        }
        if (!entry.event.isEmpty())
            setFact("event/" + QString::number(entry.revision),
                    QJsonDocument(entry.event).toJson(QJsonDocument::Compact));
        if (entry.event.contains("files"))
            setFact("files-revision", QString::number(entry.revision));
    }
    insert("changes", changeColumns, changes);
    insert("revisions", 5, revisions);
}

// Many rows to a statement, since each statement is a round trip to a server.
// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the database.
void Journal::insert(const char *table, qsizetype columns, const QVariantList &values)
{
    const QString row = '(' + QStringList(columns, "?").join(',') + ')';
    for (qsizetype first = 0; first < values.size(); first += columns * rowsPerInsert) {
        const QVariantList part = values.mid(first, columns * rowsPerInsert);
        execute(QString("INSERT INTO %1 VALUES %2").arg(table, QStringList(part.size() / columns, row).join(',')),
                part);
    }
}

void Journal::mirror(const std::vector<RevisionEntry> &entries)
{
    append(entries);
    QSqlQuery update = prepared("UPDATE changes SET pending = 0 WHERE revision = ? AND position BETWEEN ? AND ?");
    for (const RevisionEntry &entry : entries) {
        for (const auto &settled : entry.event["settled"].toArray())
            run(update, settled.toArray().toVariantList());
        if (entry.event.contains("saved-revision"))
            setFact("saved-revision", QString::number(entry.event["saved-revision"].toInteger()));
    }
}

void Journal::visitPending(const std::function<void(const JournalEntry &)> &visit,
                           const std::function<bool(Revision, const Table &)> &passesOver) const
{
    for (QSqlQuery row = execute("SELECT revision, position, table_name, before, after FROM changes WHERE pending = 1 "
                                 "ORDER BY revision, position");
         row.isValid(); next(row)) {
        const Revision revision = row.value(0).toLongLong();
        const Table *table = passesOver ? tables::find(row.value(2).toString()) : nullptr;
        if (!table || !passesOver(revision, *table))
            visit({revision, row.value(1).toLongLong(), changeAt(row, 2)});
    }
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
             execute("SELECT table_name, before, after FROM changes WHERE revision = ? ORDER BY position", {revision});
         row.isValid(); next(row))
        changes.push_back(changeAt(row, 0));
    return changes;
}

QString Journal::fact(const QString &name) const
{
    const QSqlQuery row = execute("SELECT value FROM facts WHERE name = ?", {name});
    return row.isValid() ? row.value(0).toString() : QString();
}

// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the database.
void Journal::setFact(const QString &name, const QString &value)
{
    execute("INSERT INTO facts VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value", {name, value});
}

Change Journal::changeAt(const QSqlQuery &row, int firstColumn)
{
    const QString noun = row.value(firstColumn).toString();
    const Table *table = tables::find(noun);
    if (!table)
        throw JournalError(QString("the journal has changes to %1, a table of a later slcr").arg(inQuotes(noun)));
    return {table, recordFrom(row.value(firstColumn + 1)), recordFrom(row.value(firstColumn + 2))};
}

QSqlQuery Journal::execute(const QString &sql, const QVariantList &values) const
{
    QSqlQuery query = m_path.isEmpty() ? QSqlQuery(m_database) : prepared(sql);
    if (!m_path.isEmpty())
        run(query, values);
    else if (!query.exec(withValues(sql, values, driver())))
        fail(query.lastError());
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
    const QString cause = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    throw JournalError(m_path.isEmpty() ? cause : QString("cannot use the journal %1: %2").arg(m_path, cause));
}

} // namespace slcr
