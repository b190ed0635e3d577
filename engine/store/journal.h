#pragma once

#include "common/schema/refusal.h"
#include "engine/store/change.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace slcr {

class JournalError : public Refusal
{
public:
    using Refusal::Refusal;
};

struct JournalEntry {
    Revision revision = 0;
    qint64 position = 0;
    Change change;
};

/// The durable record of every change, in SQL: the audit trail, the undo history, and what a start applies on top of
/// the files. It belongs to one thread. Failures are thrown as JournalErrors. docs/storage.md has the tables.
class Journal
{
public:
    static constexpr int formatVersion = 1;
    enum class Access { ReadWrite, ReadOnly };

    explicit Journal(const QString &path, Access access = Access::ReadWrite);
    ~Journal();
    Q_DISABLE_COPY_MOVE(Journal)

    /// All that `writes` does is on disk when this returns, or none of it is.
    void durably(const std::function<void()> &writes);

    Revision lastRevision() const;
    /// With no changes, the revision marks an edit of the files.
    void append(Revision revision, const QString &user, const QString &action, const std::vector<Change> &changes);
    /// The changes that the files do not include, oldest first. There may be too many to hold at once.
    void visitPending(const std::function<void(const JournalEntry &)> &visit) const;
    void settle(const std::vector<JournalEntry> &entries);
    std::vector<Change> changesOf(Revision revision) const;

    /// Small named values, such as the revision that the files include. Empty if never set.
    QString fact(const QString &name) const;
    void setFact(const QString &name, const QString &value);

    /// Runs a statement. The result stands on its first row, and is invalid past its last.
    QSqlQuery select(const QString &sql, const QVariantList &values = {}) const;
    void next(QSqlQuery &rows) const;
    /// Reads table_name, before and after from three columns in a row.
    static Change changeAt(const QSqlQuery &row, int firstColumn);

private:
    void create();
    void checkVersion() const;
    void run(QSqlQuery &query, const QVariantList &values) const;
    QSqlQuery prepared(const QString &sql) const;
    [[noreturn]] void fail(const QSqlError &error) const;

    /// Qt keeps connections in a registry, which one must leave even if the journal's constructor throws.
    struct Connection {
        QString name;
        ~Connection() { QSqlDatabase::removeDatabase(name); }
    };

    QString m_path;
    Connection m_connection;
    QSqlDatabase m_database;
};

} // namespace slcr
