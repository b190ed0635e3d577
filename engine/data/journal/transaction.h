#pragma once

#include "common/schema/refusal.h"
#include "engine/data/journal/change.h"

namespace slcr {

/// Checked edits to a private copy of the data. An edit that is refused, by a Refusal, changes nothing.
class Transaction
{
public:
    static constexpr std::size_t maxChanges = 1'000'000;

    explicit Transaction(Dataset start) : m_data(std::move(start)) {}

    void add(const Table &table, const Record &record);
    /// Adds the record, or replaces it whole.
    void put(const Table &table, const Record &record);
    /// Sets the fields that `values` has, and unsets those in `unset`.
    void change(const Table &table, const Record &values, const QStringList &unset = {});
    /// With `cascade`, the records that belong to it go too.
    void remove(const Table &table, const Record &key, bool cascade = false);
    /// Reverts `changes`, as long as nothing has since changed the same fields.
    void undo(const std::vector<Change> &changes);
    /// Makes several edits one, which any exception takes back whole.
    void allOrNone(const std::function<void()> &edits);

    /// `live` with these changes. If it has moved on since the transaction began, they are checked again, and a
    /// StaleEdit is thrown unless their records are just as the transaction found them.
    Dataset appliedTo(const Dataset &live) const;

    const Dataset &data() const { return m_data; }
    const std::vector<Change> &changes() const { return m_changes; }

private:
    void applyEdit(const Change &edit);
    void apply(const Change &change);
    Record existing(const Table &table, const Record &key) const;
    void checkReferences(const Change &change) const;
    void checkUnused(const Change &change) const;

    Dataset m_data;
    std::vector<Change> m_changes;
};

/// For the field `key`, which names a record that `table` lacks. It offers the nearest id.
Refusal noSuchRecord(const Dataset &data, const Table &table, const QString &key, const QString &id);

/// An edit that was made without sight of someone else's.
class StaleEdit : public Refusal
{
public:
    using Refusal::Refusal;
};

} // namespace slcr
