#include "common/schema/nearest_name.h"
#include "common/schema/qt_strings.h"
#include "common/settings/configuration.h"
#include "common/values/route_list.h"
#include "engine/data/files/readers.h"

namespace slcr {

namespace {

class CrossChecker
{
public:
    explicit CrossChecker(LoadContext &context) : m_context(context), m_data(context.data) {}

    void checkRecords()
    {
        for (const Table *table : tables::all()) {
            if (table->home != TableHome::TgCarFile && table != &tables::tier())
                continue;
            m_data.scan(*table, {}, [&](const Record &record) {
                checkRecord(*table, record);
                return true;
            });
        }
        for (const auto &[id, place] : m_context.firstUses)
            checkReference(place, "this and perhaps later lines", tables::carrier(),
                           toQString(m_data.snapshot().carrier(id).name));
    }

    void checkSetting(const Configuration &configuration, SettingPath setting, const Table &target)
    {
        for (const QString &id : configuration.list(setting))
            checkReference(configuration.placeOf(setting), Configuration::elementsOf(setting), target, id);
    }

private:
    void checkRecord(const Table &table, const Record &record)
    {
        const QString what = table.describe(record);
        const Place place = m_context.definitions.value(what);
        for (const Field &field : table.fields) {
            for (const QString &id : referencedIds(field, record))
                checkReference(place, QString("<%1> of %2").arg(field.xmlName, what), *referencedTable(field, record),
                               id);
        }
        if (&table == &tables::carrier())
            checkCarrier(place, what, record);
        else if (&table == &tables::tier())
            checkInheritance(place, record.bytes("id"), record.bytes("inherit-tier"));
        else if (&table == &tables::trunkGroup() && !record.has("tier") &&
                 !(*m_data.snapshot().trunkGroups.find(record.bytes("id")))->dialling)
            m_context.problems.warning(place, what + " has no <tier>, so its inter-area calls get no route");
    }

    void checkReference(const Place &place, const QString &user, const Table &target, const QString &id)
    {
        if (m_data.contains(target, id) || target.home == TableHome::Journal) // The journal is not read yet.
            return;
        // Each hint reads the whole table, so a file full of dangling names gets only a few.
        constexpr int maxHints = 100;
        const QString hint = ++m_hints <= maxHints ? nearestHint(id, m_data.ids(target)) : QString();
        m_context.problems.warning(place,
                                   QString("%1 %2, named by %3, is not defined%4").arg(target.noun, id, user, hint));
    }

    void checkCarrier(const Place &place, const QString &what, const Record &carrier)
    {
        if (!carrier.has("host") && isCarrierName(carrier.bytes("id")))
            m_context.problems.warning(place, what + " has no <host>, so its SIP contacts will name 1.1.1.1");
        if (!carrier.has("swid") || !carrier.has("tgid"))
            return;
        const QString trunk = QString("swid %1 and tgid %2").arg(carrier.text("swid"), carrier.text("tgid"));
        if (const QString other = m_trunkOwners.value(trunk); !other.isEmpty())
            m_context.problems.warning(place, QString("%1 shares %2 with %3").arg(what, trunk, other));
        else
            m_trunkOwners.insert(trunk, what);
    }

    void checkInheritance(const Place &place, const std::string &id, const std::string &inherited)
    {
        const Tier *parent = m_data.snapshot().tiers.find(inherited);
        if (!parent || parent->inheritTier != id || id > inherited)
            return;
        m_context.problems.warning(
            place, id == inherited
                       ? QString("tier %1 inherits from itself").arg(toQString(id))
                       : QString("tiers %1 and %2 inherit from each other").arg(toQString(id), toQString(inherited)));
    }

    LoadContext &m_context;
    const Dataset &m_data;
    QHash<QString, QString> m_trunkOwners;
    int m_hints = 0;
};

} // namespace

void crossCheck(const Configuration &configuration, LoadContext &context)
{
    CrossChecker checker(context);
    checker.checkRecords();
    checker.checkSetting(configuration, "skipOutCarrier", tables::carrier());
    checker.checkSetting(configuration, "emergency/carriers", tables::carrier());
    checker.checkSetting(configuration, "defaultTrunkGroup", tables::trunkGroup());
}

} // namespace slcr
