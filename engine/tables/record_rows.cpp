#include "engine/tables/rows.h"

namespace slcr {

std::size_t Rows::count(const Dataset &data, const Record &scope) const
{
    std::size_t count = 0;
    scan(data, scope, [&](const Record &) { return ++count > 0; }, 0);
    return count;
}

std::optional<Record> RecordRows::find(const Dataset &data, const Record &key) const
{
    const Record *found = data.m_records.at(&m_table).find(key.text("id"));
    return found ? std::optional(*found) : std::nullopt;
}

void RecordRows::put(Dataset &data, const Record &record) const
{
    m_compile(data, record.bytes("id"), &record);
    data.m_records.at(&m_table).edit(record.text("id")) = record;
}

void RecordRows::erase(Dataset &data, const Record &key) const
{
    m_compile(data, key.bytes("id"), nullptr);
    data.m_records.at(&m_table).erase(key.text("id"));
}

std::size_t RecordRows::count(const Dataset &data, const Record &scope) const
{
    return scope.isEmpty() ? data.m_records.at(&m_table).size() : Rows::count(data, scope);
}

void RecordRows::scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const
{
    if (!scope.isEmpty()) {
        if (const auto only = find(data, scope); only && skip == 0)
            visit(*only);
        return;
    }
    std::size_t position = 0;
    data.m_records.at(&m_table).visit(
        [&](const QString &, const Record &record) { return position++ < skip || visit(record); });
}

} // namespace slcr
