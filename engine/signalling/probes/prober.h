#pragma once

#include "common/settings/configuration.h"
#include "engine/data/tables/dataset.h"
#include "engine/signalling/probes/options_transaction.h"
#include "engine/signalling/probes/probe_alarms.h"
#include "engine/signalling/resolver/located_server.h"

#include <QTimer>
#include <QUdpSocket>

#include <functional>
#include <map>
#include <memory>

namespace slcr {

/// Sends OPTIONS to each gateway of the carriers that ask for it, and says which have stopped answering. It runs in
/// the main thread's event loop, and never waits.
class Prober : public QObject
{
public:
    using Observer = std::function<void(const ProbeFindings &)>;

    Prober(const Configuration &configuration, Alarms &alarms, Observer observer);

    /// Call with each new revision. A gateway that is new, or is no longer probed, is taken to be up.
    void follow(const Dataset &data);

private:
    using Clock = std::chrono::steady_clock;

    /// A probe of a gateway tries its addresses in turn until one shows life: RFC 3263 section 4.3.
    struct Target {
        GatewayHealth::Key key;
        std::unique_ptr<LocatedServer> server;
        std::optional<Endpoint> lastAlive;
        Clock::time_point begunAt;
        Clock::time_point nextAt;
        std::vector<Endpoint> addresses;                 ///< Those that this probe has left, from the one being tried.
        std::unique_ptr<OptionsTransaction> transaction; ///< Null between probes.

        SipGateway gateway() const { return {key.second}; }
        bool needsConnection() const { return gateway().transport() != SipTransport::Udp; }
    };

    void addTarget(const GatewayHealth::Key &key);
    void tick();
    bool isDue(const Target &target, Clock::time_point now) const;
    void begin(Target &target, Clock::time_point now);
    void startTransaction(Target &target);
    void endTransaction(Target &target);
    void advance(Target &target, Clock::time_point now);
    void noteFailure(Target &target, const QString &fault);
    void reportOwnFault(const QString &fault);
    void readReplies();
    void publish();

    std::chrono::seconds m_interval;
    Alarms &m_alarms;
    Observer m_observer;
    QUdpSocket m_socket;
    OptionsTransaction::Sender m_sender;
    Resolver m_resolver;
    GatewayHealth m_health;
    ProbeAlarms m_probeAlarms;
    ProbeFindings m_published;
    bool m_hasNewResults = false;
    decltype(Snapshot::carriers) m_followed;
    std::map<GatewayHealth::Key, Target> m_targets;
    std::map<std::string, OptionsTransaction *> m_byBranch;
    std::size_t m_connections = 0;
    QTimer m_timer;
};

} // namespace slcr
