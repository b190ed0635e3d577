#include "console/gui/guides/guide_model.h"

#include "console/gui/guides/branch_wording.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

GuideModel::GuideModel(GuideGraph &graph, QObject *parent) : QAbstractListModel(parent), m_graph(graph)
{
    m_rebuildSoon.setSingleShot(true);
    m_rebuildSoon.setInterval(15);
    connect(&m_rebuildSoon, &QTimer::timeout, this, &GuideModel::rebuild);
    connect(&graph, &GuideGraph::arrived, this, [this] {
        if (!m_rebuildSoon.isActive())
            m_rebuildSoon.start();
    });
}

void GuideModel::setRoot(const GuideNode &root)
{
    m_root = root;
    m_chosenFolds.clear();
    m_graph.refresh();
    rebuild();
}

void GuideModel::setOpen(const GuideRow &row, bool isOpen)
{
    m_chosenFolds[row.path] = isOpen;
    rebuild();
}

void GuideModel::rebuild()
{
    beginResetModel();
    m_rows.clear();
    m_drawnNodes.clear();
    GuideRow top;
    top.path = m_root.name();
    top.target = m_root;
    top.isOnPath = m_graph.hasPath();
    if (m_root.table)
        addRow(top);
    endResetModel();
}

void GuideModel::addRow(GuideRow row)
{
    const auto records = row.target.table ? m_graph.findOrRequest(row.target) : std::nullopt;
    if (!records) {
        row.remark = row.target.table ? tr("Loading…") : QString();
    } else if (records->rows.isEmpty()) {
        row.remark = records->error.isEmpty() ? tr("Not defined") : records->error;
        row.remarkTone = Tone::Bad;
    } else if (row.target.isRoute()) {
        row.leaves << BranchWording::leaves(records->rows.first());
        row.remark = records->rows.first()["lcr"].toBool() ? tr("Cheapest first") : QString();
    } else {
        chooseFold(row, *records);
    }
    m_rows << row;
    if (records && row.fold == GuideRow::Fold::Open)
        addBranches(row, *records);
}

void GuideModel::chooseFold(GuideRow &row, const GuideGraph::Records &records)
{
    const bool isShared = m_drawnNodes.contains(row.target.name());
    const bool wasPassed = std::ranges::any_of(
        records.rows, [&](const QJsonObject &branch) { return m_graph.wasTaken(row.target, branch); });
    if (row.depth() == 0)
        row.isOnPath = wasPassed;
    const bool unfoldsItself =
        row.isOnPath || (!isShared && row.depth() < selfUnfoldingDepth && m_rows.size() < selfUnfoldingRows);
    row.fold = m_chosenFolds.value(row.path, unfoldsItself) ? GuideRow::Fold::Open : GuideRow::Fold::Closed;
    const bool isWhole = records.total == records.rows.size();
    const QString gap = isWhole ? BranchWording::gap(*row.target.table, records.rows) : QString();
    if (row.depth() == maxDepth) {
        row.fold = GuideRow::Fold::TooDeep;
        row.remark = tr("Unfold it to draw on from here");
    } else if (isShared) {
        row.remark = tr("Shared: also drawn above");
    } else if (!gap.isEmpty()) {
        row.remark = gap;
        row.remarkTone = Tone::Warning;
    } else if (row.fold == GuideRow::Fold::Closed) {
        row.remark = tr("Branches: %1").arg(Wording::count(records.total));
    }
    if (row.fold == GuideRow::Fold::Open)
        m_drawnNodes << row.target.name();
}

void GuideModel::addBranches(const GuideRow &parent, GuideGraph::Records records)
{
    const Table &table = *parent.target.table;
    std::ranges::stable_sort(records.rows, {}, [&](const QJsonObject &branch) {
        return std::pair(BranchWording::isDefault(table, branch), branch["begin-range"].toInt());
    });
    GuideRow blank;
    blank.owner = parent.target;
    blank.revision = records.revision;
    blank.hasSiblings = records.total > 1;
    qint64 left = records.total;
    for (const QJsonObject &branch : std::as_const(records.rows)) {
        const bool isOnPath = parent.isOnPath && m_graph.wasTaken(parent.target, branch);
        if (m_rows.size() >= maxRows && !isOnPath)
            continue;
        GuideRow row = blank;
        row.path = parent.path + '\n' + table.keyText(Record(branch));
        row.continues = parent.continues + QList<bool>{--left > 0};
        row.branch = branch;
        row.target = GuideNode::after(table, branch);
        row.condition = BranchWording::condition(table, branch);
        row.leaves = BranchWording::translation(branch);
        row.isOnPath = isOnPath;
        addRow(row);
    }
    if (left > 0) {
        blank.path = parent.path + '\n';
        blank.continues = parent.continues + QList<bool>{false};
        blank.remark = tr("Branches not drawn: %1. Enter lists them all.").arg(Wording::count(left));
        m_rows << blank;
    }
}

int GuideModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant GuideModel::data(const QModelIndex &cell, int role) const
{
    if (!cell.isValid() || role != Qt::DisplayRole)
        return {};
    const GuideRow &row = m_rows[cell.row()];
    QStringList parts{row.condition, QString(Wording::policyKind(row.target.type()) + ' ' + row.target.id).trimmed(),
                      row.leaves.join(", "), row.remark, row.isOnPath ? tr("Taken by the call") : QString()};
    parts.removeAll(QString());
    return parts.join(" › ");
}

} // namespace slcr
