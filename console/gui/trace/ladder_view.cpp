#include "console/gui/trace/ladder_view.h"

#include "console/gui/widgets/parts.h"

#include <QJsonObject>
#include <QPainter>
#include <QStyledItemDelegate>

namespace slcr {

namespace {

constexpr int messageRole = Qt::UserRole;

/// The first row names the two ends; each of the others is one message.
class LadderRowDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*cell*/) const override
    {
        return {100, option.fontMetrics.height() * 2 + 10};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        const QJsonObject message = cell.data(messageRole).toJsonObject();
        const QRect area = option.rect;
        const int left = area.left() + area.width() * 24 / 100;
        const int right = area.right() - area.width() * 12 / 100;
        const int level = area.bottom() - 10;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state & QStyle::State_Selected)
            painter->fillRect(area, Theme::wash(Tone::Accent));
        painter->setPen(QPen(Theme::colour(Tone::Border), 2));
        for (const int x : {left, right})
            painter->drawLine(x, cell.row() == 0 ? level : area.top(), x, area.bottom() + 1);
        painter->setPen(Theme::colour(Tone::Text));
        if (cell.row() == 0) {
            for (const auto &[x, end] : {std::pair(left, "from"), {right, "to"}})
                painter->drawText(QRect(x - 200, area.top(), 400, level - area.top()), Qt::AlignCenter,
                                  message[end].toString());
        } else {
            const QString caption =
                option.fontMetrics.elidedText(cell.data().toString(), Qt::ElideRight, right - left - 24);
            painter->drawText(QRect(left, area.top(), right - left, level - area.top() - 2),
                              Qt::AlignHCenter | Qt::AlignBottom, caption);
            painter->setPen(Theme::colour(Tone::Muted));
            painter->drawText(area.adjusted(6, 0, 0, 0), Qt::AlignVCenter, message["time"].toString().mid(11, 15));
            const bool isInbound = message["to"] == "slcr";
            drawArrow(*painter, isInbound ? left : right, isInbound ? right : left, level,
                      Theme::colour(isInbound ? Tone::Accent : Tone::Good));
        }
        painter->restore();
    }

private:
    static void drawArrow(QPainter &painter, int from, int to, int level, const QColor &colour)
    {
        const int back = to + (to > from ? -10 : 10);
        painter.setPen(QPen(colour, 2));
        painter.setBrush(colour);
        painter.drawLine(from, level, back, level);
        painter.drawPolygon(QPolygon({{to, level}, {back, level - 4}, {back, level + 4}}));
    }
};

} // namespace

LadderView::LadderView()
{
    m_arrows->setObjectName("ladder");
    m_arrows->setItemDelegate(new LadderRowDelegate(this));
    m_text->setObjectName("message-text");
    m_text->setReadOnly(true);
    m_text->setTabChangesFocus(true);
    useFixedFont(m_text);
    m_text->setPlaceholderText(tr("Paste an INVITE, or catch a live call, to see its messages."));
    setLayout(column({Growing{m_arrows, 1}, Growing{m_text, 2}}));
    connect(m_arrows, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        m_text->setPlainText(item ? item->data(messageRole).toJsonObject().value("text").toString() : QString());
    });
    m_arrows->hide();
}

void LadderView::showMessages(const QJsonArray &messages)
{
    m_arrows->clear();
    m_arrows->setVisible(!messages.isEmpty());
    for (qsizetype i = -1; i < messages.size() && !messages.isEmpty(); ++i) {
        const QJsonObject message = messages[std::max<qsizetype>(i, 0)].toObject();
        auto *item = new QListWidgetItem(message["text"].toString().trimmed().section('\n', 0, 0).trimmed(), m_arrows);
        item->setData(messageRole, message);
        item->setFlags(i < 0 ? Qt::NoItemFlags : item->flags());
    }
    m_arrows->setCurrentRow(1);
}

} // namespace slcr
