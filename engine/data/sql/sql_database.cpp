#include "engine/data/sql/sql_database.h"

#include <QSqlDriver>
#include <QSqlField>
#include <QStringList>
#include <QUuid>

namespace slcr {

namespace {

void configureFile(const SqlDatabase::File &file, QSqlDatabase &database)
{
    database.setDatabaseName(file.path);
    database.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(file.lockTimeout.count()) +
                               (file.isReadOnly ? ";QSQLITE_OPEN_READONLY" : ""));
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

SqlDatabase::SqlDatabase(const File &file, ErrorMaker errorFor)
    : SqlDatabase("QSQLITE", std::bind_front(configureFile, file), std::move(errorFor))
{}

SqlDatabase::SqlDatabase(const char *driver, const std::function<void(QSqlDatabase &)> &configure, ErrorMaker errorFor)
    : m_errorFor(std::move(errorFor)),
      m_registration{QUuid::createUuid().toString()},
      m_database(QSqlDatabase::addDatabase(driver, m_registration.name)),
      m_isOnServer(m_database.driverName() != u"QSQLITE")
{
    configure(m_database);
    if (!m_database.open())
        fail(m_database.lastError());
}

bool SqlDatabase::isEmpty() const
{
    return execute("SELECT COUNT(*) FROM sqlite_master").value(0).toInt() == 0;
}

void SqlDatabase::useWriteAheadLog(Durability durability) const
{
    execute("PRAGMA journal_mode = WAL");
    execute(durability == Durability::PowerCut ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL");
}

// Qt's own calls drop SQLite's error code, which tells a damaged file. But only they notice that PostgreSQL has
// answered a COMMIT by rolling back.
void SqlDatabase::atomically(const std::function<void()> &writes)
{
    if (!m_isOnServer)
        execute("BEGIN");
    else if (!m_database.transaction())
        fail(m_database.lastError());
    try {
        writes();
        if (!m_isOnServer)
            execute("COMMIT");
        else if (!m_database.commit())
            fail(m_database.lastError());
    } catch (...) {
        m_database.rollback();
        throw;
    }
}

QSqlQuery SqlDatabase::execute(const QString &sql, const QVariantList &values) const
{
    QSqlQuery query = m_isOnServer ? QSqlQuery(m_database) : prepared(sql);
    if (!m_isOnServer)
        run(query, values);
    else if (!query.exec(withValues(sql, values, driver())))
        fail(query.lastError());
    if (query.isSelect())
        advance(query);
    return query;
}

void SqlDatabase::forEachRow(const QString &sql, const QVariantList &values,
                             const std::function<void(const QSqlQuery &)> &visit) const
{
    for (QSqlQuery row = execute(sql, values); row.isValid(); advance(row))
        visit(row);
}

QSqlQuery SqlDatabase::prepared(const QString &sql) const
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        fail(query.lastError());
    return query;
}

void SqlDatabase::run(QSqlQuery &statement, const QVariantList &values) const
{
    for (int position = 0; const QVariant &value : values)
        statement.bindValue(position++, value);
    if (!statement.exec())
        fail(statement.lastError());
}

void SqlDatabase::createFacts(const char *type) const
{
    execute(QString("CREATE TABLE facts (name TEXT PRIMARY KEY, value %1 NOT NULL)").arg(type));
}

QVariant SqlDatabase::fact(const QString &name) const
{
    const QSqlQuery row = execute("SELECT value FROM facts WHERE name = ?", {name});
    return row.isValid() ? row.value(0) : QVariant();
}

void SqlDatabase::setFact(const QString &name, const QVariant &value) const
{
    execute("INSERT INTO facts VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value", {name, value});
}

void SqlDatabase::advance(QSqlQuery &rows) const
{
    if (!rows.next() && rows.lastError().isValid())
        fail(rows.lastError());
}

void SqlDatabase::fail(const QSqlError &error) const
{
    std::rethrow_exception(m_errorFor(error));
}

} // namespace slcr
