#include "engine/data/journal/transaction.h"

#include "common/schema/nearest_name.h"
#include "engine/data/journal/implied_changes.h"
#include "engine/data/journal/ported_changes.h"
#include "engine/data/tables/uses.h"

namespace slcr {

void Transaction::add(const Table &table, const Record &record)
{
    if (m_data.find(table, record))
        throw Refusal(table.describe(record) + " exists already; use change", table.fields.front().key);
    applyEdit({&table, std::nullopt, record});
}

void Transaction::put(const Table &table, const Record &record)
{
    apply({&table, m_data.find(table, record), record});
}

void Transaction::change(const Table &table, const Record &values, const QStringList &unset)
{
    const Record before = existing(table, values);
    Record after = before;
    for (const Field &field : table.fields) {
        if (field.isRequired && unset.contains(field.key))
            throw Refusal(QString("%1 cannot be unset; expected %2").arg(field.key, field.expectation()), field.key);
        // Giving a field the default that it has already is no change.
        const bool isAsItWas = !before.has(field) && values.value(field) == field.defaultValue();
        if ((values.has(field) || unset.contains(field.key)) && !isAsItWas)
            after.set(field, values.value(field));
    }
    applyEdit({&table, before, after});
}

void Transaction::remove(const Table &table, const Record &key, bool cascade)
{
    const Record record = existing(table, key);
    allOrNone([&] {
        const Dataset start = m_data;
        for (const Table *owned : tables::all()) {
            const auto owner = std::ranges::find_if(owned->fields, &Field::namesOwner);
            if (!cascade || owner == owned->fields.end() || owner->references != table.noun)
                continue;
            const QJsonValue id = record.value(table.idField());
            start.scan(*owned, owner->isKey ? Record({{*owner, id}}) : Record(), [&](const Record &row) {
                if (row.value(*owner) == id)
                    apply({owned, row, std::nullopt});
                return true;
            });
        }
        applyEdit({&table, record, std::nullopt});
    });
}

void Transaction::undo(const std::vector<Change> &changes)
{
    allOrNone([&] {
        for (std::size_t i = changes.size(); i-- > 0;) {
            const Change inverse = changes[i].inverse().fittedTo(m_data);
            const std::vector<Change> following = portedChangesFollowing(m_data, inverse);
            apply(inverse);
            for (const Change &change : following)
                apply(change);
        }
    });
}

// A reload can swap the data without a new revision, so the generation is compared and not the revision.
Dataset Transaction::appliedTo(const Dataset &live) const
{
    if (m_data.generation() == live.generation())
        return m_data;
    Transaction again(live);
    for (const Change &change : m_changes) {
        if (again.m_data.find(*change.table, change.key()) != change.before)
            throw StaleEdit("the transaction is stale: someone else has changed " + change.describe() +
                            " since it began");
        again.apply(change);
    }
    return again.m_data;
}

void Transaction::applyEdit(const Change &edit)
{
    const std::vector<Change> changes = withImpliedChanges(m_data, edit);
    if (changes.size() == 1) {
        apply(changes.front());
        return;
    }
    allOrNone([&] {
        for (const Change &change : changes)
            apply(change);
    });
}

void Transaction::apply(const Change &change)
{
    if (change.before == change.after)
        return;
    if (m_changes.size() == maxChanges)
        throw Refusal(QString("a transaction may have at most %1 changes").arg(maxChanges));
    if (change.after)
        checkReferences(change);
    else
        checkUnused(change);
    change.applyTo(m_data);
    m_changes.push_back(change);
}

Record Transaction::existing(const Table &table, const Record &key) const
{
    if (const auto record = m_data.find(table, key))
        return *record;
    checkReferences({&table, std::nullopt, table.keyOf(key)});
    throw Refusal(QString("there is no %1%2")
                      .arg(table.describe(key), table.keyFields().size() > 1
                                                    ? QString()
                                                    : nearestHint(table.keyText(key), m_data.ids(table))),
                  table.fields.front().key);
}

// A reference that dangled in the files must not stop the record's other fields from being changed.
void Transaction::checkReferences(const Change &change) const
{
    const Record before = change.before.value_or(Record());
    const Record after = change.after.value_or(Record());
    for (const Field &field : change.table->fields) {
        for (const QString &id : referencedIds(field, after)) {
            const Table &target = *referencedTable(field, after);
            const bool isAsBefore =
                referencedTable(field, before) == &target && referencedIds(field, before).contains(id);
            if (!m_data.contains(target, id) && !isAsBefore)
                throw noSuchRecord(m_data, target, field.key, id);
        }
    }
}

void Transaction::checkUnused(const Change &change) const
{
    constexpr std::size_t mostNamed = 20;
    const Field &idField = change.table->idField();
    if (idField.namesOwner)
        return;
    // What refers to a policy needs only one of its branches to stay.
    const QString id = change.key().text(idField);
    bool hasOthers = false;
    if (change.table->keyFields().size() > 1)
        m_data.scan(*change.table, Record({{idField, id}}), [&](const Record &) { return hasOthers = true, false; }, 1);
    const Uses uses = hasOthers ? Uses() : usesOf(m_data, *change.table, id, 0, mostNamed);
    if (uses.total == 0)
        return;
    QStringList users;
    for (const Use &use : uses.listed)
        users << use.describe();
    if (uses.total > mostNamed)
        users << QString("and %1 more (see show uses)").arg(uses.total - mostNamed);
    throw Refusal(QString("%1 is in use by %2").arg(change.describe(), users.join(", ")), idField.key);
}

void Transaction::allOrNone(const std::function<void()> &edits)
{
    Dataset start = m_data;
    const std::size_t count = m_changes.size();
    try {
        edits();
    } catch (...) {
        m_data = std::move(start);
        m_changes.resize(count);
        throw;
    }
}

Refusal noSuchRecord(const Dataset &data, const Table &table, const QString &key, const QString &id)
{
    return Refusal(QString("%1: there is no %2 %3%4").arg(key, table.noun, id, nearestHint(id, data.ids(table))), key);
}

} // namespace slcr
