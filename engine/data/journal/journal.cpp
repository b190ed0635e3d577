#include "engine/data/journal/journal.h"

#include "common/schema/in_quotes.h"

#include <QFile>
#include <QJsonDocument>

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

/// Creates a new one for its owner alone, since it holds password hashes.
SqlDatabase::File journalFile(const QString &path, Journal::Access access)
{
    if (access == Journal::Access::ReadOnly)
        return {.path = path, .isReadOnly = true};
    if (QFile file(path); !file.exists())
        file.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner);
    return {.path = path, .lockTimeout = std::chrono::seconds(1)};
}

std::exception_ptr journalErrorFor(const QString &opening, const QSqlError &error)
{
    const QString cause = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    return std::make_exception_ptr(JournalError(opening + cause));
}

} // namespace

Journal::Journal(const QString &path, Access access)
    : m_database(journalFile(path, access),
                 std::bind_front(journalErrorFor, QString("cannot use the journal %1: ").arg(path)))
{
    const bool isNew = m_database.isEmpty();
    if (!isNew)
        checkVersion(path);
    if (access == Access::ReadOnly)
        return;
    m_database.useWriteAheadLog(SqlDatabase::Durability::PowerCut);
    if (isNew)
        durably([&] { createTables(); });
}

Journal::Journal(const char *driver, const std::function<void(QSqlDatabase &)> &configure)
    : m_database(driver, configure, std::bind_front(journalErrorFor, QString()))
{}

void Journal::createTables()
{
    // SQLite's INTEGER has 64 bits, and only under that name is it the row's id.
    const QString revision = m_database.isOnServer() ? "revision BIGINT" : "revision INTEGER";
    m_database.createFacts("TEXT");
    m_database.execute("CREATE TABLE revisions (" + revision +
                       " PRIMARY KEY, time TEXT NOT NULL, author TEXT NOT NULL, "
                       "action TEXT NOT NULL, changes INTEGER NOT NULL)");
    m_database.execute(
        "CREATE TABLE changes (" + revision +
        " NOT NULL, position INTEGER NOT NULL, table_name TEXT NOT NULL, "
        "record_key TEXT NOT NULL, before TEXT, after TEXT, pending INTEGER NOT NULL, PRIMARY KEY (revision, "
        "position))");
    m_database.execute("CREATE INDEX changes_by_record ON changes (table_name, record_key, revision)");
    m_database.execute("CREATE INDEX pending_changes ON changes (revision, position) WHERE pending = 1");
    setFact("format-version", QString::number(formatVersion));
}

void Journal::checkVersion(const QString &path) const
{
    const int version = fact("format-version").toInt();
    if (version < 1 || version > formatVersion) {
        throw JournalError(QString("the journal %1 has format version %2; this slcr reads 1 to %3")
                               .arg(path)
                               .arg(version)
                               .arg(formatVersion));
    }
}

Revision Journal::lastRevision() const
{
    return m_database.execute("SELECT MAX(revision) FROM revisions").value(0).toLongLong();
}

QString Journal::stampOf(Revision revision) const
{
    const QSqlQuery row = m_database.execute("SELECT time || author FROM revisions WHERE revision = ?", {revision});
    return row.isValid() ? row.value(0).toString() : QString();
}

std::vector<RevisionEntry> Journal::revisionsIn(Revision first, Revision last) const
{
    std::vector<RevisionEntry> entries;
    m_database.forEachRow(
        "SELECT revision, time, author, action FROM revisions WHERE revision BETWEEN ? AND ? ORDER BY revision",
        {first, last}, [&](const QSqlQuery &row) {
            entries.push_back(
                {row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(), row.value(3).toString()});
        });
    m_database.forEachRow(
        "SELECT revision, table_name, before, after FROM changes WHERE revision BETWEEN ? AND ? ORDER BY revision, "
        "position",
        {first, last}, [&](const QSqlQuery &row) {
            entries.at(static_cast<std::size_t>(row.value(0).toLongLong() - first)).changes.push_back(changeAt(row, 1));
        });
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
void Journal::insert(const char *table, qsizetype columns, const QVariantList &values)
{
    const QString row = '(' + QStringList(columns, "?").join(',') + ')';
    for (qsizetype first = 0; first < values.size(); first += columns * rowsPerInsert) {
        const QVariantList part = values.mid(first, columns * rowsPerInsert);
        m_database.execute(
            QString("INSERT INTO %1 VALUES %2").arg(table, QStringList(part.size() / columns, row).join(',')), part);
    }
}

void Journal::mirror(const std::vector<RevisionEntry> &entries)
{
    append(entries);
    QSqlQuery update =
        m_database.prepared("UPDATE changes SET pending = 0 WHERE revision = ? AND position BETWEEN ? AND ?");
    for (const RevisionEntry &entry : entries) {
        for (const auto &settled : entry.event["settled"].toArray())
            m_database.run(update, settled.toArray().toVariantList());
        if (entry.event.contains("saved-revision"))
            setFact("saved-revision", QString::number(entry.event["saved-revision"].toInteger()));
    }
}

void Journal::visitPending(const std::function<void(const JournalEntry &)> &visit,
                           const std::function<bool(Revision, const Table &)> &passesOver) const
{
    const QString pending = "SELECT revision, position, table_name, before, after FROM changes WHERE pending = 1 "
                            "ORDER BY revision, position";
    m_database.forEachRow(pending, {}, [&](const QSqlQuery &row) {
        const Revision revision = row.value(0).toLongLong();
        const Table *table = passesOver ? tables::find(row.value(2).toString()) : nullptr;
        if (!table || !passesOver(revision, *table))
            visit({revision, row.value(1).toLongLong(), changeAt(row, 2)});
    });
}

void Journal::settle(const std::vector<JournalEntry> &entries)
{
    QSqlQuery update = m_database.prepared("UPDATE changes SET pending = 0 WHERE revision = ? AND position = ?");
    for (const JournalEntry &entry : entries)
        m_database.run(update, {entry.revision, entry.position});
}

std::vector<Change> Journal::changesOf(Revision revision) const
{
    std::vector<Change> changes;
    m_database.forEachRow("SELECT table_name, before, after FROM changes WHERE revision = ? ORDER BY position",
                          {revision}, [&](const QSqlQuery &row) { changes.push_back(changeAt(row, 0)); });
    return changes;
}

Change Journal::changeAt(const QSqlQuery &row, int firstColumn)
{
    const QString noun = row.value(firstColumn).toString();
    const Table *table = tables::find(noun);
    if (!table)
        throw JournalError(QString("the journal has changes to %1, a table of a later slcr").arg(inQuotes(noun)));
    return {table, recordFrom(row.value(firstColumn + 1)), recordFrom(row.value(firstColumn + 2))};
}

} // namespace slcr
