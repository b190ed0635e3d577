#pragma once

#include "common/schema/refusal.h"
#include "engine/calls/quality/imported_calls.h"

#include <QSqlDatabase>
#include <QSqlQuery>

#include <functional>

namespace slcr {

/// The file is no database of ours, so trying again will not help.
class DamagedQualityFile : public Refusal
{
public:
    using Refusal::Refusal;
};

/// The SQLite file of the window. Everything here throws a Refusal that names the file, if it fails.
class QualityFile
{
public:
    static constexpr int formatVersion = 1;

    /// Creates it if need be. One of a later version is refused and left as it is.
    explicit QualityFile(const QString &path);

    /// Regroups what was stored in another shape, as far as that can be done. Returns whether the shape is the same.
    bool load(QualityWindow &window, ImportedCalls &imported);

    /// The writes below go inside this. Once it returns, they outlast the process, if not a power cut.
    void atomically(const std::function<void()> &writes);
    void replaceAll(const QualityWindow &window, const ImportedCalls &imported);
    void put(const BucketKey &key, const Tally &tally);
    void add(const ImportedCalls::Batches &batches);
    void dropBefore(BucketStart oldest);
    void clear(const std::optional<std::string> &carrier);

private:
    struct Connection {
        QString name;
        ~Connection() { QSqlDatabase::removeDatabase(name); }
    };

    void create();
    QSqlQuery prepared(const QString &sql);
    void run(QSqlQuery &query, const QVariantList &values);
    QSqlQuery execute(const QString &sql, const QVariantList &values = {});
    void forEachRow(const QString &sql, const std::function<void(const QSqlQuery &)> &visit);
    qint64 fact(const QString &name);
    void setFact(const QString &name, qint64 value);
    [[noreturn]] void fail(const QSqlError &error) const;
    [[noreturn]] void failAsDamaged(const QString &why) const;

    QString m_path;
    Connection m_connection; ///< Before what uses it, so that it is removed last.
    QSqlDatabase m_database;
    QSqlQuery m_putBucket;
};

} // namespace slcr
