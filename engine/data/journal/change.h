#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

using Revision = qint64;

/// One record added, changed or deleted.
struct Change {
    const Table *table = nullptr;
    std::optional<Record> before;
    std::optional<Record> after;

    Record key() const { return table->keyOf(after.value_or(before.value_or(Record()))); }
    QString describe() const { return table->describe(key()); }
    bool belongsInFiles() const { return table->home != TableHome::Journal; }
    bool isBulk() const { return table->bulkField() != nullptr; }
    Change inverse() const { return {table, after, before}; }
    /// The table, the key, and the record before and after, with secrets hidden.
    QJsonObject toJson() const;

    /// The same change made to `data`, which may have moved on in other fields or have the result already.
    /// Throws a Refusal, saying why, if it would overwrite something else.
    Change fittedTo(const Dataset &data) const;
    void applyTo(Dataset &data) const;
};

/// One change for each record, from its first state to its last, less those that end as they began.
std::vector<Change> netChanges(const std::vector<Change> &changes);

/// The same for the records that name bulk files. Only the last of a record's files is needed, and the others may be
/// gone.
template <typename Changes>
std::vector<Change> netBulkChanges(const Changes &changes)
{
    std::vector<Change> bulk;
    std::ranges::copy_if(changes, std::back_inserter(bulk), &Change::isBulk);
    return netChanges(bulk);
}

} // namespace slcr
