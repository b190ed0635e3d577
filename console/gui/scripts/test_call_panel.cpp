#include "console/gui/scripts/test_call_panel.h"

#include <QAction>
#include <QLineEdit>

namespace slcr {

TestCallPanel::TestCallPanel(Workspace &workspace, ScriptTrials &trials, ScriptEditor &editor, QAction *runAction)
    : m_workspace(workspace), m_trials(trials), m_editor(editor), m_form(new OptionForm(workspace.link))
{
    m_form->addPicker("trunk-group", tr("Trunk group"), "trunk-group");
    m_form->addText("calling", tr("Calling"));
    m_form->addText("called", tr("Called"));
    m_form->addText("script-parameter", tr("Parameter"), tr("Optional"));
    m_form->addText("at", tr("Time"), tr("Now, or 2027-01-05T09:00Z"));
    for (const QLineEdit *edit : m_form->findChildren<QLineEdit *>())
        connect(edit, &QLineEdit::returnPressed, runAction, &QAction::trigger);
    m_outcome->setObjectName("outcome");
    setLayout(column(
        {m_form, row({primaryButtonFor(runAction), Growing{m_outcome->strong()->wrapping()}}), Growing{m_steps}}));
    connect(&editor, &ScriptEditor::stateChanged, this, [this] {
        if (!m_testedId.isEmpty() && m_testedId != m_editor.id())
            clear();
    });
    clear();
}

void TestCallPanel::clear()
{
    m_testedId.clear();
    m_outcome->clear();
    m_form->clearProblems();
    m_steps->showTrace({}, tr("A test call runs the text in the editor, saved or not. Live calls are not affected."));
}

void TestCallPanel::run()
{
    clear();
    if (m_form->value("called").isEmpty()) {
        m_form->showProblem("called", tr("Enter the called number."));
        m_form->focus("called");
        return;
    }
    QList<CommandLine> commands;
    for (const PendingEdits::Edit &edit : m_workspace.edits.edits()) {
        if (edit.problem.isEmpty())
            commands << edit.command;
    }
    commands << m_editor.storing().set("active", "y");
    commands << CommandLine{"trace", "call", m_form->arguments()}.set("script", m_editor.id());
    m_testedId = m_editor.id();
    m_trials.run(commands, this, [this, id = m_testedId, tested = m_editor.text()](const QJsonObject &reply) {
        if (id != m_testedId)
            return;
        if (isOk(reply))
            showTrace(reply, tested == m_editor.text());
        else
            showRefusal(reply);
    });
}

void TestCallPanel::showRefusal(const QJsonObject &reply)
{
    const QString field = reply["field"].toString();
    const QString error = reply["error"].toString();
    m_outcome->setTone(Tone::Bad);
    if (field == u"source") {
        m_editor.showRefusal(reply);
        m_outcome->setText(tr("The script does not load."));
    } else if (!m_form->showProblem(field, error)) {
        m_outcome->setText(error);
    }
}

void TestCallPanel::showTrace(const QJsonObject &trace, bool isOfShownText)
{
    if (isOfShownText)
        m_editor.showProblem({});
    bool hasFailed = false;
    for (const QJsonValue step : trace["steps"].toArray()) {
        if (!TraceStage::isScriptFailure(step.toObject()))
            continue;
        hasFailed = true;
        if (isOfShownText)
            m_editor.showFailure(step["facts"][1].toString());
    }
    const bool isRouted = trace["result"] == "routed";
    const QString outcome =
        isRouted ? tr("Routed to %1").arg(trace["carriers"].toVariant().toStringList().join(", "))
                 : QString("%1 %2").arg(valueText(trace["status"]), trace["reason"].toString()).trimmed();
    m_outcome->setText(hasFailed ? tr("A script failed. %1").arg(outcome) : outcome);
    m_outcome->setTone(isRouted && !hasFailed ? Tone::Good : Tone::Bad);
    m_steps->showTrace(trace);
}

} // namespace slcr
