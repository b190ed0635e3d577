#include "console/gui/widgets/parts.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QFontDatabase>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStyle>

namespace slcr {

namespace {

void addPart(QBoxLayout *box, const Part &part)
{
    if (const auto *widget = std::get_if<QWidget *>(&part))
        box->addWidget(*widget);
    else if (const auto *layout = std::get_if<QLayout *>(&part))
        box->addLayout(*layout);
    else if (const auto *action = std::get_if<QAction *>(&part))
        box->addWidget(buttonFor(*action));
    else if (const auto *growing = std::get_if<Growing>(&part)) {
        std::visit([&](auto *inner) { addPart(box, inner); }, growing->part);
        box->setStretch(box->count() - 1, growing->weight);
    } else
        box->addStretch(1);
}

QBoxLayout *boxOf(QBoxLayout::Direction direction, std::initializer_list<Part> parts)
{
    auto *box = new QBoxLayout(direction);
    box->setContentsMargins({});
    box->setSpacing(8);
    for (const Part &part : parts)
        addPart(box, part);
    return box;
}

} // namespace

Label::Label(const QString &text, Tone tone)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    setTone(tone);
}

Label *Label::strong(double scale)
{
    // As a style sheet, since the application's own would override a font that was set.
    setStyleSheet(QString("font-weight: bold; font-size: %1pt;").arg(QApplication::font().pointSizeF() * scale));
    return this;
}

Label *Label::wrapping()
{
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setMinimumWidth(1); // One long word must not widen the window.
    return this;
}

void Label::setTone(Tone tone)
{
    setStyleProperty(this, "tone", static_cast<int>(tone));
}

void Label::say(const QString &text, Tone tone)
{
    setText(text);
    setTone(tone);
    if (text.isEmpty() || parentWidget())
        setVisible(!text.isEmpty());
}

QBoxLayout *row(std::initializer_list<Part> parts)
{
    return boxOf(QBoxLayout::LeftToRight, parts);
}

QBoxLayout *column(std::initializer_list<Part> parts)
{
    return boxOf(QBoxLayout::TopToBottom, parts);
}

QToolButton *buttonFor(QAction *action, Qt::ToolButtonStyle style)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton *primaryButtonFor(QAction *action)
{
    QToolButton *button = buttonFor(action, Qt::ToolButtonTextOnly);
    button->setProperty("primary", true);
    return button;
}

QToolButton *foldButton(const QString &title)
{
    auto *button = new QToolButton;
    button->setText(title);
    button->setCheckable(true);
    button->setProperty("fold", true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::TabFocus);
    const auto showState = [button](bool isOpen) { button->setIcon(Theme::icon(isOpen ? "unfolded" : "folded")); };
    QObject::connect(button, &QToolButton::toggled, button, showState);
    showState(false);
    return button;
}

QWidget *panelOf(QLayout *content)
{
    auto *panel = new QWidget;
    panel->setLayout(content);
    return panel;
}

QFrame *card(const QString &title, const Part &content)
{
    auto *frame = new QFrame;
    frame->setObjectName("card");
    QBoxLayout *box = column({});
    box->setContentsMargins(10, 8, 10, 8);
    box->setSpacing(4);
    if (!title.isEmpty())
        box->addWidget((new Label(title, Tone::Muted))->strong());
    addPart(box, content);
    box->setStretch(box->count() - 1, 1);
    frame->setLayout(box);
    return frame;
}

QSplitter *splitter(const QString &name, Qt::Orientation orientation,
                    std::initializer_list<std::pair<QWidget *, int>> weightedPanes)
{
    auto *split = new QSplitter(orientation);
    QList<int> sizes;
    for (const auto &[pane, weight] : weightedPanes) {
        split->addWidget(pane);
        sizes << weight * 100;
    }
    split->setSizes(sizes);
    const QString key = "splitters/" + name;
    split->restoreState(QSettings().value(key).toByteArray());
    split->setChildrenCollapsible(false);
    split->setHandleWidth(8);
    QObject::connect(split, &QSplitter::splitterMoved, split,
                     [split, key] { QSettings().setValue(key, split->saveState()); });
    return split;
}

void setStyleProperty(QWidget *widget, const char *name, const QVariant &value)
{
    if (widget->property(name) == value)
        return;
    widget->setProperty(name, value);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

void useFixedFont(QWidget *widget)
{
    widget->setStyleSheet(
        QString("font-family: '%1';").arg(QFontDatabase::systemFont(QFontDatabase::FixedFont).family()));
}

void confirm(QWidget *parent, const QString &question, const QString &yesText, std::function<void()> onYes)
{
    auto *box = new QMessageBox(QMessageBox::Question, "slcr", {}, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(question);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box->addButton(yesText, QMessageBox::AcceptRole), &QPushButton::clicked, parent, std::move(onYes),
                     Qt::QueuedConnection);
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
}

void askForFile(QWidget *parent, const QString &nameFilter, const QString &suggestedName,
                std::function<void(const QString &)> chosen)
{
    auto *dialog = new QFileDialog(parent, {}, {}, nameFilter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(suggestedName.isEmpty() ? QFileDialog::AcceptOpen : QFileDialog::AcceptSave);
    dialog->setFileMode(suggestedName.isEmpty() ? QFileDialog::ExistingFile : QFileDialog::AnyFile);
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(chosen));
    dialog->open();
}

} // namespace slcr
