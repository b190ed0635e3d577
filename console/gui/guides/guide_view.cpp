#include "console/gui/guides/guide_view.h"

#include "console/gui/widgets/wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace slcr {

namespace {

constexpr int levelWidth = 26;
constexpr int knobRadius = 7;

int knobCentre(qsizetype depth)
{
    return static_cast<int>(depth) * levelWidth + 14;
}

/// Something written on a row. With a frame, it is a node or a leaf.
struct Chip {
    QString text;
    Tone tone;
    bool isFramed = false;
    bool isBold = false;
};

QList<Chip> chipsOf(const GuideRow &row)
{
    constexpr qsizetype mostLeaves = 12;
    QList<Chip> chips;
    if (!row.condition.isEmpty())
        chips << Chip{row.condition, row.isOnPath ? Tone::Accent : Tone::Text, false, row.isOnPath}
              << Chip{"→", Tone::Muted};
    if (row.target.table) {
        const Tone kind = row.target.isRoute() ? Tone::Good : Tone::Accent;
        chips << Chip{Wording::policyKind(row.target.type()) + "  " + row.target.id,
                      row.remarkTone == Tone::Bad ? Tone::Bad : kind, true, true};
    }
    for (const QString &leaf : row.leaves.mid(0, mostLeaves))
        chips << Chip{leaf, Tone::Muted, true};
    if (row.leaves.size() > mostLeaves)
        chips << Chip{'+' + Wording::count(row.leaves.size() - mostLeaves), Tone::Muted};
    if (!row.remark.isEmpty())
        chips << Chip{(row.remarkTone == Tone::Muted ? "" : "⚠ ") + row.remark, row.remarkTone};
    return chips;
}

class GuideRowPainter : public QStyledItemDelegate
{
public:
    GuideRowPainter(const GuideModel &model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        const GuideRow &row = m_model.rows()[cell.row()];
        int width = knobCentre(row.depth()) + 2 * knobRadius;
        for (const Chip &chip : chipsOf(row))
            width += widthOf(chip, option.font) + chipGap;
        return {width, option.fontMetrics.height() + 15};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        const GuideRow &row = m_model.rows()[cell.row()];
        painter->save();
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect,
                              Theme::wash(option.state & QStyle::State_HasFocus ? Tone::Accent : Tone::Muted));
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(option.rect.topLeft());
        const int height = option.rect.height();
        drawLines(*painter, cell.row(), height);
        drawKnob(*painter, row, QPoint(knobCentre(row.depth()), height / 2));
        int left = knobCentre(row.depth()) + 2 * knobRadius;
        for (const Chip &chip : chipsOf(row)) {
            const QRectF box(left + 0.5, 4.5, widthOf(chip, option.font), height - 9);
            painter->setPen(Theme::colour(chip.isBold ? chip.tone : Tone::Border));
            painter->setBrush(chip.isBold ? Theme::wash(chip.tone) : Theme::colour(Tone::Surface));
            if (chip.isFramed)
                painter->drawRoundedRect(box, 5, 5);
            painter->setPen(Theme::colour(chip.isFramed && !chip.isBold ? Tone::Text : chip.tone));
            painter->setFont(fontOf(chip, option.font));
            painter->drawText(box, Qt::AlignCenter, chip.text);
            left += static_cast<int>(box.width()) + chipGap;
        }
        painter->restore();
    }

private:
    static constexpr int chipGap = 5;

    static QFont fontOf(const Chip &chip, QFont font)
    {
        font.setBold(chip.isBold);
        return font;
    }

    static int widthOf(const Chip &chip, const QFont &font)
    {
        return QFontMetrics(fontOf(chip, font)).horizontalAdvance(chip.text) + (chip.isFramed ? 14 : 2);
    }

    static QPen linePen(bool isOnPath)
    {
        return {Theme::colour(isOnPath ? Tone::Accent : Tone::Muted), isOnPath ? 3.0 : 1.0};
    }

    void drawLines(QPainter &painter, int at, int height) const
    {
        const QList<GuideRow> &rows = m_model.rows();
        const GuideRow &row = rows[at];
        const int middle = height / 2;
        // The path runs past this row, in the column above the next row that is on it.
        const auto next = std::find_if(rows.begin() + at + 1, rows.end(), std::mem_fn(&GuideRow::isOnPath));
        const qsizetype pathLevel = next == rows.end() ? -1 : next->depth() - 1;
        const auto draw = [&](bool isOnPath, const QLine &line) {
            painter.setPen(linePen(isOnPath));
            painter.drawLine(QLineF(line).translated(0.5, 0.5));
        };
        for (qsizetype level = 0; level < row.depth(); ++level) {
            const int x = knobCentre(level);
            if (row.continues[level])
                draw(level == pathLevel, {x, 0, x, height});
            if (level == row.depth() - 1) {
                draw(row.isOnPath, {x, 0, x, middle});
                draw(row.isOnPath, {x, middle, x + levelWidth, middle});
            }
        }
        if (row.fold == GuideRow::Fold::Open)
            draw(row.depth() == pathLevel, {knobCentre(row.depth()), middle, knobCentre(row.depth()), height});
    }

    static void drawKnob(QPainter &painter, const GuideRow &row, QPoint centre)
    {
        const bool isLeaf = row.fold == GuideRow::Fold::Leaf;
        const QColor colour = linePen(row.isOnPath).color();
        const QPointF exact = centre + QPointF(0.5, 0.5);
        painter.setPen(QPen(colour, 1.2));
        painter.setBrush(isLeaf ? colour : Theme::colour(Tone::Surface));
        painter.drawEllipse(exact, isLeaf ? 3 : knobRadius, isLeaf ? 3 : knobRadius);
        if (!isLeaf)
            painter.drawLine(exact - QPointF(3, 0), exact + QPointF(3, 0));
        if (!isLeaf && row.fold != GuideRow::Fold::Open)
            painter.drawLine(exact - QPointF(0, 3), exact + QPointF(0, 3));
    }

    const GuideModel &m_model;
};

} // namespace

GuideView::GuideView(GuideModel &model) : m_model(model)
{
    setObjectName("tree");
    setAccessibleName(tr("The guide's tree"));
    setModel(&model);
    setItemDelegate(new GuideRowPainter(model, this));
    setHorizontalScrollMode(ScrollPerPixel);
    connect(&model, &GuideModel::modelAboutToBeReset, this,
            [this] { m_scrolled = {horizontalScrollBar()->value(), verticalScrollBar()->value()}; });
    connect(&model, &GuideModel::modelReset, this, &GuideView::restoreSelection);
}

void GuideView::setEmptyText(const QString &text)
{
    m_emptyText = text;
    viewport()->update();
}

/// A row that has gone leaves the selection to its nearest ancestor.
void GuideView::restoreSelection()
{
    const QScopedValueRollback restoring(m_isRestoring, true);
    int best = 0;
    for (int at = 0; at < m_model.rowCount(); ++at) {
        const GuideRow &row = m_model.rows()[at];
        if (m_followsPath ? row.isOnPath : QString(m_selectedPath + '\n').startsWith(row.path + '\n'))
            best = at;
    }
    doItemsLayout();
    setCurrentIndex(m_model.index(best));
    if (!m_followsPath) {
        horizontalScrollBar()->setValue(m_scrolled.x());
        verticalScrollBar()->setValue(m_scrolled.y());
    }
    Q_EMIT rowChosen();
}

void GuideView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QListView::currentChanged(current, previous);
    if (!current.isValid())
        return;
    m_selectedPath = currentRow().path;
    if (!m_isRestoring) {
        m_followsPath = false;
        Q_EMIT rowChosen();
    }
}

void GuideView::unfold(const GuideRow &row)
{
    row.fold == GuideRow::Fold::TooDeep ? m_model.setRoot(row.target) : m_model.setOpen(row, true);
}

void GuideView::keyPressEvent(QKeyEvent *event)
{
    const GuideRow row = currentRow();
    const bool isOpen = row.fold == GuideRow::Fold::Open;
    if (event->key() == Qt::Key_Right && !isOpen && row.fold != GuideRow::Fold::Leaf) {
        unfold(row);
    } else if (event->key() == Qt::Key_Left && isOpen) {
        m_model.setOpen(row, false);
    } else if (event->key() == Qt::Key_Left) {
        int above = currentIndex().row();
        while (above > 0 && m_model.rows()[above].depth() >= row.depth())
            --above;
        setCurrentIndex(m_model.index(above));
    } else {
        QListView::keyPressEvent(event);
    }
}

void GuideView::mousePressEvent(QMouseEvent *event)
{
    QListView::mousePressEvent(event);
    const GuideRow row = m_model.rows().value(indexAt(event->pos()).row());
    const int offKnob = event->pos().x() + horizontalOffset() - knobCentre(row.depth());
    if (row.fold != GuideRow::Fold::Leaf && std::abs(offKnob) <= levelWidth / 2)
        row.fold == GuideRow::Fold::Open ? m_model.setOpen(row, false) : unfold(row);
}

void GuideView::paintEvent(QPaintEvent *event)
{
    QListView::paintEvent(event);
    if (m_model.rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(Theme::colour(Tone::Muted));
    painter.drawText(viewport()->rect().adjusted(24, 4, -24, -4), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

} // namespace slcr
