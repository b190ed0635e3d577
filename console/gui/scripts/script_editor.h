#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/scripts/code_view.h"
#include "console/gui/scripts/script_trials.h"
#include "console/gui/widgets/parts.h"

namespace slcr {

/// The text of one script at a time. What is typed stays as that script's draft until it is saved or reverted.
class ScriptEditor : public QWidget
{
    Q_OBJECT

public:
    ScriptEditor(Workspace &workspace, ScriptTrials &trials);

    /// An empty id shows no script.
    void open(const QString &id);
    /// Reads the stored text again.
    void refresh();
    /// As an edit, which Ctrl+Z takes back.
    void replaceText(const QString &text);
    void create(const QString &id, const QString &text);
    /// Makes the draft a pending edit.
    void save();
    void dropDraft(const QString &id);

    const QString &id() const { return m_id; }
    QString text() const { return m_code->text(); }
    bool isEditable() const { return !m_code->isReadOnly(); }
    bool hasDraft() const { return m_drafts.contains(m_id); }
    QStringList draftIds() const { return m_drafts.keys(); }
    /// The command that stores the text on show.
    CommandLine storing() const;

    /// Shows it at its line, if it names one.
    void showRefusal(const QJsonObject &reply);
    /// `failure` is Lua's message. The line is marked if it is one of this script's.
    void showFailure(const QString &failure);
    void showProblem(const QString &message, int line = 0);

Q_SIGNALS:
    /// Another script is open, or a draft has come or gone.
    void stateChanged();

private:
    struct Draft {
        QString text;
        /// The stored text that it began from.
        QString base;
    };
    struct Stored {
        /// Empty if the engine has no such script.
        QString text;
        qint64 revision = 0;
    };

    void takeStored(const Stored &stored);
    void display(const QString &text);
    void noteEdit();
    void check();
    void propose();
    bool isOvertaken() const;
    void showState();

    Workspace &m_workspace;
    ScriptTrials &m_trials;
    CodeView *m_code = new CodeView;
    Label *m_title = new Label;
    Label *m_state = new Label;
    Label *m_problem = new Label;
    QTimer m_pause;
    QString m_id;
    /// Empty until the engine has answered.
    std::optional<Stored> m_stored;
    QMap<QString, Draft> m_drafts;
    /// Tells an edit from the view's other changes, such as of colour.
    QString m_shownText;
    bool m_isDisplaying = false;
    bool m_mayEdit = false;
};

} // namespace slcr
