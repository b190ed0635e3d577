#pragma once

#include "common/system/thread.h"
#include "engine/management/call.h"

#include <QObject>

#include <deque>

namespace slcr {

/// Reloads and saves, one at a time. Their file work runs on a thread of its own while calls and changes go on.
class FileJobs : public QObject
{
public:
    FileJobs(Configuration configuration, Store &store, Fleet *fleet, Log &log, Alarms &alarms);

    void reload(const QString &user, bool isForced, Finish finish);
    void save(const QString &user, Finish finish);
    /// Logs the store's conflicts, and raises or clears their alarm.
    void reportConflicts();

private:
    /// The part of a job that is left for the main thread.
    using LastPart = std::function<Reply()>;
    using FileWork = std::function<LastPart()>;
    struct Job {
        std::function<FileWork()> prepare;
        Finish finish;
    };

    void enqueue(Job job);
    void startNext();
    void runOnThread(std::function<void()> work);
    void conclude(const LastPart &lastPart);

    // Alone, a job takes effect in the store. In a fleet it publishes a revision, which every engine then follows.
    FileWork saveAlone();
    FileWork saveInFleet(const QString &user);
    FileWork reloadAlone(const QString &user);
    FileWork reloadInFleet(const QString &user, bool isForced);
    /// Reports the problems, and unless there are errors, calls `adopt`.
    Reply finishReload(const Configuration &configuration, Problems problems, const std::function<void()> &adopt);

    const Configuration m_started;
    Configuration m_loaded;
    Store &m_store;
    Fleet *m_fleet; ///< Null if the engine stands alone.
    Log &m_log;
    Alarms &m_alarms;
    std::deque<Job> m_jobs;
    QObject m_context; ///< Takes work to the thread.
    Thread m_thread;
};

} // namespace slcr
