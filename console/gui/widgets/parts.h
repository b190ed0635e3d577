#pragma once

#include "console/gui/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>

#include <variant>

// Small pieces that pages are put together from.
namespace slcr {

/// A label that shows its text as text, whatever that holds.
class Label : public QLabel
{
public:
    explicit Label(const QString &text = {}, Tone tone = Tone::Text);

    Label *strong(double scale = 1);
    Label *wrapping();
    void setTone(Tone tone);
    /// Hidden while the text is empty.
    void say(const QString &text, Tone tone = Tone::Bad);
};

struct Stretch {
};
struct Growing {
    std::variant<QWidget *, QLayout *> part;
    int weight = 1;
};
using Part = std::variant<QWidget *, QLayout *, QAction *, Stretch, Growing>;

/// An action becomes a button with its icon and text.
QBoxLayout *row(std::initializer_list<Part> parts);
QBoxLayout *column(std::initializer_list<Part> parts);

QToolButton *buttonFor(QAction *action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
QToolButton *primaryButtonFor(QAction *action);

/// A heading that is checked while what stands below it is unfolded.
QToolButton *foldButton(const QString &title);

QWidget *panelOf(QLayout *content);
/// A framed surface, with a heading unless `title` is empty.
QFrame *card(const QString &title, const Part &content);
/// Its sizes are remembered under `name`.
QSplitter *splitter(const QString &name, Qt::Orientation orientation,
                    std::initializer_list<std::pair<QWidget *, int>> weightedPanes);

/// Sets a property that the style sheet selects on.
void setStyleProperty(QWidget *widget, const char *name, const QVariant &value);
void useFixedFont(QWidget *widget);
/// Asks without blocking, and calls `onYes` if the operator agrees.
void confirm(QWidget *parent, const QString &question, const QString &yesText, std::function<void()> onYes);
/// Asks for a file without blocking. With a `suggestedName` it is one to write, and otherwise one to read.
void askForFile(QWidget *parent, const QString &nameFilter, const QString &suggestedName,
                std::function<void(const QString &path)> chosen);

} // namespace slcr
