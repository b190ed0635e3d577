#include "console/gui/scripts/script_editor.h"

#include <QRegularExpression>
#include <QScopedValueRollback>

namespace slcr {

ScriptEditor::ScriptEditor(Workspace &workspace, ScriptTrials &trials) : m_workspace(workspace), m_trials(trials)
{
    m_code->setObjectName("code");
    m_code->setAccessibleName(tr("Lua text"));
    m_title->setObjectName("script-id");
    m_state->setObjectName("script-state");
    m_problem->setObjectName("problem");
    m_problem->hide();
    setLayout(column({row({m_title->strong(), Growing{m_state->wrapping()}}), Growing{m_code}, m_problem->wrapping()}));
    setFocusProxy(m_code);

    m_pause.setSingleShot(true);
    m_pause.setInterval(500);
    connect(&m_pause, &QTimer::timeout, this, &ScriptEditor::check);
    connect(m_code, &QPlainTextEdit::textChanged, this, &ScriptEditor::noteEdit);
    connect(&workspace.link, &EngineLink::stateChanged, this, [this] {
        // Typing goes on while the engine is away.
        if (!m_workspace.link.isConnected())
            return;
        m_mayEdit = m_workspace.link.may(Role::Operator);
        m_pause.start();
        showState();
    });
    showState();
}

void ScriptEditor::open(const QString &id)
{
    if (std::exchange(m_id, id) == id)
        return;
    m_stored.reset();
    display(m_drafts.value(id).text);
    showState();
    refresh();
}

void ScriptEditor::create(const QString &id, const QString &text)
{
    m_drafts[id] = {text, {}};
    open(id);
}

void ScriptEditor::refresh()
{
    if (m_id.isEmpty())
        return;
    m_workspace.link.ask(EngineLink::Channel::Data, {"show", "script", {{"id", m_id}}}, this,
                         [this, id = m_id](const QJsonObject &reply) {
                             if (id == m_id && isOk(reply))
                                 takeStored({reply["rows"][0]["source"].toString(), reply["revision"].toInteger()});
                         });
}

void ScriptEditor::takeStored(const Stored &stored)
{
    m_stored = stored;
    if (hasDraft() && m_drafts[m_id].text == stored.text)
        m_drafts.remove(m_id);
    if (!hasDraft() && stored.text != m_shownText)
        display(stored.text);
    showState();
}

void ScriptEditor::display(const QString &text)
{
    const QScopedValueRollback displaying(m_isDisplaying, true);
    m_code->setPlainText(text);
    m_shownText = m_code->text();
    showProblem({});
    m_pause.start();
}

void ScriptEditor::replaceText(const QString &text)
{
    m_code->selectAll();
    m_code->insertPlainText(text);
    m_code->goToLine(1);
}

void ScriptEditor::noteEdit()
{
    const QString typed = text();
    if (m_isDisplaying || std::exchange(m_shownText, typed) == typed)
        return;
    if (m_stored && !typed.isEmpty() && typed == m_stored->text)
        m_drafts.remove(m_id);
    else if (hasDraft())
        m_drafts[m_id].text = typed;
    else
        m_drafts[m_id] = {typed, m_stored.value_or(Stored()).text};
    showProblem({});
    m_pause.start();
    showState();
}

void ScriptEditor::dropDraft(const QString &id)
{
    if (m_drafts.remove(id) > 0 && id == m_id)
        display(m_stored.value_or(Stored()).text);
    showState();
}

CommandLine ScriptEditor::storing() const
{
    // One character too many is refused as surely as a megabyte, which would not fit in a command.
    return {"add", "script", {{"id", m_id}, {"update", "y"}, {"source", text().left(maxSourceBytes + 1)}}};
}

void ScriptEditor::check()
{
    if (!hasDraft() || text().isEmpty() || !m_workspace.link.may(Role::Operator))
        return;
    m_trials.run({storing()}, this, [this, id = m_id, checked = text()](const QJsonObject &reply) {
        if (id == m_id && checked == text() && !isOk(reply) && !reply.contains("disconnected"))
            showRefusal(reply);
    });
}

bool ScriptEditor::isOvertaken() const
{
    return hasDraft() && m_stored && m_drafts[m_id].base != m_stored->text;
}

void ScriptEditor::save()
{
    if (isOvertaken())
        confirm(this, tr("Script %1 has changed since you began to edit it. Replace it with your text?").arg(m_id),
                tr("Replace"), [this] { propose(); });
    else
        propose();
}

void ScriptEditor::propose()
{
    CommandLine command = storing();
    // Without an answer from the engine, only a new script is safe to store.
    if (!m_stored || m_stored->text.isEmpty())
        command.set("update", "n");
    else
        command.set("revision", m_stored->revision);
    m_workspace.edits.propose({command}, this, [this, id = m_id, saved = text()](const auto &refused) {
        if (!refused.isEmpty()) {
            if (id == m_id)
                showRefusal(refused.first().reply);
            else
                Q_EMIT m_workspace.notice(refused.first().reply["error"].toString());
            return;
        }
        if (m_drafts.value(id).text == saved)
            m_drafts.remove(id);
        else if (m_drafts.contains(id))
            m_drafts[id].base = saved;
        if (id == m_id)
            m_stored = Stored{saved, m_workspace.link.revision()};
        showState();
        Q_EMIT m_workspace.notice(tr("Script %1 is pending. Calls get it when you commit.").arg(id));
    });
}

void ScriptEditor::showRefusal(const QJsonObject &reply)
{
    static const QRegularExpression place("^source: (?:line (\\d+): )?");
    const QString error = reply["error"].toString();
    const QRegularExpressionMatch found = place.match(error);
    showProblem(error.mid(found.capturedLength()), found.captured(1).toInt());
}

void ScriptEditor::showFailure(const QString &failure)
{
    const auto found = QRegularExpression("(?:^|\\s)" + QRegularExpression::escape(m_id) + ":(\\d+): ").match(failure);
    if (!found.hasMatch())
        return;
    showProblem(failure.mid(found.capturedEnd()), found.captured(1).toInt());
    m_code->goToLine(m_code->markedLine());
}

void ScriptEditor::showProblem(const QString &message, int line)
{
    m_code->markLine(line, message);
    m_problem->say(line > 0 ? tr("Line %1: %2").arg(line).arg(message) : message);
}

void ScriptEditor::showState()
{
    const bool exists = hasDraft() || (m_stored && !m_stored->text.isEmpty());
    if (const bool isLocked = !m_mayEdit || !exists; isLocked != m_code->isReadOnly())
        m_code->setReadOnly(isLocked);
    m_code->setPlaceholderText(m_id.isEmpty() ? tr("Choose a script, or make a new one.") : QString());
    m_title->setText(m_id);
    m_state->setTone(isOvertaken() ? Tone::Bad : Tone::Warning);
    if (isOvertaken())
        m_state->setText(tr("Not saved, and the stored script has changed meanwhile"));
    else
        m_state->setText(hasDraft() ? tr("Not saved") : QString());
    Q_EMIT stateChanged();
}

} // namespace slcr
