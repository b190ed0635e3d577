#include "console/gui/routes/list_editor.h"

#include "common/schema/qt_strings.h"
#include "common/values/route_list.h"
#include "console/gui/widgets/theme.h"

namespace slcr {

namespace {

constexpr int carrierRole = Qt::UserRole;
constexpr int costRole = Qt::UserRole + 1;

QListWidgetItem *carrierItem(const QString &carrier, const QString &cost)
{
    auto *item = new QListWidgetItem(Theme::icon("grip", Tone::Muted), {});
    item->setData(carrierRole, carrier);
    item->setData(costRole, cost);
    return item;
}

} // namespace

ListEditor::ListEditor(std::function<void()> onEdited) : m_onEdited(std::move(onEdited))
{
    setDragDropMode(InternalMove);
    setAlternatingRowColors(true);
    connect(model(), &QAbstractItemModel::rowsMoved, this, [this] {
        renumber();
        m_onEdited();
    });
}

void ListEditor::load(const QString &listText)
{
    const std::string text = listText.toStdString();
    const int current = currentRow();
    RouteList list;
    list.parse(text);
    clear();
    for (const RouteList::Entry &entry : list.entries)
        addItem(carrierItem(toQString(entry.carrier), entry.cost ? toQString(entry.cost->toDecimal()) : QString()));
    setCurrentRow(std::clamp(current, 0, std::max(count() - 1, 0)));
    renumber();
}

QString ListEditor::listText() const
{
    QStringList words;
    for (int i = 0; i < count(); ++i) {
        words << item(i)->data(carrierRole).toString();
        // In a list, digits alone would count millionths.
        if (const QString cost = item(i)->data(costRole).toString(); !cost.isEmpty())
            words << (cost.contains('.') ? cost : cost + ".0");
    }
    return words.join(',');
}

void ListEditor::moveCurrent(int by)
{
    const int from = currentRow();
    if (from >= 0 && from + by >= 0 && from + by < count())
        model()->moveRow({}, from, {}, by > 0 ? from + by + 1 : from + by);
}

void ListEditor::removeCurrent()
{
    delete currentItem();
    renumber();
    m_onEdited();
}

void ListEditor::put(const QString &carrier, const QString &cost)
{
    const QModelIndexList there = model()->match(model()->index(0, 0), carrierRole, carrier, 1, Qt::MatchExactly);
    if (there.isEmpty())
        addItem(carrierItem(carrier, cost));
    else
        item(there.first().row())->setData(costRole, cost);
    renumber();
    m_onEdited();
}

void ListEditor::renumber()
{
    for (int i = 0; i < count(); ++i)
        item(i)->setText(QString("%1.  %2\t%3")
                             .arg(QString::number(i + 1), item(i)->data(carrierRole).toString(),
                                  item(i)->data(costRole).toString()));
}

} // namespace slcr
