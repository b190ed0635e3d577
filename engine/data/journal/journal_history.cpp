#include "engine/data/journal/journal_history.h"

#include "engine/data/journal/transaction.h"

namespace slcr {

namespace {

QJsonObject revisionJson(const QSqlQuery &row, QJsonObject json = {})
{
    json["revision"] = row.value(0).toLongLong();
    json["time"] = row.value(1).toString();
    json["user"] = row.value(2).toString();
    json["action"] = row.value(3).toString();
    return json;
}

} // namespace

RowPage changeHistory(const Journal &journal, const Record &filter)
{
    QString from = "FROM changes c JOIN revisions r ON r.revision = c.revision WHERE 1 = 1";
    QVariantList values;
    const auto narrowBy = [&](FieldKey key, const char *column) {
        if (filter.has(key)) {
            from += QString(" AND %1 = ?").arg(column);
            values << filter.value(key).toVariant();
        }
    };
    narrowBy("revision", "c.revision");
    narrowBy("table", "table_name");
    narrowBy("key", "record_key");
    narrowBy("user", "author");
    RowPage page;
    page.total = journal.database().execute("SELECT COUNT(*) " + from, values).value(0).toULongLong();
    values << filter.integer("limit") << filter.integer("offset");
    journal.database().forEachRow(
        "SELECT c.revision, time, author, action, table_name, before, after " + from +
            " ORDER BY c.revision DESC, position DESC LIMIT ? OFFSET ?",
        values, [&](const QSqlQuery &row) { page.rows << revisionJson(row, Journal::changeAt(row, 4).toJson()); });
    return page;
}

RowPage revisionHistory(const Journal &journal, qint64 offset, qint64 limit)
{
    RowPage page;
    const Revision last = journal.lastRevision();
    page.total = static_cast<std::size_t>(last);
    QStringList journalOnly;
    for (const Table *table : tables::all()) {
        if (table->home == TableHome::Journal)
            journalOnly << '\'' + table->noun + '\'';
    }
    const QString query =
        QString("SELECT revision, time, author, action, changes, "
                "%1 pending = 1 AND table_name NOT IN (%2)), %1 table_name IN (%2)) "
                "FROM revisions r WHERE revision <= ? ORDER BY revision DESC LIMIT ?")
            .arg("EXISTS (SELECT 1 FROM changes c WHERE c.revision = r.revision AND", journalOnly.join(','));
    journal.database().forEachRow(query, {last - offset, limit}, [&](const QSqlQuery &row) {
        page.rows << revisionJson(row, {{"changes", row.value(4).toLongLong()},
                                        {"unsaved", row.value(5).toBool()},
                                        {"journal-only", row.value(6).toBool()}});
    });
    return page;
}

QSet<QString> recentBulkFiles(const Journal &journal)
{
    QSet<QString> files;
    for (const Table *table : tables::all()) {
        const Field *field = table->bulkField();
        if (!field)
            continue;
        journal.database().forEachRow(
            "SELECT table_name, before, after FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY record_key ORDER BY "
            "revision DESC, position DESC) AS age FROM changes WHERE table_name = ?) AS aged WHERE age <= ?",
            {table->noun, undoableImports}, [&](const QSqlQuery &row) {
                const Change change = Journal::changeAt(row, 0);
                for (const std::optional<Record> &record : {change.before, change.after}) {
                    const QStringList names = record.value_or(Record()).list(*field);
                    files.unite({names.begin(), names.end()});
                }
            });
    }
    return files;
}

QJsonArray settledRunsIn(const Journal &journal)
{
    std::vector<JournalEntry> settled;
    journal.database().forEachRow(
        "SELECT revision, position FROM changes WHERE pending = 0 ORDER BY 1, 2", {},
        [&](const QSqlQuery &row) { settled.push_back({row.value(0).toLongLong(), row.value(1).toLongLong(), {}}); });
    return runsOf(settled);
}

Revision lastRevisionWithChanges(const Journal &journal)
{
    return journal.database().execute("SELECT MAX(revision) FROM changes").value(0).toLongLong();
}

void requireUnchangedSince(const Journal &journal, Revision seen, const Table &table, const Record &key)
{
    if (seen > journal.lastRevision())
        throw Refusal(QString("revision: there is no revision %1 yet").arg(seen), "revision");
    const QSqlQuery edit = journal.database().execute(
        "SELECT c.revision, author FROM changes c JOIN revisions r ON r.revision = c.revision "
        "WHERE table_name = ? AND record_key = ? AND c.revision > ? ORDER BY c.revision DESC LIMIT 1",
        {table.noun, table.keyText(key), seen});
    if (edit.isValid()) {
        throw StaleEdit(
            QString("the edit is stale: %1 changed %2 in revision %3, after revision %4")
                .arg(edit.value(1).toString(), table.describe(key), edit.value(0).toString(), QString::number(seen)));
    }
    const QSqlQuery reload = journal.database().execute(
        "SELECT revision FROM revisions WHERE revision > ? AND changes = 0 AND action = ? LIMIT 1",
        {seen, editedFilesAction});
    if (reload.isValid() && table.home != TableHome::Journal) {
        throw StaleEdit(QString("the edit is stale: the files were edited in revision %1, after revision %2")
                            .arg(reload.value(0).toLongLong())
                            .arg(seen));
    }
}

} // namespace slcr
