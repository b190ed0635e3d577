#pragma once

#include "console/gui/widgets/paged_model.h"

#include <QScrollBar>
#include <QTableView>

namespace slcr {

/// A table of whole rows, with remembered columns, Ctrl+C, and a message while it is empty.
class TablePane : public QWidget
{
    Q_OBJECT

public:
    static constexpr int maxCopiedRows = 10'000;

    /// `name` is the pane's object name, and the key of its remembered column widths.
    TablePane(const QString &name, JsonModel *model, QString emptyText);

    void setModel(JsonModel *model);
    /// Call after the model's columns have changed.
    void rename(const QString &name);
    void setHiddenColumns(const QStringList &keys);
    void setEmptyText(const QString &text);
    void selectFirstRowOfEachQuery();

    QTableView &view() { return *m_view; }
    /// Empty if no row is selected, or it has not arrived.
    QJsonObject currentRow() const;
    QList<std::pair<int, int>> selectedRanges() const;
    int selectedCount() const;
    /// Counts from the first row of all, not of the model's window.
    void goToRow(qint64 position);
    QScrollBar &scrollBar() { return *m_scrollBar; }

Q_SIGNALS:
    /// Also when the selected row arrives or changes.
    void selectionChanged();
    void activated(const QJsonObject &row);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void layOutColumns();
    void followView();
    void scrollTo(int position);
    void paintMessage();
    void copySelection();
    void copy(const QList<QJsonObject> &rows) const;
    qint64 windowStart() const { return m_paged ? m_paged->windowStart() : 0; }

    QTableView *m_view = new QTableView;
    /// Covers every row; the view's own covers only the model's window, and is hidden.
    QScrollBar *m_scrollBar = new QScrollBar(Qt::Vertical);
    JsonModel *m_model = nullptr;
    PagedModel *m_paged = nullptr;
    QString m_name;
    QString m_emptyText;
    QStringList m_hiddenColumns;
    QJsonObject m_announcedRow;
    bool m_awaitsFirstRow = false;
    bool m_isAdjusting = false;
};

} // namespace slcr
