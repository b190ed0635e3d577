#include "console/gui/scripts/script_trials.h"

#include <QCoreApplication>
#include <QPointer>

namespace slcr {

ScriptTrials::ScriptTrials(EngineLink &link) : m_link(link)
{
    connect(&link, &EngineLink::stateChanged, this, [this] {
        if (!m_link.isConnected())
            giveUp(QCoreApplication::translate("ScriptTrials", "The connection to the engine was lost."));
    });
}

void ScriptTrials::run(const QList<CommandLine> &commands, QObject *receiver, Client::ReplyHandler handler)
{
    m_trials.append({QList<CommandLine>{{"begin", {}, {}}} + commands,
                     [receiver = QPointer(receiver), handler = std::move(handler)](const QJsonObject &reply) {
                         if (receiver)
                             handler(reply);
                     }});
    if (m_trials.size() == 1)
        start();
}

void ScriptTrials::start()
{
    if (m_client) {
        sendNext();
        return;
    }
    m_client = new Client(this);
    connect(m_client, &Client::ready, this, &ScriptTrials::sendNext);
    connect(m_client, &Client::lost, this, [this](Client::Failure, const QString &why) { giveUp(why); });
    m_client->open(m_link.target());
}

// One at a time: an edit that followed a refused `begin` would reach live calls.
void ScriptTrials::sendNext()
{
    m_client->send(m_trials.first().unsent.takeFirst(), [this, client = QPointer(m_client)](const QJsonObject &reply) {
        if (!client || client != m_client)
            return;
        if (reply.contains("disconnected"))
            giveUp(reply["error"].toString());
        else if (isOk(reply) && !m_trials.first().unsent.isEmpty())
            sendNext();
        else
            finish(reply);
    });
}

void ScriptTrials::finish(const QJsonObject &reply)
{
    m_client->send({"abort", {}, {}});
    const Trial done = m_trials.takeFirst();
    if (!m_trials.isEmpty())
        start();
    done.handler(reply);
}

void ScriptTrials::giveUp(const QString &why)
{
    if (Client *client = std::exchange(m_client, nullptr)) {
        client->disconnect(this);
        client->deleteLater();
    }
    for (const Trial &trial : std::exchange(m_trials, {}))
        trial.handler({{"ok", false}, {"disconnected", true}, {"error", why}});
}

} // namespace slcr
