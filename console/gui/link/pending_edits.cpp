#include "console/gui/link/pending_edits.h"

#include <QPointer>

namespace slcr {

namespace {
constexpr auto mirror = EngineLink::Channel::Data;
}

PendingEdits::PendingEdits(EngineLink &link) : m_link(link)
{
    const auto rebuild = [this] {
        if (m_link.isConnected() && !std::exchange(m_needsRebuild, true))
            whenIdle([this] { rebuildMirror(); });
    };
    connect(&link, &EngineLink::stateChanged, this, rebuild);
    connect(&link, &EngineLink::revisionChanged, this, rebuild);
}

void PendingEdits::whenIdle(std::function<void()> action)
{
    m_waiting << std::move(action);
    if (m_waiting.size() == 1)
        std::function(m_waiting.first())();
}

void PendingEdits::finishRequest()
{
    Q_EMIT changed();
    m_waiting.removeFirst();
    if (!m_waiting.isEmpty())
        std::function(m_waiting.first())();
}

void PendingEdits::rebuildMirror()
{
    m_needsRebuild = false;
    if (std::exchange(m_isMirrorOpen, !m_edits.isEmpty()))
        m_link.ask(mirror, {"abort", {}, {}});
    if (m_isMirrorOpen)
        m_link.ask(mirror, {"begin", {}, {}});
    for (qsizetype index = 0; const auto &edit : std::as_const(m_edits)) {
        m_link.ask(mirror, edit.command, this, [this, i = index++](const QJsonObject &reply) {
            if (!reply.contains("disconnected"))
                m_edits[i].problem = reply["error"].toString();
        });
    }
    m_link.ask(mirror, {"ping", {}, {}}, this, [this](const QJsonObject &) { finishRequest(); });
}

void PendingEdits::propose(const QList<CommandLine> &commands, QObject *receiver, Outcome outcome)
{
    whenIdle([this, commands, receiver = QPointer(receiver), outcome = std::move(outcome)] {
        const auto refused = std::make_shared<QList<Refused>>();
        if (!std::exchange(m_isMirrorOpen, true))
            m_link.ask(mirror, {"begin", {}, {}});
        for (qsizetype i = 0; i < commands.size(); ++i) {
            m_link.ask(mirror, commands[i], this, [refused, i](const QJsonObject &reply) {
                if (!isOk(reply))
                    refused->append({i, reply});
            });
        }
        m_link.ask(mirror, {"ping", {}, {}}, this, [=, this](const QJsonObject &) {
            for (const CommandLine &command : refused->isEmpty() ? commands : QList<CommandLine>())
                m_edits.append({command, {}});
            if (receiver)
                outcome(*refused);
            refused->isEmpty() ? finishRequest() : rebuildMirror();
        });
    });
}

void PendingEdits::commit(const QString &comment, QObject *receiver, Client::ReplyHandler handler)
{
    whenIdle([this, comment, receiver = QPointer(receiver), handler = std::move(handler)] {
        const auto conclude = [=, this](const QJsonObject &reply) {
            if (isOk(reply)) {
                m_edits.clear();
                m_isMirrorOpen = false;
            }
            if (receiver)
                handler(reply);
            rebuildMirror();
        };
        // The mirror lacks the refused edits, and must not be committed without them.
        if (refusedCount() > 0)
            conclude({{"ok", false}, {"error", tr("Some edits no longer apply.")}});
        else
            m_link.ask(mirror, {"commit", {}, {{"comment", comment}}}, this, conclude);
    });
}

void PendingEdits::discard()
{
    whenIdle([this] {
        m_edits.clear();
        rebuildMirror();
    });
}

void PendingEdits::dropNewest()
{
    whenIdle([this] {
        m_edits.resize(std::max<qsizetype>(m_edits.size() - 1, 0));
        rebuildMirror();
    });
}

void PendingEdits::dropRefused()
{
    whenIdle([this] {
        m_edits.removeIf([](const Edit &edit) { return !edit.problem.isEmpty(); });
        rebuildMirror();
    });
}

void PendingEdits::insistOnRefused()
{
    whenIdle([this] {
        for (Edit &edit : m_edits) {
            if (!edit.problem.isEmpty() && edit.command.verb != u"undo")
                edit.command.set("revision", m_link.revision());
        }
        rebuildMirror();
    });
}

qsizetype PendingEdits::refusedCount() const
{
    return std::ranges::count_if(m_edits, [](const Edit &edit) { return !edit.problem.isEmpty(); });
}

} // namespace slcr
