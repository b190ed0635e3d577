#include "engine/data/tables/rows.h"

namespace slcr {

std::size_t Rows::count(const Dataset &data, const Record &scope) const
{
    std::size_t count = 0;
    scan(data, scope, [&](const Record &) { return ++count > 0; }, 0);
    return count;
}

std::optional<Record> RecordRows::find(const Dataset &data, const Record &key) const
{
    const Record *found = data.m_records.at(&m_table).find(m_table.keyText(key));
    return found ? std::optional(*found) : std::nullopt;
}

void RecordRows::put(Dataset &data, const Record &record) const
{
    const QString key = m_table.keyText(record);
    if (m_compile)
        m_compile(data, key.toStdString(), &record);
    data.m_records.at(&m_table).edit(key) = record;
}

void RecordRows::erase(Dataset &data, const Record &key) const
{
    const QString keyText = m_table.keyText(key);
    if (m_compile)
        m_compile(data, keyText.toStdString(), nullptr);
    data.m_records.at(&m_table).erase(keyText);
}

std::size_t RecordRows::count(const Dataset &data, const Record &scope) const
{
    return scope.isEmpty() ? data.m_records.at(&m_table).size() : Rows::count(data, scope);
}

// The records of one id lie together, since a space sorts before any character of a key.
void RecordRows::scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const
{
    const FieldKey idKey = m_table.idField();
    const QString id = scope.text(idKey);
    const QStringList scopeKeys = scope.json().keys();
    std::size_t position = 0;
    data.m_records.at(&m_table).visitFrom(id, [&](const QString &, const Record &record) {
        if (!id.isEmpty() && record.text(idKey) != id)
            return false;
        const auto isAsScoped = [&](const QString &key) { return record.json().value(key) == scope.json().value(key); };
        return !std::ranges::all_of(scopeKeys, isAsScoped) || position++ < skip || visit(record);
    });
}

} // namespace slcr
