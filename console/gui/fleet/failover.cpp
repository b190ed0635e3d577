#include "console/gui/fleet/failover.h"

#include <QScopedValueRollback>

namespace slcr {

Failover::Failover(Workspace &workspace, const NodeFeed &feed, TrustedFingerprint trustedFingerprint)
    : m_workspace(workspace), m_feed(feed), m_trustedFingerprint(std::move(trustedFingerprint))
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(500));
    connect(&m_pause, &QTimer::timeout, this, &Failover::probeNext);
    connect(&m_probe, &Client::ready, this, &Failover::moveLink);
    connect(&m_probe, &Client::lost, this, &Failover::passOver);
    connect(&workspace.link, &EngineLink::stateChanged, this, &Failover::followLink);
}

void Failover::followLink()
{
    if (m_isMovingLink)
        return;
    const EngineLink &link = m_workspace.link;
    if (link.isConnected() && m_chosen)
        Q_EMIT m_workspace.notice(tr("The engine at %1 was lost. The console is now on node %2, at %3.")
                                      .arg(m_lost, m_chosen->name, link.target().address()));
    if (link.isConnected() || link.state() == EngineLink::State::Idle)
        end();
    else if (link.state() == EngineLink::State::Reconnecting && m_lost.isEmpty())
        begin();
    else if (m_chosen && !m_probe.isBusy())
        m_pause.start(); // The chosen node has failed before the link was up.
}

void Failover::begin()
{
    m_lost = m_workspace.link.target().address();
    for (const QJsonObject &node : m_feed.nodes()) {
        std::optional<Target> target = m_feed.targetOf(node);
        if (!target || node["state"] != "up" || node["self"].toBool())
            continue;
        if (target->user.isEmpty()) {
            Q_EMIT m_workspace.notice(
                tr("A token is good for one engine only. To use another node, connect as a user."));
            return;
        }
        target->fingerprint = m_trustedFingerprint(*target);
        m_candidates.append({node["name"].toString(), *target});
    }
    probeNext();
}

void Failover::end()
{
    m_pause.stop();
    m_probe.close();
    m_lost.clear();
    m_candidates.clear();
    m_chosen.reset();
}

void Failover::probeNext()
{
    if (!m_candidates.isEmpty())
        m_probe.open(m_candidates.first().target);
}

void Failover::passOver(Client::Failure failure, const QString &why)
{
    const Candidate candidate = m_candidates.takeFirst();
    if (failure == Client::Failure::Unreachable)
        m_candidates << candidate;
    else
        Q_EMIT m_workspace.notice(tr("The console cannot move to node %1: %2").arg(candidate.name, why));
    m_pause.start();
}

void Failover::moveLink()
{
    m_probe.close();
    if (m_chosen)
        m_candidates << *m_chosen;
    m_chosen = m_candidates.takeFirst();
    const QScopedValueRollback moving(m_isMovingLink, true);
    m_workspace.link.connectTo(m_chosen->target);
}

} // namespace slcr
