#include "engine/data/journal/change.h"

#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"

#include <QHash>

namespace slcr {

namespace {

QJsonValue withSecretsHidden(const Table &table, std::optional<Record> record, const std::optional<Record> &earlier)
{
    if (!record)
        return QJsonValue::Null;
    for (const Field &field : table.fields) {
        const bool isNew = earlier && earlier->value(field) != record->value(field);
        if (field.type == FieldType::Secret && record->has(field))
            record->set(field, isNew ? "*** (new)" : "***");
    }
    return record->json();
}

QString fieldState(const Field &field, const Record &record)
{
    if (field.type == FieldType::Secret)
        return "another";
    return record.has(field) ? inQuotes(record.text(field)) : "not set";
}

} // namespace

QJsonObject Change::toJson() const
{
    return {{"table", table->noun},
            {"key", table->keyText(key())},
            {"before", withSecretsHidden(*table, before, std::nullopt)},
            {"after", withSecretsHidden(*table, after, before)}};
}

Change Change::fittedTo(const Dataset &data) const
{
    const std::optional<Record> current = data.find(*table, key());
    if (current == before || current == after)
        return {table, current, after};
    if (!current)
        throw Refusal(describe() + " no longer exists");
    if (!before || !after)
        throw Refusal(describe() + (before ? " has other values now" : " exists already, with other values"));

    Record merged = *current;
    for (const Field &field : table->fields) {
        const QJsonValue from = before->value(field);
        const QJsonValue to = after->value(field);
        if (from == to)
            continue;
        if (current->value(field) != from && current->value(field) != to)
            throw Refusal(QString("%1 of %2 is %3 now").arg(field.key, describe(), fieldState(field, *current)),
                          field.key);
        merged.set(field, to);
    }
    return {table, current, merged};
}

void Change::applyTo(Dataset &data) const
{
    if (after)
        data.put(*table, *after);
    else
        data.erase(*table, key());
}

std::vector<Change> netChanges(const std::vector<Change> &changes)
{
    std::vector<Change> net;
    QHash<QString, std::size_t> positions;
    for (const Change &change : changes) {
        const QString record = change.describe();
        if (const auto known = positions.constFind(record); known != positions.constEnd()) {
            net[*known].after = change.after;
        } else {
            positions.insert(record, net.size());
            net.push_back(change);
        }
    }
    std::erase_if(net, [](const Change &change) { return change.before == change.after; });
    return net;
}

} // namespace slcr
