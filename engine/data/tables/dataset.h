#pragma once

#include "common/schema/tables.h"
#include "engine/data/tables/id_registry.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

/// Return false to stop.
using RecordVisitor = std::function<bool(const Record &)>;

/// The provisioned data, seen two ways that are always in step: as records of the declared tables, and as the
/// snapshot that routing reads. It is a value, cheap to copy, and a copy can be edited on another thread.
class Dataset
{
public:
    explicit Dataset(std::shared_ptr<Names> names = std::make_shared<Names>());

    std::optional<Record> find(const Table &table, const Record &key) const;
    /// Whether any record has that id.
    bool contains(const Table &table, const QString &id) const;
    /// Adds or replaces. Values must have come through Field::parse; references are not checked.
    void put(const Table &table, const Record &record);
    void erase(const Table &table, const Record &key);

    /// How many records have the values of `scope`, which may hold only identifying fields.
    std::size_t count(const Table &table, const Record &scope = {}) const;
    /// Visits those records in order, less the first `skip`.
    void scan(const Table &table, const Record &scope, const RecordVisitor &visit, std::size_t skip = 0) const;
    /// Each once. There are none for a table that keeps no records as such.
    QStringList ids(const Table &table) const;

    const Snapshot &snapshot() const { return m_snapshot; }
    /// For what no table holds, and for loading codes in bulk.
    Snapshot &snapshot() { return m_snapshot; }
    const std::shared_ptr<Names> &names() const { return m_names; }
    /// The carrier's id; the snapshot gains an undefined carrier if it has none of that name.
    CarrierId carrierId(std::string_view name);
    Carrier &editCarrier(std::string_view name);

    /// Tells apart the datasets that one engine publishes.
    std::uint64_t generation() const { return m_generation; }
    void setGeneration(std::uint64_t generation) { m_generation = generation; }

private:
    friend class RecordRows;

    std::shared_ptr<Names> m_names;
    Snapshot m_snapshot;
    std::uint64_t m_generation = 0;
    std::map<const Table *, SharedMap<QString, Record>> m_records;
};

} // namespace slcr
