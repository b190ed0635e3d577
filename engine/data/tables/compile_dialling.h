#pragma once

#include "common/schema/dialling_tables.h"
#include "engine/data/tables/compile.h"
#include "engine/routing/model/dialling_tables.h"

// As compile.h, for the tables of dial plans. `id` is the record's key, with spaces between its parts.
namespace slcr {

struct CompiledTable {
    const Table &table;
    std::function<void(Dataset &data, const std::string &id, const Record *record)> compile;
};

std::vector<CompiledTable> dialPlanCompilers();
std::vector<CompiledTable> policyCompilers();
std::vector<CompiledTable> subscriberCompilers();

/// Null if the record says nothing that is not about least-cost routing.
std::shared_ptr<const TrunkDialling> trunkDiallingOf(Dataset &data, const Record &trunkGroup);
void compileSelectableCarrier(Dataset &data, const std::string &id, const Record *record);

DiallingTables &editDialling(Dataset &data);
/// The parts of a key.
std::vector<std::string> keyParts(const std::string &id);
DigitPattern patternOf(const std::string &text);
/// Null for no name.
std::shared_ptr<const TimeZone> timeZoneNamed(const QString &name);
/// A number of the home country, less any +, country code or trunk prefix.
std::string nationalNumberOf(const Snapshot &data, const std::string &number);

/// For a table that is keyed by one name, and whose records `make` turns into values.
template <typename Value, typename Make>
auto compileInto(DiallingTables::ByName<Value> DiallingTables::*table, Make make)
{
    return [table, make](Dataset &data, const std::string &id, const Record *record) {
        if (!record) {
            (editDialling(data).*table).erase(id);
            return;
        }
        Value value = make(data, *record);
        (editDialling(data).*table).edit(id) = std::move(value);
    };
}

/// The same, for one that is keyed by a name and a digit pattern.
template <typename Value, typename Make>
auto compileInto(DiallingTables::ByName<PatternMap<Value>> DiallingTables::*table, Make make)
{
    return [table, make](Dataset &data, const std::string &id, const Record *record) {
        const std::vector<std::string> parts = keyParts(id);
        const auto value = record ? std::make_shared<const Value>(make(parts[1], *record)) : nullptr;
        auto &patterns = (editDialling(data).*table).edit(parts[0]);
        patterns.put(id, patternOf(parts[1]), value);
        if (patterns.empty())
            (editDialling(data).*table).erase(parts[0]);
    };
}

} // namespace slcr
