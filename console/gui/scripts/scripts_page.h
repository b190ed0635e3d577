#pragma once

#include "console/gui/scripts/script_list.h"
#include "console/gui/scripts/test_call_panel.h"
#include "console/gui/widgets/page.h"

namespace slcr {

/// The scripts and their figures, an editor, and a test call.
class ScriptsPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(ScriptsPage)

public:
    explicit ScriptsPage(Workspace &workspace);

    /// The scripts whose text is neither committed nor pending.
    QStringList unsavedScripts() const { return m_editor->draftIds(); }
    /// These two work on the open script.
    void openFile(const QString &path);
    void exportFile(const QString &path);

protected:
    void refresh() override;

private:
    QWidget *makeListCard();
    QWidget *makeEditorCard();
    QWidget *makeTestCard();
    QAction *makeSwitch(const QString &icon, const QString &key, const QString &text);
    QJsonObject openScript() const { return m_list->stored(m_editor->id()); }
    void askForList();
    void followEditor();
    void change(const QString &key, const QString &value);
    void startScript();
    void deleteScript();
    void revert();
    void chooseFile(bool isToWrite);

    ScriptTrials *m_trials;
    ScriptEditor *m_editor;
    ScriptList *m_list = new ScriptList;
    TestCallPanel *m_test = nullptr;
    QAction *m_active = nullptr;
    QAction *m_traced = nullptr;
    QComboBox *m_onFailure = new QComboBox;
    QTimer m_figuresTick;
};

} // namespace slcr
