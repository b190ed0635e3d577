#pragma once

#include "console/gui/guides/guide_graph.h"
#include "console/gui/widgets/theme.h"

#include <QAbstractListModel>

namespace slcr {

/// One line of the tree: a branch, and the node that it leads to.
struct GuideRow {
    enum class Fold { Leaf, Open, Closed, TooDeep };

    /// The keys of the branches from the root, which tell the row apart across refreshes.
    QString path;
    /// For each level down to this row's, whether a later sibling follows. Its size is the depth.
    QList<bool> continues;
    /// Whose branch it is. The root has none.
    GuideNode owner;
    /// Empty for the root, and for a row that stands for those left out.
    QJsonObject branch;
    qint64 revision = 0;
    bool hasSiblings = false;
    GuideNode target;

    QString condition;
    QStringList leaves;
    QString remark;
    Tone remarkTone = Tone::Muted;
    Fold fold = Fold::Leaf;
    bool isOnPath = false;

    qsizetype depth() const { return continues.size(); }
};

/// The lines of a guide's tree that are unfolded. Only the nodes on those lines are fetched.
class GuideModel : public QAbstractListModel
{
    Q_OBJECT

public:
    static constexpr int maxRows = 2000;
    static constexpr int maxDepth = 24;
    /// Nodes further down than these wait to be unfolded, unless the traced call passed them.
    static constexpr int selfUnfoldingDepth = 6;
    static constexpr int selfUnfoldingRows = 200;

    GuideModel(GuideGraph &graph, QObject *parent);

    const GuideNode &root() const { return m_root; }
    void setRoot(const GuideNode &root);
    void setOpen(const GuideRow &row, bool isOpen);
    void rebuild();

    const QList<GuideRow> &rows() const { return m_rows; }
    int rowCount(const QModelIndex &parent = {}) const override;
    /// A row's text is all that is drawn on it, for screen readers and for copying.
    QVariant data(const QModelIndex &cell, int role) const override;

private:
    void addRow(GuideRow row);
    void chooseFold(GuideRow &row, const GuideGraph::Records &records);
    void addBranches(const GuideRow &parent, GuideGraph::Records records);

    GuideGraph &m_graph;
    GuideNode m_root;
    QList<GuideRow> m_rows;
    /// By path, what the operator has folded or unfolded.
    QHash<QString, bool> m_chosenFolds;
    QSet<QString> m_drawnNodes;
    QTimer m_rebuildSoon;
};

} // namespace slcr
