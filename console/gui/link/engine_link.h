#pragma once

#include "common/protocol/client.h"
#include "common/values/timestamp.h"

#include <QDateTime>

#include <array>

namespace slcr {

/// The console's hold on one engine. It reconnects by itself, and renews its watches when it does.
class EngineLink : public QObject
{
    Q_OBJECT

public:
    enum class State { Idle, Connecting, Connected, Reconnecting };
    /// Each is a connection of its own, so that a long search holds up nothing else.
    enum class Channel { Control, Data, Search, Typed };

    explicit EngineLink(QObject *parent = nullptr);

    void connectTo(const Target &target);
    void disconnectFromEngine();

    State state() const { return m_state; }
    bool isConnected() const { return m_state == State::Connected; }
    const Target &target() const { return m_target; }
    const QString &trouble() const { return m_trouble; }
    /// When the engine was last heard from; invalid if never.
    const QDateTime &lastHeard() const { return m_lastHeard; }
    /// Records carry the engine's time, which this computer's clock may not agree with.
    Timestamp engineTime() const { return currentTime() + m_clockOffset; }
    qint64 revision() const { return m_revision; }
    bool may(Role role) const { return isConnected() && client().role() >= role; }
    const Client &client(Channel channel = Channel::Control) const
    {
        return m_clients[static_cast<std::size_t>(channel)];
    }

    /// `handler` is not called if `receiver` has gone by then.
    void ask(Channel channel, const CommandLine &command, QObject *receiver = nullptr,
             Client::ReplyHandler handler = {});
    /// Ends the search or replay that is running on the channel, if one is.
    void cancel(Channel channel);
    void watch(const CommandLine &command, QObject *receiver = nullptr, Client::ReplyHandler handler = {});
    void unwatch(const QString &events);

Q_SIGNALS:
    void stateChanged();
    /// Trying again would not help: the certificate or the credentials need the operator.
    void needsOperator(slcr::Client::Failure failure, const QString &why);
    void revisionChanged();
    void eventArrived(const QString &name, const QJsonObject &event, slcr::EngineLink::Channel channel);

private:
    Client &clientFor(Channel channel) { return m_clients[static_cast<std::size_t>(channel)]; }
    void openClients();
    void clientReady(Channel channel);
    void clientLost(Client::Failure failure, const QString &why);
    void takeEvent(const QJsonObject &event, Channel channel);
    void noteStats(const QJsonObject &stats);
    void setState(State state);

    std::array<Client, 4> m_clients;
    Target m_target;
    State m_state = State::Idle;
    QString m_trouble;
    QDateTime m_lastHeard;
    std::chrono::milliseconds m_clockOffset{};
    qint64 m_revision = 0;
    std::map<QString, CommandLine> m_watches;
    QTimer m_retry;
    QTimer m_silence;
    QTimer m_keepAlive;
};

} // namespace slcr
