#include "engine/data/tables/dataset.h"

#include "common/schema/dialling_tables.h"
#include "engine/data/tables/compile_dialling.h"
#include "engine/data/tables/ported_rows.h"
#include "engine/data/tables/rows.h"

namespace slcr {

namespace {

const Rows &rowsOf(const Table &table)
{
    if (&table == &tables::routeCode())
        return routeCodeRows();
    if (&table == &tables::quality())
        return qualityRows();
    if (&table == &tables::portedNumber())
        return portedRows();
    static const std::map<const Table *, RecordRows> everyOther = [] {
        const std::vector<CompiledTable> general{
            {tables::customer(), compileCustomer},
            {tables::trunkGroup(), compileTrunkGroup},
            {tables::carrier(), compileCarrier},
            {tables::tier(), compileTier},
            {tables::serviceKey(), compileServiceKey},
            {tables::deck(), compileDeck},
            {tables::exchangeRate(), compileExchangeRate},
            {tables::prefixList(), compilePrefixList},
            {tables::prefixEntry(), compilePrefixEntry},
            {tables::script(), compileScript},
            {tables::rule(), compileRule},
            {tables::portedFile(), compilePortedFile},
            {tables::user(), {}},
        };
        std::map<const Table *, RecordRows> rows;
        for (const auto &group : {general, dialPlanCompilers(), policyCompilers(), subscriberCompilers()}) {
            for (const CompiledTable &each : group)
                rows.try_emplace(&each.table, each.table, each.compile);
        }
        return rows;
    }();
    return everyOther.at(&table);
}

} // namespace

Dataset::Dataset(std::shared_ptr<SharedResources> resources) : m_resources(std::move(resources))
{
    detach(m_snapshot.carriers);
    for (const Table *table : tables::all())
        m_records[table];
}

std::optional<Record> Dataset::find(const Table &table, const Record &key) const
{
    return rowsOf(table).find(*this, key);
}

bool Dataset::contains(const Table &table, const QString &id) const
{
    bool isFound = false;
    scan(table, Record({{table.idField(), id}}), [&](const Record &) { return isFound = true, false; });
    return isFound;
}

void Dataset::put(const Table &table, const Record &record)
{
    rowsOf(table).put(*this, record);
}

void Dataset::erase(const Table &table, const Record &key)
{
    // That a ported number was deleted counts even where no file has it, since a later import may.
    if (&table == &tables::portedNumber() || find(table, key))
        rowsOf(table).erase(*this, key);
}

std::size_t Dataset::count(const Table &table, const Record &scope) const
{
    return rowsOf(table).count(*this, scope);
}

void Dataset::scan(const Table &table, const Record &scope, const RecordVisitor &visit, std::size_t skip) const
{
    rowsOf(table).scan(*this, scope, visit, skip);
}

QStringList Dataset::ids(const Table &table) const
{
    QStringList ids;
    m_records.at(&table).visit([&](const QString &key, const Record &) {
        if (const QString id = key.section(' ', 0, 0); ids.isEmpty() || ids.last() != id)
            ids << id;
        return true;
    });
    return ids;
}

CarrierId Dataset::carrierId(std::string_view name)
{
    const CarrierId id = m_resources->carrierIds.intern(name);
    if (indexOf(id) >= m_snapshot.carriers->size() || !(*m_snapshot.carriers)[indexOf(id)]) {
        auto &carriers = detach(m_snapshot.carriers);
        carriers.resize(std::max(carriers.size(), indexOf(id) + 1));
        Carrier &carrier = detach(carriers[indexOf(id)]);
        carrier.id = id;
        carrier.name = name;
    }
    return id;
}

Carrier &Dataset::editCarrier(std::string_view name)
{
    const CarrierId id = carrierId(name);
    return detach(detach(m_snapshot.carriers)[indexOf(id)]);
}

} // namespace slcr
