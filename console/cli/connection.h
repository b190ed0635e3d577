#pragma once

#include "common/protocol/client.h"

namespace slcr {

class NoConnection : public Refusal
{
public:
    using Refusal::Refusal;
};

/// A Client that waits. It connects when it is first needed, and shows progress on a terminal.
class Connection
{
public:
    /// `target` is asked for at each connection, and may throw a Refusal.
    explicit Connection(std::function<Target()> target);

    /// Throws a NoConnection if there is no reply to give.
    QJsonObject ask(const CommandLine &command);
    /// Waits for events until `onEvent` returns false or the user presses Ctrl-C.
    void follow(const std::function<bool(const QJsonObject &)> &onEvent);
    /// Notices a connection that was closed while nobody was waiting on it.
    bool isOpen();

private:
    void open();
    /// Serves events until `isDone`; returns false if Ctrl-C came first.
    bool waitUntil(const std::function<bool()> &isDone, bool showsProgress);

    std::function<Target()> m_target;
    Client m_client;
    QString m_failure;
    std::deque<QJsonObject> m_events;
    std::optional<qint64> m_percent;
};

} // namespace slcr
