#pragma once

#include "engine/monitoring/alarms.h"
#include "engine/signalling/resolver/location.h"

#include <QObject>
#include <QPointer>

#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <set>

namespace slcr {

class ServerLookup;

/// Locates servers (RFC 3263) in the event loop of the thread that made it, and never waits. Each look-up reads the
/// hosts file and resolv.conf afresh. Most users want a LocatedServer.
class Resolver : public QObject
{
public:
    using Receiver = std::function<void(const Location &)>;

    /// More wait their turn.
    static constexpr std::size_t maxLookupsAtOnce = 64;

    /// `user`, such as "dips", is the subject of its alarm.
    Resolver(Alarms &alarms, QString user);
    ~Resolver() override;
    Q_DISABLE_COPY_MOVE(Resolver)

    /// `host` is an address or a name, with or without a port. `receiver` is called once, from the event loop, unless
    /// `context` has been destroyed.
    void locate(const std::string &host, ServerKind kind, QObject *context, Receiver receiver);

    /// The alarm is open while any context has noted a failure and not yet its end.
    void noteFailure(const QObject *context, const QString &detail);
    void noteEndOfFailure(const QObject *context);

private:
    struct Request {
        std::string host;
        ServerKind kind;
        QPointer<QObject> context;
        Receiver receiver;
    };

    void startWaiting();
    /// Queues the call of the receiver, and the end of the look-up with that id, if there is one.
    void deliver(const Request &request, const Location &location, std::uint64_t lookupId = 0);

    Alarms &m_alarms;
    QString m_user;
    std::deque<Request> m_waiting;
    std::map<std::uint64_t, std::unique_ptr<ServerLookup>> m_lookups;
    std::uint64_t m_lastLookupId = 0;
    std::set<const QObject *> m_failing;
};

} // namespace slcr
