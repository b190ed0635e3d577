#include "console/gui/scripts/code_view.h"

#include "console/gui/scripts/lua_highlighter.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/source_text.h"

#include <QPainter>
#include <QTextBlock>

namespace slcr {

namespace {
constexpr int indentColumns = 4;
constexpr int gutterPadding = 8;
} // namespace

CodeView::CodeView()
{
    useFixedFont(this);
    setLineWrapMode(NoWrap);
    new LuaHighlighter(document());
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeView::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(&Theme::instance(), &Theme::changed, this, [this] { markLine(m_markedLine, m_message); });
}

QString CodeView::text() const
{
    return exactText(*document());
}

void CodeView::markLine(int line, const QString &message)
{
    m_markedLine = std::min(line, blockCount());
    m_message = message.simplified();
    QList<QTextEdit::ExtraSelection> marks;
    if (m_markedLine > 0) {
        marks.append({QTextCursor(document()->findBlockByNumber(m_markedLine - 1)), {}});
        marks.last().format.setBackground(Theme::wash(Tone::Bad));
        marks.last().format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    setExtraSelections(marks);
    viewport()->update();
    m_gutter->update();
}

void CodeView::goToLine(int line)
{
    setTextCursor(QTextCursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1)));
}

void CodeView::keyPressEvent(QKeyEvent *event)
{
    const bool isTyping = !isReadOnly() && !(event->modifiers() & Qt::ControlModifier);
    const int column = textCursor().positionInBlock();
    if (isTyping && event->key() == Qt::Key_Tab) {
        // With a selection, spaces would replace it.
        if (!textCursor().hasSelection())
            insertPlainText(QString(indentColumns - column % indentColumns, ' '));
    } else if (isTyping && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        const QString before = textCursor().block().text().left(column);
        const auto *const firstWord = std::ranges::find_if(before, [](QChar each) { return !each.isSpace(); });
        insertPlainText('\n' + before.left(firstWord - before.begin()));
        ensureCursorVisible();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

QRectF CodeView::areaOf(const QTextBlock &line) const
{
    return blockBoundingGeometry(line).translated(contentOffset());
}

void CodeView::paintEvent(QPaintEvent *event)
{
    QPlainTextEdit::paintEvent(event);
    const QTextBlock line = document()->findBlockByNumber(m_markedLine - 1);
    if (!line.isValid() || line.layout()->lineCount() == 0)
        return;
    QRectF room = areaOf(line);
    room.setLeft(room.left() + line.layout()->lineAt(0).naturalTextWidth() + 3 * gutterPadding);
    room.setRight(viewport()->width());
    QPainter painter(viewport());
    painter.setPen(Theme::colour(Tone::Bad));
    painter.drawText(room, Qt::AlignTop,
                     fontMetrics().elidedText("◂ " + m_message, Qt::ElideRight, static_cast<int>(room.width())));
}

void CodeView::resizeEvent(QResizeEvent *event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeView::placeGutter()
{
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 100))) + 2 * gutterPadding;
    setViewportMargins(width, 0, 0, 0);
    setTabStopDistance(indentColumns * fontMetrics().horizontalAdvance(' '));
    m_gutter->setGeometry(viewport()->x() - width, viewport()->y(), width, viewport()->height());
}

bool CodeView::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return QPlainTextEdit::eventFilter(watched, event);
    paintGutter();
    return true;
}

void CodeView::paintGutter()
{
    QPainter painter(m_gutter);
    painter.setFont(font());
    painter.fillRect(m_gutter->rect(), Theme::colour(Tone::Window));
    for (QTextBlock line = firstVisibleBlock(); line.isValid() && areaOf(line).top() < height(); line = line.next()) {
        const QRectF cell(0, areaOf(line).top(), m_gutter->width(), fontMetrics().height());
        const int number = line.blockNumber() + 1;
        if (number == m_markedLine)
            painter.fillRect(cell, Theme::colour(Tone::Bad));
        painter.setPen(Theme::colour(number == m_markedLine ? Tone::Surface : Tone::Muted));
        painter.drawText(cell.adjusted(0, 0, -gutterPadding, 0), Qt::AlignRight, QString::number(number));
    }
}

} // namespace slcr
