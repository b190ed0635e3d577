#include "console/gui/widgets/table_pane.h"

#include "common/protocol/csv_export.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/wording.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>
#include <QScopedValueRollback>
#include <QSettings>
#include <QToolTip>

namespace slcr {

TablePane::TablePane(const QString &name, JsonModel *model, QString emptyText)
    : m_name(name), m_emptyText(std::move(emptyText))
{
    setObjectName(name);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setAlternatingRowColors(true);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->installEventFilter(this);
    m_view->viewport()->installEventFilter(this);
    QBoxLayout *box = row({Growing{m_view}, m_scrollBar});
    box->setSpacing(0);
    setLayout(box);
    setFocusProxy(m_view);

    connect(m_view->verticalScrollBar(), &QScrollBar::valueChanged, this, &TablePane::followView);
    connect(m_view->verticalScrollBar(), &QScrollBar::rangeChanged, this, &TablePane::followView);
    connect(m_scrollBar, &QScrollBar::valueChanged, this, &TablePane::scrollTo);
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex &cell) {
        if (const QJsonObject row = m_model->rowAt(cell.row()); !row.isEmpty())
            Q_EMIT activated(row);
    });
    connect(m_view->horizontalHeader(), &QHeaderView::sectionResized, this, [this](int section, int, int width) {
        if (!m_isAdjusting && QApplication::mouseButtons() != Qt::NoButton)
            QSettings().setValue(QString("columns/%1/%2").arg(m_name, m_model->columns()[section].key), width);
    });
    setModel(model);
}

void TablePane::setModel(JsonModel *model)
{
    if (model == m_model)
        return;
    if (m_model)
        m_model->disconnect(this);
    m_model = model;
    m_paged = qobject_cast<PagedModel *>(model);
    if (!model->parent())
        model->setParent(this);
    const std::unique_ptr<QItemSelectionModel> oldSelection(m_view->selectionModel());
    m_view->setModel(model);
    const auto announce = [this] {
        m_announcedRow = currentRow();
        Q_EMIT selectionChanged();
    };
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, announce);
    connect(model, &JsonModel::modelReset, this, announce);
    connect(model, &JsonModel::modelReset, this, &TablePane::layOutColumns);
    connect(model, &JsonModel::dataChanged, this, [this, announce] {
        if (currentRow() != m_announcedRow)
            announce();
    });
    if (m_paged) {
        connect(m_paged, &PagedModel::progressed, this, [this] {
            followView();
            m_view->viewport()->update();
        });
    }
    layOutColumns();
    followView();
}

void TablePane::rename(const QString &name)
{
    m_name = name;
    layOutColumns();
}

void TablePane::setHiddenColumns(const QStringList &keys)
{
    if (std::exchange(m_hiddenColumns, keys) != keys)
        layOutColumns();
}

void TablePane::setEmptyText(const QString &text)
{
    m_emptyText = text;
    m_view->viewport()->update();
}

void TablePane::selectFirstRowOfEachQuery()
{
    connect(m_paged, &PagedModel::modelReset, this, [this] { m_awaitsFirstRow = true; });
    connect(m_paged, &PagedModel::progressed, this, [this] {
        if (m_paged->total() > 0 && std::exchange(m_awaitsFirstRow, false))
            goToRow(0);
    });
}

/// Columns of width 0 share the room that is left; if there are none, all grow alike.
void TablePane::layOutColumns()
{
    const QScopedValueRollback adjusting(m_isAdjusting, true);
    const QSettings settings;
    const QList<Column> &columns = m_model->columns();
    const int digit = fontMetrics().horizontalAdvance('0');
    QList<int> widths;
    QList<int> flexible;
    QList<int> unremembered;
    for (int i = 0; i < columns.size(); ++i) {
        m_view->setColumnHidden(i, m_hiddenColumns.contains(columns[i].key));
        if (m_view->isColumnHidden(i)) {
            widths << 0;
            continue;
        }
        const int natural = std::max((columns[i].width == 0 ? 10 : columns[i].width) * digit,
                                     fontMetrics().horizontalAdvance(columns[i].title) + 6);
        const QVariant remembered = settings.value(QString("columns/%1/%2").arg(m_name, columns[i].key));
        widths << (remembered.isValid() ? remembered.toInt() : natural + 12);
        if (!remembered.isValid())
            (columns[i].width == 0 ? flexible : unremembered) << i;
    }
    const QList<int> &growing = flexible.isEmpty() ? unremembered : flexible;
    const int spare = std::max(m_view->viewport()->width() - std::reduce(widths.begin(), widths.end()), 0);
    for (int i = 0; i < columns.size(); ++i)
        m_view->setColumnWidth(i, widths[i] + (growing.contains(i) ? spare / static_cast<int>(growing.size()) : 0));
}

QJsonObject TablePane::currentRow() const
{
    const QList<std::pair<int, int>> ranges = selectedRanges();
    return ranges.isEmpty() ? QJsonObject() : m_model->rowAt(ranges.first().first);
}

QList<std::pair<int, int>> TablePane::selectedRanges() const
{
    QList<std::pair<int, int>> ranges;
    for (const QItemSelectionRange &range : m_view->selectionModel()->selection()) {
        if (range.isValid())
            ranges.append({range.top(), range.bottom()});
    }
    std::ranges::sort(ranges);
    return ranges;
}

int TablePane::selectedCount() const
{
    int count = 0;
    for (const auto &[first, last] : selectedRanges())
        count += last - first + 1;
    return count;
}

void TablePane::goToRow(qint64 position)
{
    m_view->doItemsLayout();
    m_scrollBar->setValue(static_cast<int>(std::max<qint64>(position - m_scrollBar->pageStep() / 2, 0)));
    const QModelIndex cell = m_model->index(static_cast<int>(position - windowStart()), 0);
    m_view->selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TablePane::followView()
{
    if (m_isAdjusting)
        return;
    const QScrollBar &inner = *m_view->verticalScrollBar();
    const qint64 beyondWindow = m_paged ? m_paged->total() - m_paged->rowCount() : 0;
    const auto position = static_cast<int>(windowStart() + inner.value());
    m_scrollBar->setRange(
        0, static_cast<int>(std::min<qint64>(inner.maximum() + beyondWindow, std::numeric_limits<int>::max())));
    m_scrollBar->setPageStep(inner.pageStep());
    m_scrollBar->setValue(position);
    m_scrollBar->setVisible(m_scrollBar->maximum() > 0);
}

void TablePane::scrollTo(int position)
{
    constexpr int margin = 1000;
    const QScopedValueRollback adjusting(m_isAdjusting, true);
    const qint64 oldStart = windowStart();
    if (m_paged && (position < oldStart + margin || position > oldStart + PagedModel::windowRows - margin))
        m_paged->setWindowStart(position - PagedModel::windowRows / 2);
    if (windowStart() != oldStart) {
        const qint64 current = m_view->currentIndex().row() + oldStart - windowStart();
        const bool staysInWindow = m_view->currentIndex().isValid() && current >= 0 && current < m_model->rowCount();
        m_view->selectionModel()->setCurrentIndex(staysInWindow ? m_model->index(static_cast<int>(current), 0)
                                                                : QModelIndex(),
                                                  QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
    m_view->verticalScrollBar()->setValue(static_cast<int>(position - windowStart()));
}

bool TablePane::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == m_view->viewport() && event->type() == QEvent::Resize)
        layOutColumns();
    if (watched == m_view->viewport() && event->type() == QEvent::Paint && m_model->rowCount() == 0) {
        paintMessage();
        return true;
    }
    if (watched != m_view || event->type() != QEvent::KeyPress)
        return false;
    const auto *press = static_cast<QKeyEvent *>(event);
    if (press->matches(QKeySequence::Copy))
        copySelection();
    else if (press->key() == Qt::Key_Home || press->key() == Qt::Key_End)
        goToRow(press->key() == Qt::Key_Home ? 0 : (m_paged ? m_paged->total() : m_model->rowCount()) - 1);
    else
        return false;
    return true;
}

void TablePane::paintMessage()
{
    const bool hasFailed = m_paged && !m_paged->error().isEmpty();
    const QString idleText = hasFailed ? m_paged->error() : m_emptyText;
    QPainter painter(m_view->viewport());
    painter.setPen(Theme::colour(hasFailed ? Tone::Bad : Tone::Muted));
    painter.drawText(m_view->viewport()->rect().adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap,
                     m_paged && m_paged->isLoading() ? tr("Loading…") : idleText);
}

void TablePane::copySelection()
{
    if (selectedCount() > maxCopiedRows) {
        QToolTip::showText(mapToGlobal(rect().center()),
                           tr("Nothing was copied. Select at most %1 rows.").arg(Wording::count(maxCopiedRows)), this);
    } else if (m_paged) {
        m_paged->fetch(selectedRanges(), PagedModel::Purpose::Reading,
                       [pane = QPointer(this)](const QList<QJsonObject> &rows) {
                           if (pane)
                               pane->copy(rows);
                       });
    } else {
        QList<QJsonObject> rows;
        for (const auto &[first, last] : selectedRanges()) {
            for (int row = first; row <= last; ++row)
                rows << m_model->rowAt(row);
        }
        copy(rows);
    }
}

void TablePane::copy(const QList<QJsonObject> &rows) const
{
    QStringList lines;
    for (const QJsonObject &row : rows) {
        QStringList cells;
        for (const Column &column : m_model->columns()) {
            if (!m_hiddenColumns.contains(column.key))
                cells << guardedFromSpreadsheets(column.textIn(row));
        }
        lines << cells.join('\t');
    }
    if (!lines.isEmpty())
        QApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace slcr
