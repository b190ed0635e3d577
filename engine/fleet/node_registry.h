#pragma once

#include "engine/fleet/task.h"
#include "engine/monitoring/alarms.h"

#include <QJsonObject>

namespace slcr {

/// Sends this engine's heartbeats, and keeps the list of the fleet's. Thread-safe.
class NodeRegistry
{
public:
    static constexpr std::chrono::seconds longestSilence{5};

    /// `instance` tells this engine from another that is given the same name.
    NodeRegistry(const FleetSettings &settings, QString instance, QString address, Alarms &alarms);
    /// Leaves the word that the engine has stopped.
    ~NodeRegistry();
    Q_DISABLE_COPY_MOVE(NodeRegistry)

    /// One heartbeat. Ports in it, such as sip-port, are of the address that the registry adds.
    void report(const QJsonObject &report);
    /// By name: each one's last report, with its `name`, `state` and `seen`.
    std::vector<QJsonObject> nodes() const;
    /// Whether this is the first of those that are running, which does the fleet's chores.
    bool isFirst() const;

    /// These throw a Refusal if a running engine has the name.
    static void requireFreeName(FleetDatabase &database, const QString &name, const QString &instance);
    void forget(FleetDatabase &database, const QString &name);

private:
    void noteConnection(FleetDatabase &database);
    void exchange(FleetDatabase &database);
    void read(FleetDatabase &database);

    QString m_name;
    QString m_instance;
    QString m_givenAddress;
    QString m_address; ///< The task's own.
    Alarms &m_alarms;
    mutable std::mutex m_mutex;
    std::optional<QJsonObject> m_unsent;
    std::vector<QJsonObject> m_nodes;
    QSet<QString> m_down;
    std::atomic<Timestamp> m_connectedAt;
    FleetTask m_task;
};

} // namespace slcr
