#include "engine/data/tables/route_code_rows.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/values/route_list.h"
#include "engine/data/tables/rows.h"

#include <QJsonArray>

namespace slcr {

namespace {

class RouteCodeRows : public Rows
{
public:
    std::optional<Record> find(const Dataset &data, const Record &key) const override
    {
        std::optional<Record> found;
        scan(data, tables::routeCode().keyOf(key), [&](const Record &record) { return found = record, false; }, 0);
        return found;
    }

    void put(Dataset &data, const Record &record) const override
    {
        if (!data.snapshot().tiers.find(record.bytes("tier")))
            throw Refusal(QString("there is no tier %1").arg(record.text("tier")), "tier");
        const std::string text = record.bytes("list");
        RouteList list;
        if (!list.parse(text))
            throw Refusal(toQString(list.error), "list");
        std::vector<CarrierId> carriers;
        std::vector<Money> costs;
        for (const RouteList::Entry &entry : list.entries) {
            carriers.push_back(data.carrierId(entry.carrier));
            costs.push_back(entry.cost.value_or(noCost));
        }
        const bool hasCosts = std::ranges::any_of(costs, [](Money cost) { return cost != noCost; });
        countriesOf(data, record)
            .edit(prefixIn(record, "country"))
            .put({prefixIn(record, "code"), {carriers, hasCosts ? costs.data() : nullptr}});
    }

    // A country goes with its last code, so that its numbers fall to the default country again.
    void erase(Dataset &data, const Record &key) const override
    {
        auto &countries = countriesOf(data, key);
        CodeTable &codes = countries.edit(prefixIn(key, "country"));
        codes.erase(prefixIn(key, "code"));
        if (codes.size() == 0)
            countries.erase(prefixIn(key, "country"));
    }

    std::size_t count(const Dataset &data, const Record &scope) const override
    {
        if (scope.has("code"))
            return Rows::count(data, scope);
        std::size_t count = 0;
        visitCountries(data.snapshot(), scope, [&](const std::string &, Prefix, const CodeTable &codes) {
            count += codes.size();
            return true;
        });
        return count;
    }

    void scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const override
    {
        visitCountries(data.snapshot(), scope, [&](const std::string &tier, Prefix country, const CodeTable &codes) {
            const auto visitCode = [&](const Code &code) {
                return visit(routeCodeRecord(data.snapshot(), tier, country, code));
            };
            if (!scope.has("code")) {
                const std::size_t skipHere = std::min(skip, codes.size());
                skip -= skipHere;
                return skipHere == codes.size() || codes.visit(visitCode, skipHere);
            }
            const CodeTable::Match match = codes.find(prefixIn(scope, "code"));
            if (match.key && skip == 0)
                return visitCode({*match.key, match.list});
            skip -= match.key ? 1 : 0;
            return true;
        });
    }

private:
    static Prefix prefixIn(const Record &record, FieldKey key) { return Prefix::fromText(record.bytes(key)); }
    static SharedMap<Prefix, CodeTable> &countriesOf(Dataset &data, const Record &record)
    {
        return data.snapshot().tiers.edit(record.bytes("tier")).countries;
    }
};

/// Visits one key of the map if `only` is given, else all.
template <typename Key, typename Value, typename Visitor>
bool visitOneOrAll(const SharedMap<Key, Value> &map, const std::optional<Key> &only, Visitor visit)
{
    if (!only)
        return map.visit(visit);
    const Value *value = map.find(*only);
    return !value || visit(*only, *value);
}

} // namespace

const Rows &routeCodeRows()
{
    static const RouteCodeRows rows;
    return rows;
}

Record routeCodeRecord(const Snapshot &data, const std::string &tier, Prefix country, const Code &code)
{
    QJsonArray words;
    for (std::size_t i = 0; i < code.list.carriers.size(); ++i) {
        words << toQString(data.carrier(code.list.carriers[i]).name);
        if (code.list.costAt(i) != noCost)
            words << toQString(listCostText(code.list.costAt(i)));
    }
    Record record;
    record.set("code", toQString(code.prefix.toString()));
    record.set("country", toQString(country.toString()));
    if (!words.isEmpty())
        record.set("list", words);
    record.set("tier", toQString(tier));
    return record;
}

void visitCountries(const Snapshot &data, const Record &scope,
                    const std::function<bool(const std::string &, Prefix, const CodeTable &)> &visit)
{
    const auto onlyTier = scope.has("tier") ? std::optional(scope.bytes("tier")) : std::nullopt;
    const auto onlyCountry =
        scope.has("country") ? std::optional(Prefix::fromText(scope.bytes("country"))) : std::nullopt;
    visitOneOrAll(data.tiers, onlyTier, [&](const std::string &name, const Tier &tier) {
        return visitOneOrAll(tier.countries, onlyCountry,
                             [&](Prefix country, const CodeTable &codes) { return visit(name, country, codes); });
    });
}

} // namespace slcr
