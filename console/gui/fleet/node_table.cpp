#include "console/gui/fleet/node_table.h"

#include "console/gui/widgets/wording.h"

#include <QJsonArray>
#include <QPainter>
#include <QStyledItemDelegate>

namespace slcr {

namespace {

class HistoryLine : public QStyledItemDelegate
{
public:
    explicit HistoryLine(RowsModel *model) : QStyledItemDelegate(model), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        QStyledItemDelegate::paint(painter, option, cell);
        const QJsonArray history = m_model->rowAt(cell.row()).value("history").toArray();
        if (history.size() < 2)
            return;
        double highest = 1;
        for (const auto &value : history)
            highest = std::max(highest, value.toDouble());
        const QRectF area = option.rect.adjusted(6, 5, -6, -5);
        const double step = area.width() / static_cast<double>(history.size() - 1);
        QPolygonF line;
        for (const auto &value : history)
            line << QPointF(area.left() + step * static_cast<double>(line.size()),
                            area.bottom() - area.height() * value.toDouble() / highest);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(Theme::colour(Tone::Accent), 1.5));
        painter->drawPolyline(line);
        painter->restore();
    }

private:
    const RowsModel *m_model;
};

} // namespace

Column NodeTable::stateColumn()
{
    Column state{"state", tr("State"), 9};
    state.text = [](const QJsonValue &name, const QJsonObject &) {
        const QHash<QString, QString> words{
            {"up", tr("Up")}, {"draining", tr("Draining")}, {"stopped", tr("Stopped")}, {"down", tr("Down")}};
        return words.value(name.toString(), name.toString());
    };
    state.tone = [](const QJsonObject &node) {
        static const QHash<QString, Tone> tones{{"up", Tone::Good}, {"stopped", Tone::Muted}, {"down", Tone::Bad}};
        return tones.value(node["state"].toString(), Tone::Warning);
    };
    return state;
}

QList<Column> NodeTable::columns()
{
    const auto name = [](const QJsonValue &value, const QJsonObject &node) {
        return node["self"].toBool() ? tr("%1 (connected)").arg(value.toString()) : value.toString();
    };
    const auto percent = [](const QJsonValue &value, const QJsonObject &) {
        return Wording::count(value.toInteger()) + '%';
    };
    const auto services = [](const QJsonValue &names, const QJsonObject &) {
        return names.toVariant().toStringList().join(", ").toUpper();
    };
    Column lag = Column::count("lag", tr("Lag"), 4);
    lag.tone = [](const QJsonObject &node) { return node["lag"].toInteger() > 0 ? Tone::Warning : Tone::Text; };
    return {{"name", tr("Node"), 0, name},
            stateColumn(),
            Column::count("revision", tr("Revision"), 7),
            lag,
            Column::count("queries-per-second", tr("Queries/s"), 7),
            {"history", tr("Trend"), 9, [](const QJsonValue &, const QJsonObject &) { return QString(); }},
            {"cpu", tr("CPU"), 5, percent, true},
            {"unshipped", tr("Unshipped"), 8,
             [](const QJsonValue &size, const QJsonObject &) { return bytes(size.toInteger()); }, true},
            {"services", tr("Services"), 7, services},
            {"sip", tr("SIP"), 15},
            {"management", tr("Management"), 15},
            {"version", tr("Version"), 6},
            Column::time("seen", tr("Last seen (UTC)"))};
}

TablePane *NodeTable::paneFor(RowsModel *model)
{
    auto *pane = new TablePane("nodes", model, {});
    const auto history = std::ranges::find(model->columns(), QString("history"), &Column::key);
    pane->view().setItemDelegateForColumn(static_cast<int>(history - model->columns().begin()), new HistoryLine(model));
    pane->view().setSelectionMode(QAbstractItemView::SingleSelection);
    return pane;
}

QString NodeTable::bytes(qint64 size)
{
    return QLocale().formattedDataSize(size, 1, QLocale::DataSizeSIFormat);
}

} // namespace slcr
