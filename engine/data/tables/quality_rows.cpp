#include "common/schema/qt_strings.h"
#include "engine/data/tables/compile.h"
#include "engine/data/tables/rows.h"

namespace slcr {

namespace {

class QualityRows : public Rows
{
public:
    std::optional<Record> find(const Dataset &data, const Record &key) const override
    {
        std::optional<Record> found;
        scan(data, tables::quality().keyOf(key), [&](const Record &record) { return found = record, false; }, 0);
        return found;
    }

    void put(Dataset &data, const Record &record) const override
    {
        data.editCarrier(record.bytes("carrier")).quality.edit(prefixOf(record)) = qualityFrom(record.value("quality"));
    }

    void erase(Dataset &data, const Record &key) const override
    {
        data.editCarrier(key.bytes("carrier")).quality.erase(prefixOf(key));
    }

    std::size_t count(const Dataset &data, const Record &scope) const override
    {
        if (scope.has("prefix"))
            return Rows::count(data, scope);
        std::size_t count = 0;
        for (const Carrier *carrier : carriersIn(data, scope))
            count += carrier->quality.size();
        return count;
    }

    void scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const override
    {
        std::size_t position = 0;
        for (const Carrier *carrier : carriersIn(data, scope)) {
            const auto visitEntry = [&](Prefix prefix, Quality quality) {
                return position++ < skip || visit(Record({{"carrier", toQString(carrier->name)},
                                                          {"prefix", toQString(prefix.toString())},
                                                          {"quality", static_cast<int>(quality) / 100.0}}));
            };
            if (!scope.has("prefix")) {
                if (!carrier->quality.visit(visitEntry))
                    return;
            } else if (const Quality *only = carrier->quality.find(prefixOf(scope))) {
                if (!visitEntry(prefixOf(scope), *only))
                    return;
            }
        }
    }

private:
    static Prefix prefixOf(const Record &record) { return Prefix::fromText(record.bytes("prefix")); }

    /// Sorted by name.
    static std::vector<const Carrier *> carriersIn(const Dataset &data, const Record &scope)
    {
        const auto &all = *data.snapshot().carriers;
        std::vector<const Carrier *> carriers;
        if (scope.has("carrier")) {
            const auto id = data.carrierIds().find(scope.bytes("carrier"));
            if (id && indexOf(*id) < all.size() && all[indexOf(*id)])
                carriers.push_back(all[indexOf(*id)].get());
            return carriers;
        }
        for (const auto &carrier : all) {
            if (carrier && !carrier->quality.empty())
                carriers.push_back(carrier.get());
        }
        std::ranges::sort(carriers, {}, &Carrier::name);
        return carriers;
    }
};

} // namespace

const Rows &qualityRows()
{
    static const QualityRows rows;
    return rows;
}

} // namespace slcr
