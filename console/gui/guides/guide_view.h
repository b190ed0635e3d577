#pragma once

#include "console/gui/guides/guide_model.h"

#include <QListView>

namespace slcr {

/// Draws a GuideModel as a tree, and folds it by mouse and keyboard. The selection outlasts a rebuild.
class GuideView : public QListView
{
    Q_OBJECT

public:
    explicit GuideView(GuideModel &model);

    /// An empty row if none is selected.
    GuideRow currentRow() const { return m_model.rows().value(currentIndex().row()); }
    void setEmptyText(const QString &text);
    /// Keeps the end of the traced call's path selected, until the operator chooses another row.
    void followPath() { m_followsPath = true; }

Q_SIGNALS:
    /// Also when the selected row may have changed.
    void rowChosen();

protected:
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void restoreSelection();
    void unfold(const GuideRow &row);

    GuideModel &m_model;
    QString m_emptyText;
    QString m_selectedPath;
    QPoint m_scrolled;
    bool m_followsPath = false;
    bool m_isRestoring = false;
};

} // namespace slcr
