#pragma once

#include "common/schema/refusal.h"
#include "engine/calls/quality/imported_calls.h"
#include "engine/data/sql/sql_database.h"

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
    void atomically(const std::function<void()> &writes) { m_database.atomically(writes); }
    void replaceAll(const QualityWindow &window, const ImportedCalls &imported);
    void put(const BucketKey &key, const Tally &tally);
    void add(const ImportedCalls::Batches &batches);
    void dropBefore(BucketStart oldest);
    void clear(const std::optional<std::string> &carrier);

private:
    void create();

    QString m_path;
    SqlDatabase m_database;
    QSqlQuery m_putBucket;
};

} // namespace slcr
