#include "console/gui/scripts/scripts_page.h"

#include "console/gui/scripts/new_script_dialog.h"
#include "console/gui/scripts/script_files.h"

namespace slcr {

ScriptsPage::ScriptsPage(Workspace &workspace)
    : Page(workspace, "scripts", tr("Scripts")),
      m_trials(new ScriptTrials(link)),
      m_editor(new ScriptEditor(workspace, *m_trials))
{
    m_trials->setParent(this);
    QWidget *left = splitter("script-list", Qt::Vertical, {{makeListCard(), 27}, {makeEditorCard(), 73}});
    setContent(column({Growing{splitter("scripts", Qt::Horizontal, {{left, 60}, {makeTestCard(), 40}})}}));
    setFocusProxy(m_list);

    connect(m_list, &TablePane::selectionChanged, this, [this] {
        if (const QString id = m_list->currentRow().value("id").toString(); !id.isEmpty() && !m_list->isRearranging())
            m_editor->open(id);
    });
    connect(m_list, &TablePane::activated, m_editor, qOverload<>(&QWidget::setFocus));
    connect(m_editor, &ScriptEditor::stateChanged, this, &ScriptsPage::followEditor);
    connect(&link, &EngineLink::stateChanged, this, &ScriptsPage::followEditor);
    connect(&m_figuresTick, &QTimer::timeout, this, [this] {
        if (isVisible() && link.isConnected() && !link.client(Channel::Data).isBusy())
            askForList();
    });
    m_figuresTick.start(std::chrono::seconds(1));
    followEditor();
}

QWidget *ScriptsPage::makeListCard()
{
    QAction *add = makeAction("add", tr("New"), QKeySequence::New, Role::Operator, [this] { startScript(); });
    QAction *remove = makeAction(
        "delete", tr("Delete"), Qt::CTRL | Qt::Key_D, Role::Operator, [this] { deleteScript(); },
        [this] { return !m_editor->id().isEmpty(); });
    m_active = makeSwitch("power", "active", tr("Active"));
    m_traced = makeSwitch("trace", "trace", tr("Log its steps"));
    m_onFailure->setObjectName("on-failure");
    m_onFailure->setAccessibleName(tr("On failure"));
    m_onFailure->addItem(tr("If it fails, route without it"), "route");
    m_onFailure->addItem(tr("If it fails, reject the call"), "reject");
    m_onFailure->addItem(tr("Do as its on_failure says"), "");
    connect(m_onFailure, &QComboBox::activated, this,
            [this] { change("on-failure", m_onFailure->currentData().toString()); });
    return card({}, column({row({add, remove, Stretch(), m_active, m_traced, m_onFailure}), Growing{m_list}}));
}

QAction *ScriptsPage::makeSwitch(const QString &icon, const QString &key, const QString &text)
{
    QAction *action = makeAction(
        icon, text, {}, Role::Operator, [this, key] { change(key, openScript().value(key).toBool() ? "n" : "y"); },
        [this] { return !openScript().isEmpty(); });
    action->setCheckable(true);
    return action;
}

QWidget *ScriptsPage::makeEditorCard()
{
    const auto hasDraft = [this] { return m_editor->hasDraft(); };
    QAction *save = makeAction(
        "apply", tr("Add to pending changes"), QKeySequence::Save, Role::Operator, [this] { m_editor->save(); },
        hasDraft);
    QAction *undo = makeAction("undo", tr("Revert"), {}, Role::Anyone, [this] { revert(); }, hasDraft);
    QAction *open = makeAction(
        "import", tr("Open a file"), Qt::CTRL | Qt::Key_I, Role::Anyone, [this] { chooseFile(false); },
        [this] { return m_editor->isEditable(); });
    QAction *write = makeAction(
        "export", tr("Export"), Qt::CTRL | Qt::Key_E, Role::Anyone, [this] { chooseFile(true); },
        [this] { return !m_editor->text().isEmpty(); });
    return card({}, column({Growing{m_editor}, row({primaryButtonFor(save), undo, Stretch(), open, write})}));
}

QWidget *ScriptsPage::makeTestCard()
{
    QAction *run = makeAction(
        "play", tr("Make a test call"), Qt::CTRL | Qt::Key_Return, Role::Operator, [this] { m_test->run(); },
        [this] { return !m_editor->text().isEmpty(); });
    m_test = new TestCallPanel(workspace, *m_trials, *m_editor, run);
    return card(tr("Test call"), m_test);
}

void ScriptsPage::refresh()
{
    askForList();
    m_editor->refresh();
}

void ScriptsPage::askForList()
{
    link.ask(Channel::Data, CommandLine{"show", "scripts", {}}.set("limit", ScriptList::maxScripts), this,
             [this](const QJsonObject &reply) {
                 if (!isOk(reply))
                     return;
                 m_list->setStored(reply["rows"].toArray());
                 if (const QStringList ids = m_list->ids(); !ids.contains(m_editor->id()))
                     m_editor->open(ids.value(0));
                 followEditor();
             });
}

void ScriptsPage::followEditor()
{
    m_list->setDrafts(m_editor->draftIds());
    m_list->select(m_editor->id());
    const QJsonObject script = openScript();
    m_active->setChecked(script["active"].toBool());
    m_traced->setChecked(script["trace"].toBool());
    if (!m_onFailure->view()->isVisible())
        m_onFailure->setCurrentIndex(script.isEmpty() ? -1 : m_onFailure->findData(script["on-failure"].toString()));
    m_onFailure->setEnabled(!script.isEmpty() && link.may(Role::Operator));
    updateActions();
}

void ScriptsPage::change(const QString &key, const QString &value)
{
    workspace.edits.propose(
        {{"change", "script", {{"id", m_editor->id()}, {key, value}}}}, this, [this](const auto &refused) {
            Q_EMIT workspace.notice(refused.isEmpty() ? tr("The change is pending until you commit.")
                                                      : refused.first().reply["error"].toString());
        });
}

void ScriptsPage::startScript()
{
    (new NewScriptDialog(this, link, m_list->ids(), [this](const QString &id, const QString &source) {
        m_editor->create(id, source);
        m_editor->setFocus();
    }))->open();
}

void ScriptsPage::deleteScript()
{
    if (openScript().isEmpty()) {
        revert();
        return;
    }
    const QString id = m_editor->id();
    const QString question =
        m_editor->hasDraft() ? tr("Delete script %1, and lose its unsaved text?") : tr("Delete script %1?");
    confirm(this, question.arg(id), tr("Delete"), [this, id] {
        workspace.edits.propose({{"delete", "script", {{"id", id}}}}, this, [this, id](const auto &refused) {
            if (refused.isEmpty())
                m_editor->dropDraft(id);
            else
                m_editor->showRefusal(refused.first().reply);
        });
    });
}

void ScriptsPage::revert()
{
    confirm(this, tr("Lose the unsaved text of script %1?").arg(m_editor->id()), tr("Lose it"),
            [this, id = m_editor->id()] {
                m_editor->dropDraft(id);
                refresh();
            });
}

void ScriptsPage::chooseFile(bool isToWrite)
{
    askForFile(this, NewScriptDialog::tr("Lua scripts (*.lua);;All files (*)"),
               isToWrite ? m_editor->id() + ".lua" : QString(),
               [this, isToWrite](const QString &path) { isToWrite ? exportFile(path) : openFile(path); });
}

void ScriptsPage::openFile(const QString &path)
{
    try {
        const auto replace = [this, source = ScriptFiles::read(path)] { m_editor->replaceText(source); };
        if (m_editor->hasDraft())
            confirm(this, tr("Lose the unsaved text of script %1?").arg(m_editor->id()), tr("Lose it"), replace);
        else
            replace();
    } catch (const Refusal &refusal) {
        m_editor->showProblem(refusal.message());
    }
}

void ScriptsPage::exportFile(const QString &path)
{
    try {
        ScriptFiles::write(path, m_editor->text());
        Q_EMIT workspace.notice(tr("The script is written to %1.").arg(path));
    } catch (const Refusal &refusal) {
        m_editor->showProblem(refusal.message());
    }
}

} // namespace slcr
