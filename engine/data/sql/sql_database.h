#pragma once

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QVariant>

#include <chrono>
#include <exception>
#include <functional>

namespace slcr {

/// A connection to an SQLite file, or to a server that keeps the same tables. It belongs to one thread.
class SqlDatabase
{
public:
    /// Gives what to throw for a failure, so that each owner reports in its own words.
    using ErrorMaker = std::function<std::exception_ptr(const QSqlError &)>;

    struct File {
        QString path;
        bool isReadOnly = false;
        /// How long a statement waits for another connection's lock.
        std::chrono::milliseconds lockTimeout{5000};
    };
    /// What a committed transaction outlasts.
    enum class Durability { Crash, PowerCut };

    /// Creates the file if need be, but writes nothing to it, so that one of a later format can be left as it is.
    SqlDatabase(const File &file, ErrorMaker errorFor);
    /// On a server, through one of Qt's drivers.
    SqlDatabase(const char *driver, const std::function<void(QSqlDatabase &)> &configure, ErrorMaker errorFor);
    ~SqlDatabase() = default;
    Q_DISABLE_COPY_MOVE(SqlDatabase)

    bool isOnServer() const { return m_isOnServer; }
    const QSqlDriver &driver() const { return *m_database.driver(); }

    /// For a file: whether it has no tables yet.
    bool isEmpty() const;
    /// For a file, before the first write.
    void useWriteAheadLog(Durability durability) const;

    /// All that `writes` does is committed when this returns, or none of it is.
    void atomically(const std::function<void()> &writes);
    /// Runs a statement, with a value for each `?`. The result stands on its first row, and is invalid if it has none.
    QSqlQuery execute(const QString &sql, const QVariantList &values = {}) const;
    void forEachRow(const QString &sql, const QVariantList &values,
                    const std::function<void(const QSqlQuery &row)> &visit) const;
    /// A statement to run() many times. It must not outlive the database.
    QSqlQuery prepared(const QString &sql) const;
    void run(QSqlQuery &statement, const QVariantList &values) const;

    /// Makes the table of facts, which are small named values of this SQL type.
    void createFacts(const char *type) const;
    /// Invalid if it was never set.
    QVariant fact(const QString &name) const;
    void setFact(const QString &name, const QVariant &value) const;

private:
    /// Qt keeps connections in a registry, which one must leave even if the constructor throws.
    struct Registration {
        QString name;
        ~Registration() { QSqlDatabase::removeDatabase(name); }
    };

    void advance(QSqlQuery &rows) const;
    [[noreturn]] void fail(const QSqlError &error) const;

    ErrorMaker m_errorFor;
    Registration m_registration;
    QSqlDatabase m_database;
    bool m_isOnServer;
};

} // namespace slcr
