#include "console/gui/window/page_rail.h"

#include "console/gui/widgets/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace slcr {

namespace {

constexpr int iconNameRole = Qt::UserRole;
constexpr int badgeRole = Qt::UserRole + 1;
constexpr int urgentRole = Qt::UserRole + 2;
constexpr int railIconSide = 24;

class RailEntry : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*cell*/) const override
    {
        return {1, railIconSide + option.fontMetrics.height() + 18};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        const bool isSelected = option.state & QStyle::State_Selected;
        const Tone tone = isSelected ? Tone::Accent : Tone::Muted;
        const QRect area = option.rect;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (isSelected || (option.state & QStyle::State_MouseOver))
            painter->fillRect(area, Theme::wash(isSelected ? Tone::Accent : Tone::Border));
        if (isSelected)
            painter->fillRect(
                QRect(area.topLeft(), QSize(option.state & QStyle::State_HasFocus ? 6 : 3, area.height())),
                Theme::colour(Tone::Accent));
        const QRect icon(area.center().x() - railIconSide / 2, area.top() + 8, railIconSide, railIconSide);
        Theme::icon(cell.data(iconNameRole).toString(), tone).paint(painter, icon);
        painter->setPen(Theme::colour(isSelected ? Tone::Accent : Tone::Text));
        painter->drawText(area.adjusted(0, 0, 0, -6), Qt::AlignHCenter | Qt::AlignBottom, cell.data().toString());
        if (const QString badge = cell.data(badgeRole).toString(); !badge.isEmpty()) {
            const int height = option.fontMetrics.height() + 2;
            const QRectF pill(icon.right() - 3, icon.top() - 6,
                              std::max(option.fontMetrics.horizontalAdvance(badge) + 8, height), height);
            painter->setPen(Qt::NoPen);
            painter->setBrush(Theme::colour(cell.data(urgentRole).toBool() ? Tone::Bad : Tone::Accent));
            painter->drawRoundedRect(pill, height / 2.0, height / 2.0);
            painter->setPen(Theme::colour(Tone::Surface));
            painter->drawText(pill, Qt::AlignCenter, badge);
        }
        painter->restore();
    }
};

} // namespace

PageRail::PageRail()
{
    setObjectName("rail");
    setItemDelegate(new RailEntry(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
}

void PageRail::addPage(const QString &iconName, const QString &title)
{
    (new QListWidgetItem(title, this))->setData(iconNameRole, iconName);
    setFixedWidth(std::max(minimumWidth(), fontMetrics().horizontalAdvance(title) + 24));
}

void PageRail::setBadge(int page, qsizetype count, bool isUrgent)
{
    const QString text = count > 99 ? "99+" : QString::number(count);
    item(page)->setData(badgeRole, count > 0 ? text : QString());
    item(page)->setData(urgentRole, isUrgent);
}

} // namespace slcr
