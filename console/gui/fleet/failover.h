#pragma once

#include "console/gui/fleet/node_feed.h"
#include "console/gui/link/workspace.h"

#include <QCoreApplication>

namespace slcr {

/// Moves the link to another node of the fleet when its engine is lost. It first signs in there on a connection of its
/// own, so that the link goes on trying its engine until another is known to be good.
class Failover : public QObject
{
    Q_DECLARE_TR_FUNCTIONS(Failover)

public:
    /// The fingerprint that the operator has trusted for the target's host and port, if any.
    using TrustedFingerprint = std::function<QString(const Target &target)>;

    Failover(Workspace &workspace, const NodeFeed &feed, TrustedFingerprint trustedFingerprint);

private:
    struct Candidate {
        QString name;
        Target target;
    };

    void followLink();
    void begin();
    void end();
    void probeNext();
    void passOver(Client::Failure failure, const QString &why);
    void moveLink();

    Workspace &m_workspace;
    const NodeFeed &m_feed;
    TrustedFingerprint m_trustedFingerprint;
    /// The address of the engine that was lost; empty unless another is being sought.
    QString m_lost;
    /// The first is being tried.
    QList<Candidate> m_candidates;
    std::optional<Candidate> m_chosen;
    Client m_probe;
    QTimer m_pause;
    bool m_isMovingLink = false;
};

} // namespace slcr
