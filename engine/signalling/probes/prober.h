#pragma once

#include "common/settings/configuration.h"
#include "engine/data/tables/dataset.h"
#include "engine/monitoring/alarms.h"

#include <QTimer>
#include <QUdpSocket>

#include <set>

namespace slcr {

/// Sends OPTIONS to the carriers that ask for it, and says which have stopped answering. It runs in the main
/// thread's event loop, and never waits.
class Prober : public QObject
{
public:
    using Observer = std::function<void(const std::set<std::string> &unreachable)>;

    Prober(const Configuration &configuration, Alarms &alarms, Observer observer);

    /// Call with each new revision. A carrier that is no longer probed, or has a new host, is reachable again.
    void follow(const Dataset &data);

private:
    using Clock = std::chrono::steady_clock;

    /// One OPTIONS transaction.
    struct Attempt {
        std::string branch;
        Clock::time_point deadline;
        QHostAddress address = {}; ///< Null while the name is being looked up.
        QByteArray request = {};
        Clock::time_point resendAt = Clock::time_point::max();
        std::chrono::milliseconds timerE{500}; ///< It starts at T1.
    };
    struct Target {
        std::string carrier;
        std::string host;
        Clock::time_point nextAt = {};
        std::optional<Attempt> attempt = {};
        qint64 contraryResults = 0; ///< In a row, against its present state.
    };

    void tick();
    void begin(Target &target, Clock::time_point now);
    void sendTo(Target &target, const QHostAddress &address);
    void transmit(const Target &target, Attempt &attempt);
    void readReplies();
    /// Null if that attempt is over.
    Target *targetOf(const std::string &branch);
    void endAttempt(Target &target);
    /// `fault` is empty if the carrier is alive.
    void conclude(Target &target, const QString &fault);
    void markReachable(const std::string &carrier);

    std::chrono::seconds m_interval;
    std::chrono::seconds m_timeout;
    qint64 m_failures;
    qint64 m_recoveries;
    QHostAddress m_source;
    Alarms &m_alarms;
    Observer m_observer;
    decltype(Snapshot::carriers) m_followed;
    std::map<std::string, Target> m_targets;
    std::map<std::string, Target *> m_byBranch;
    std::set<std::string> m_unreachable;
    QUdpSocket m_socket;
    QTimer m_timer;
};

} // namespace slcr
