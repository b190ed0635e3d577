#include "engine/data/tables/uses.h"

#include "common/schema/dialling_tables.h"
#include "engine/data/tables/route_code_rows.h"

namespace slcr {

namespace {

class UseFinder
{
public:
    UseFinder(const Dataset &data, const Table &target, QString id, std::size_t skip, std::size_t limit)
        : m_data(data),
          m_target(target),
          m_id(std::move(id)),
          m_skip(skip),
          m_limit(limit),
          m_carrier(&target == &tables::carrier() ? data.carrierIds().find(m_id.toStdString()) : std::nullopt)
    {}

    Uses find()
    {
        findInSettings();
        for (const Table *table : tables::all()) {
            for (const Field &field : table->fields) {
                if (field.references != m_target.noun && (!field.typeKey || !isPolicyOrRoute()))
                    continue;
                if (field.isKey)
                    findOwnedRows(*table, field);
                else if (field.type == FieldType::RouteList)
                    findInLists();
                else
                    findInRecords(*table, field);
            }
        }
        return std::move(m_uses);
    }

private:
    /// Counts one use, and says whether it is to be listed.
    bool countOne() { return m_uses.total++ >= m_skip && m_uses.listed.size() < m_limit; }

    bool isPolicyOrRoute() const { return &m_target == &tables::route() || m_target.has("policy-type"); }

    void findInSettings()
    {
        const RoutingSettings &settings = m_data.snapshot().settings;
        const auto check = [&](bool names, const char *setting) {
            if (names && countOne())
                m_uses.listed.push_back({nullptr, setting, {}});
        };
        check(m_carrier && settings.skipOutCarrier == m_carrier, "skipOutCarrier");
        check(m_carrier && std::ranges::count(settings.emergencyCarriers, *m_carrier) > 0, "emergency/carriers");
        check(&m_target == &tables::trunkGroup() && settings.defaultTrunkGroup == m_id.toStdString(),
              "defaultTrunkGroup");
    }

    void findInRecords(const Table &table, const Field &field)
    {
        m_data.scan(table, {}, [&](const Record &record) {
            const bool isItself = &table == &m_target && record.text("id") == m_id;
            if (!isItself && referencedTable(field, record) == &m_target &&
                referencedIds(field, record).contains(m_id) && countOne())
                m_uses.listed.push_back({&table, table.keyText(record), field.key});
            return true;
        });
    }

    void findOwnedRows(const Table &table, const Field &field)
    {
        const Record scope({{field, m_id}});
        const auto list = [&](const Record &record) {
            if (m_uses.listed.size() >= m_limit)
                return false;
            m_uses.listed.push_back({&table, table.keyText(record), field.key});
            return true;
        };
        m_data.scan(table, scope, list, m_skip - std::min(m_skip, m_uses.total));
        m_uses.total += m_data.count(table, scope);
    }

    void findInLists()
    {
        if (!m_carrier)
            return;
        const Table &table = tables::routeCode();
        const CarrierId carrier = *m_carrier;
        visitCountries(m_data.snapshot(), {}, [&](const std::string &tier, Prefix country, const CodeTable &codes) {
            return codes.visit([&](const Code &code) {
                if (std::ranges::find(code.list.carriers, carrier) != code.list.carriers.end() && countOne())
                    m_uses.listed.push_back(
                        {&table, table.keyText(routeCodeRecord(m_data.snapshot(), tier, country, code)), "list"});
                return true;
            });
        });
    }

    const Dataset &m_data;
    const Table &m_target;
    QString m_id;
    std::size_t m_skip;
    std::size_t m_limit;
    std::optional<CarrierId> m_carrier;
    Uses m_uses;
};

} // namespace

Uses usesOf(const Dataset &data, const Table &table, const QString &id, std::size_t skip, std::size_t limit)
{
    return UseFinder(data, table, id, skip, limit).find();
}

} // namespace slcr
