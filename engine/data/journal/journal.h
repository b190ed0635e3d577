#pragma once

#include "common/schema/refusal.h"
#include "engine/data/journal/revision_entry.h"
#include "engine/data/sql/sql_database.h"

namespace slcr {

class JournalError : public Refusal
{
public:
    using Refusal::Refusal;
};

/// The durable record of every change, in SQL: the audit trail, the undo history, and what a start applies on top of
/// the files. An engine's own is in SQLite, and a fleet's in PostgreSQL.
/// It belongs to one thread. Failures are thrown as JournalErrors. docs/storage.md has the tables.
class Journal
{
public:
    static constexpr int formatVersion = 1;
    enum class Access { ReadWrite, ReadOnly };

    explicit Journal(const QString &path, Access access = Access::ReadWrite);
    /// On a server, where it may have no tables yet.
    Journal(const char *driver, const std::function<void(QSqlDatabase &)> &configure);

    /// All that `writes` does is on disk when this returns, or none of it is.
    void durably(const std::function<void()> &writes) { m_database.atomically(writes); }

    Revision lastRevision() const;
    /// Tells a revision from that of the same number in another journal. Empty if there is none.
    QString stampOf(Revision revision) const;
    std::vector<RevisionEntry> revisionsIn(Revision first, Revision last) const;
    QJsonObject eventOf(Revision revision) const;
    /// The latest revision to publish a fleet's files; 0 if the journal is no fleet's.
    Revision filesRevision() const { return fact("files-revision").toLongLong(); }

    /// With no changes, a revision marks an edit of the files, or an event.
    void append(const std::vector<RevisionEntry> &entries);
    /// The same, and settles what their events do. A fleet's own journal settles nothing, so that an engine that has
    /// followed it only part of the way has all that it needs.
    void mirror(const std::vector<RevisionEntry> &entries);
    /// The changes that the files do not include, oldest first. There may be too many to hold at once.
    /// Those for which `passesOver` is true are not even read.
    void visitPending(const std::function<void(const JournalEntry &)> &visit,
                      const std::function<bool(Revision, const Table &)> &passesOver = {}) const;
    void settle(const std::vector<JournalEntry> &entries);
    std::vector<Change> changesOf(Revision revision) const;

    /// Small named values, such as the revision that the files include. Empty if never set.
    QString fact(const QString &name) const { return m_database.fact(name).toString(); }
    void setFact(const QString &name, const QString &value) { m_database.setFact(name, value); }

    const SqlDatabase &database() const { return m_database; }
    /// Reads table_name, before and after from three columns in a row.
    static Change changeAt(const QSqlQuery &row, int firstColumn);

    /// Inside durably().
    void createTables();

private:
    void insert(const char *table, qsizetype columns, const QVariantList &values);
    void checkVersion(const QString &path) const;

    SqlDatabase m_database;
};

} // namespace slcr
