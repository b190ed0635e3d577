#pragma once

#include "common/schema/tables.h"
#include "engine/data/tables/shared_resources.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

/// Return false to stop.
using RecordVisitor = std::function<bool(const Record &)>;

/// The provisioned data, seen two ways that are always in step: as records of the declared tables, and as the
/// snapshot that routing reads. It is a value, cheap to copy, and a copy can be edited on another thread.
class Dataset
{
public:
    explicit Dataset(std::shared_ptr<SharedResources> resources = std::make_shared<SharedResources>());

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
    /// The carrier's id; the snapshot gains an undefined carrier if it has none of that name.
    CarrierId carrierId(std::string_view name);
    Carrier &editCarrier(std::string_view name);

    // These are shared with every other dataset of the engine.
    IdRegistry<CarrierId> &carrierIds() const { return m_resources->carrierIds; }
    IdRegistry<CustomerId> &customerIds() const { return m_resources->customerIds; }
    BulkFiles &bulkFiles() const { return m_resources->bulkFiles; }
    const std::shared_ptr<SharedScriptState> &scriptState() const { return m_resources->scriptState; }
    /// For making the dataset that is to follow this one.
    const std::shared_ptr<SharedResources> &resources() const { return m_resources; }

    /// Tells apart the datasets that one engine publishes.
    std::uint64_t generation() const { return m_generation; }
    void setGeneration(std::uint64_t generation) { m_generation = generation; }

private:
    friend class RecordRows;

    std::shared_ptr<SharedResources> m_resources;
    Snapshot m_snapshot;
    std::uint64_t m_generation = 0;
    std::map<const Table *, SharedMap<QString, Record>> m_records;
};

} // namespace slcr
