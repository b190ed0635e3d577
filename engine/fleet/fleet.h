#pragma once

#include "engine/fleet/fleet_files.h"
#include "engine/fleet/follower.h"
#include "engine/fleet/node_registry.h"

#include <condition_variable>

namespace slcr {

/// Keeps one engine's store in step with the fleet's database. It belongs to the main thread.
class Fleet : public QObject, private Sequencer
{
public:
    /// Throws a Refusal if another engine has this one's name.
    Fleet(Membership member, Store &store, Journal &journal, Alarms &alarms);
    ~Fleet() override;
    Q_DISABLE_COPY_MOVE(Fleet)

    const Membership &member() const { return m_member; }
    NodeRegistry &nodeRegistry() { return *m_nodeRegistry; }
    /// Empty while the engine can make and follow changes.
    QString fault() const;
    /// Throws a Refusal if there is a fault.
    FleetDatabase &database();

    /// Call after every revision.
    void noteRevision();
    /// Makes the files every engine's, as one revision. `saved` are the changes that they include.
    void publish(NewFiles files, const std::vector<JournalEntry> &saved, const QString &user, const QString &action);
    /// Records that the engine's own files are the fleet's, if they are.
    void noteIfInStep(const QString &ownDigest);

    void catchUp() override;

private:
    RevisionEntry sequence(const std::vector<Change> &changes, const std::function<RevisionEntry()> &make) override;
    void awaitRevision(Revision revision, std::chrono::seconds timeout);
    void takeBacklog();

    // On the follower's thread.
    void follow(FleetDatabase &database);
    void report(const std::exception *failure);

    Membership m_member;
    Store &m_store;
    Journal &m_journal;
    Alarms &m_alarms;
    std::unique_ptr<FleetDatabase> m_database;

    mutable std::mutex m_mutex; ///< For the next four.
    Position m_position;
    std::optional<Backlog> m_backlog;
    QString m_fault;
    std::optional<Alarm> m_faultAlarm;
    std::condition_variable m_hasBacklog;
    bool m_cannotStore = false;

    std::unique_ptr<NodeRegistry> m_nodeRegistry;
    std::unique_ptr<FleetTask> m_follower;
    std::unique_ptr<FleetTask> m_chores;
};

} // namespace slcr
