#pragma once

#include "console/gui/link/engine_link.h"

namespace slcr {

/// The nodes of the connected engine's fleet. They are kept while the link is down, until it goes to another engine.
class NodeFeed : public QObject
{
    Q_OBJECT

public:
    static constexpr int maxNodes = 1000;

    explicit NodeFeed(EngineLink &link);

    /// While it is watched the list is fetched each second, and otherwise only often enough for a failover.
    void setWatched(bool isWatched);
    void fetch();

    /// The engine has said that it is in no fleet, or is too old to know of fleets.
    bool isAlone() const { return m_membership == Membership::Alone; }
    /// Rows of `show nodes`.
    const QList<QJsonObject> &nodes() const { return m_nodes; }
    /// Why the list may be out of date.
    const QStringList &warnings() const { return m_warnings; }
    /// The node's management port, with the user and password in use, but no token and no trusted fingerprint: those
    /// are good for one engine only. Empty if its address cannot mean that node on this host.
    std::optional<Target> targetOf(const QJsonObject &node) const;

Q_SIGNALS:
    void changed();

private:
    enum class Membership { Unknown, Alone, Member };

    void followLink();
    void take(const QJsonObject &reply);

    EngineLink &m_link;
    Membership m_membership = Membership::Unknown;
    QList<QJsonObject> m_nodes;
    QStringList m_warnings;
    QTimer m_tick;
    bool m_isAsking = false;
};

} // namespace slcr
