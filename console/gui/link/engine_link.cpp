#include "console/gui/link/engine_link.h"

#include <QPointer>

#include <span>

namespace slcr {

namespace {
constexpr std::array allChannels{EngineLink::Channel::Control, EngineLink::Channel::Data, EngineLink::Channel::Search,
                                 EngineLink::Channel::Typed};
}

EngineLink::EngineLink(QObject *parent) : QObject(parent)
{
    using namespace std::chrono_literals;
    for (const Channel channel : allChannels) {
        Client *client = &clientFor(channel);
        connect(client, &Client::ready, this, [this, channel] { clientReady(channel); });
        connect(client, &Client::lost, this, &EngineLink::clientLost);
        connect(client, &Client::eventArrived, this,
                [this, channel](const QJsonObject &event) { takeEvent(event, channel); });
    }
    for (const char *events : {"stats", "alarms", "revisions"})
        m_watches[events] = {"watch", events, {}};

    m_retry.setSingleShot(true);
    m_retry.setInterval(2s);
    connect(&m_retry, &QTimer::timeout, this, &EngineLink::openClients);
    // Counters come every second, so silence means a dead engine or network even while TCP has not noticed.
    m_silence.setSingleShot(true);
    m_silence.setInterval(8s);
    connect(&m_silence, &QTimer::timeout, this,
            [this] { clientLost(Client::Failure::Unreachable, tr("%1 has gone silent").arg(m_target.address())); });
    connect(&m_keepAlive, &QTimer::timeout, this, [this] {
        for (Client &client : std::span(m_clients).subspan(1)) {
            if (!client.isBusy())
                client.send({"ping", {}, {}});
        }
    });
    m_keepAlive.start(30s);
}

void EngineLink::connectTo(const Target &target)
{
    disconnectFromEngine();
    m_target = target;
    m_trouble.clear();
    m_lastHeard = {};
    setState(State::Connecting);
    openClients();
}

void EngineLink::disconnectFromEngine()
{
    m_retry.stop();
    m_silence.stop();
    setState(State::Idle);
    for (Client &client : m_clients)
        client.close();
}

// One after another, so that a wrong password counts as one failure and not four.
void EngineLink::openClients()
{
    if (m_state != State::Connecting && m_state != State::Reconnecting)
        return;
    m_retry.stop();
    for (Client &client : m_clients)
        client.close();
    clientFor(Channel::Control).open(m_target);
}

void EngineLink::clientReady(Channel channel)
{
    if (channel != allChannels.back()) {
        m_clients[static_cast<std::size_t>(channel) + 1].open(m_target);
        return;
    }
    for (const auto &[name, command] : m_watches)
        ask(Channel::Control, command);
    for (const Channel slow : {Channel::Data, Channel::Search})
        ask(slow, {"watch", "progress", {}});
    m_silence.start();
    ask(Channel::Control, {"show", "stats", {}}, this, [this](const QJsonObject &stats) {
        if (!isOk(stats))
            return;
        m_revision = stats["revision"].toInteger();
        m_trouble.clear();
        noteStats(stats);
        setState(State::Connected);
        Q_EMIT eventArrived("stats", stats, Channel::Control);
    });
}

void EngineLink::clientLost(Client::Failure failure, const QString &why)
{
    m_trouble = why;
    m_silence.stop();
    const bool mayHeal = failure == Client::Failure::Unreachable;
    const State retrying = m_lastHeard.isValid() ? State::Reconnecting : State::Connecting;
    setState(mayHeal ? retrying : State::Idle);
    for (Client &client : m_clients)
        client.close();
    if (mayHeal)
        m_retry.start();
    else
        Q_EMIT needsOperator(failure, why);
}

void EngineLink::noteStats(const QJsonObject &stats)
{
    m_lastHeard = QDateTime::currentDateTimeUtc();
    m_clockOffset = std::chrono::milliseconds(
        m_lastHeard.msecsTo(QDateTime::fromString(stats["time"].toString(), Qt::ISODateWithMs)));
    m_silence.start();
}

void EngineLink::takeEvent(const QJsonObject &event, Channel channel)
{
    const QString name = event["event"].toString();
    if (name == u"stats")
        noteStats(event);
    if (name == u"revisions" && channel == Channel::Control) {
        m_revision = event["revision"].toInteger();
        Q_EMIT revisionChanged();
    }
    Q_EMIT eventArrived(name, event, channel);
}

void EngineLink::ask(Channel channel, const CommandLine &command, QObject *receiver, Client::ReplyHandler handler)
{
    clientFor(channel).send(command,
                            [receiver = QPointer(receiver), handler = std::move(handler)](const QJsonObject &reply) {
                                if (receiver && handler)
                                    handler(reply);
                            });
}

void EngineLink::cancel(Channel channel)
{
    if (client(channel).isBusy())
        ask(channel, {"cancel", {}, {}});
}

void EngineLink::watch(const CommandLine &command, QObject *receiver, Client::ReplyHandler handler)
{
    m_watches[command.noun] = command;
    ask(Channel::Control, command, receiver, std::move(handler));
}

void EngineLink::unwatch(const QString &events)
{
    m_watches.erase(events);
    ask(Channel::Control, {"unwatch", {}, {{"events", events}}});
}

void EngineLink::setState(State state)
{
    m_state = state;
    Q_EMIT stateChanged();
}

} // namespace slcr
