#include "common/schema/table.h"

#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/schema/refusal.h"
#include "common/schema/rule_parameters.h"
#include "common/schema/tables.h"
#include "common/values/route_list.h"

#include <stdexcept>

namespace slcr {

QString nameOf(Role role)
{
    return spellingOf(role);
}

Role roleNamed(const QString &name)
{
    return findChoice<Role>(name).value_or(Role::Anyone);
}

const Field *Table::findField(QStringView key) const
{
    const auto found = std::ranges::find_if(fields, [&](const Field &field) { return field.key == key; });
    return found == fields.end() ? nullptr : &*found;
}

bool Table::has(FieldKey key) const
{
    return std::ranges::any_of(fields, [&](const Field &field) { return field.is(key); });
}

const Field &Table::field(FieldKey key) const
{
    const auto found = std::ranges::find_if(fields, [&](const Field &field) { return field.is(key); });
    if (found == fields.end())
        throw std::logic_error("undeclared field " + key.toString().toStdString());
    return *found;
}

QStringList Table::xmlFieldNames() const
{
    QStringList names;
    for (const Field &field : fields) {
        if (!field.isKey)
            names << field.xmlName;
    }
    return names;
}

const Field *Table::bulkField() const
{
    const auto found = std::ranges::find(fields, FieldType::BulkFile, &Field::type);
    return found == fields.end() ? nullptr : &*found;
}

Record Table::keyOf(const Record &record) const
{
    Record key;
    for (const Field &field : fields) {
        if (field.isKey)
            key.set(field, record.value(field));
    }
    return key;
}

QString Table::keyText(const Record &record) const
{
    QStringList parts;
    for (const Field &field : fields) {
        if (field.isKey)
            parts << record.text(field);
    }
    return parts.join(' ');
}

std::vector<const Field *> Table::keyFields() const
{
    std::vector<const Field *> keys;
    for (const Field &field : fields) {
        if (field.isKey)
            keys.push_back(&field);
    }
    return keys;
}

Record Table::keyFrom(const QString &text) const
{
    const std::vector<const Field *> keys = keyFields();
    QStringList words = keys.size() == 1 ? QStringList{text} : text.simplified().split(' ');
    Record key;
    for (const Field *field : keys) {
        const QString word = words.isEmpty() ? QString() : words.takeFirst().trimmed();
        key.set(*field, field->parse(word.isEmpty() ? field->defaultText : word));
        if (!key.has(*field))
            throw Refusal(QString("its %1 is missing; expected %2").arg(field->xmlName, field->expectation()));
    }
    if (!words.isEmpty())
        throw Refusal(QString("it has more than %1 words").arg(keys.size()));
    return key;
}

const Table *referencedTable(const Field &field, const Record &record)
{
    if (!field.typeKey)
        return tables::find(field.references);
    const std::optional<PolicyType> type = findChoice<PolicyType>(record.text(*field.typeKey));
    return type ? &tables::ofPolicyType(*type) : nullptr;
}

QStringList referencedIds(const Field &field, const Record &record)
{
    if (field.references.isEmpty() && !(field.typeKey && record.has(*field.typeKey)))
        return {};
    if (field.type == FieldType::Text) // The only free text that names records is a rule's parameters.
        return carriersInRule(record);
    QStringList ids = record.list(field);
    if (field.type == FieldType::RouteList)
        ids.removeIf([](const QString &word) { return !isCarrierName(word.toStdString()); });
    return ids;
}

} // namespace slcr
