#pragma once

#include "console/gui/link/engine_link.h"
#include "console/gui/widgets/parts.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>

namespace slcr {

/// Controls for a command's arguments, each named by its key, with room for the engine's objection below it.
class OptionForm : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(OptionForm)

public:
    enum class PathKind { FileToRead, FileToWrite, Folder };
    /// Values, and what is shown for them. An empty value leaves the argument out.
    using Choices = Pairs;
    using EditHandler = std::function<void(const QString &key)>;

    explicit OptionForm(EngineLink &link);

    void addText(const QString &key, const QString &label, const QString &hint = {});
    /// Picks an id of the table `noun`.
    void addPicker(const QString &key, const QString &label, const QString &noun, const QString &hint = {});
    void addChoice(const QString &key, const QString &label, const Choices &choices);
    void addPath(const QString &key, const QString &label, PathKind kind, const QString &nameFilter = {});
    /// Called for the operator's edits, and not for setValue().
    void onEdited(EditHandler handler) { m_onEdited = std::move(handler); }

    QString value(const QString &key) const;
    void setValue(const QString &key, const QString &value);
    void setChoices(const QString &key, const Choices &choices);
    /// A hidden control gives no argument.
    void setShown(const QString &key, bool isShown);
    /// Those that are shown and not empty.
    Pairs arguments() const;

    /// Returns false if no control on show has that key.
    bool showProblem(const QString &key, const QString &text);
    void clearProblems();
    void focus(const QString &key);

    static Choices jurisdictions();

private:
    struct Entry {
        QString key;
        QWidget *editor;
        Label *problem;
        bool isShown = true;
    };

    void add(const QString &key, const QString &label, QWidget *editor);
    void browse(const QString &key, PathKind kind, const QString &nameFilter);
    void noteEdit(const QString &key);
    qsizetype rowOf(const QString &key) const;

    EngineLink &m_link;
    QFormLayout *m_form = new QFormLayout(this);
    QList<Entry> m_entries;
    EditHandler m_onEdited;
};

} // namespace slcr
