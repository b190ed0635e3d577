#include "console/gui/provisioning/table_list.h"

#include "common/schema/dialling_tables.h"
#include "common/schema/tables.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

TableList::TableList()
{
    setObjectName("tables");
    setAccessibleName(tr("Tables"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    using namespace tables;
    addGroup(tr("Network"), {&trunkGroup(), &carrier(), &customer(), &serviceKey()});
    addGroup(tr("Routing"), {&tier(), &routeCode(), &quality(), &script()});
    addGroup(tr("Costs"), {&deck(), &rule(), &prefixList(), &prefixEntry(), &exchangeRate()});
    addGroup(tr("Dialling"), {&dialPlanProfile(), &dialPlan(), &internationalDialPlan(), &noaRouteProfile(),
                              &noaRoute(), &destination(), &route(), &serviceProvider(), &agentSetting()});
    addGroup(tr("Policies"), {&routeGuide(), &timePolicy(), &originPolicy(), &linePolicy(), &nxxPolicy(),
                              &percentPolicy(), &popPolicy(), &prefixPolicy(), &regionPolicy(), &regionProfile(),
                              &callTypePolicy(), &circuitCodePolicy(), &serverPolicy()});
    addGroup(tr("Lines"), {&subscriber(), &subscriberProfile(), &pointOfPresence(), &officeCode(), &directoryNumber()});
    addGroup(tr("Portability"),
             {&portabilityProfile(), &callTypeProfile(), &portedOfficeCode(), &portedNumber(), &portedFile()});
    QList<const Table *> others(all().begin(), all().end());
    others.removeIf([this](const Table *table) { return m_tables.contains(table); });
    addGroup(tr("Other"), others);
    setFixedWidth(sizeHintForColumn(0) + 24);
    setCurrentRow(1);
}

void TableList::addGroup(const QString &heading, const QList<const Table *> &members)
{
    auto *item = new QListWidgetItem(heading.toUpper(), this);
    QFont small = font();
    small.setBold(true);
    small.setPointSizeF(small.pointSizeF() * 0.85);
    item->setFont(small);
    item->setFlags(Qt::NoItemFlags);
    item->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    item->setSizeHint({1, fontMetrics().height() + (m_tables.isEmpty() ? 6 : 18)});
    m_tables << nullptr << members;
    for (const Table *table : members)
        addItem(Wording::declared(table->title));
}

const Table &TableList::current() const
{
    return *m_tables[currentRow()];
}

bool TableList::choose(const QString &noun)
{
    const Table *table = tables::find(noun);
    if (table)
        setCurrentRow(static_cast<int>(m_tables.indexOf(table)));
    return table != nullptr;
}

void TableList::showAdminTables(bool areShown)
{
    if (!areShown && current().editor == Role::Admin)
        setCurrentRow(1);
    bool isGroupShown = false;
    for (int at = count() - 1; at >= 0; --at) {
        const Table *table = m_tables[at];
        const bool isShown = table ? areShown || table->editor != Role::Admin : isGroupShown;
        setRowHidden(at, !isShown);
        isGroupShown = table && (isGroupShown || isShown);
    }
}

} // namespace slcr
