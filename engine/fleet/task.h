#pragma once

#include "common/system/thread.h"
#include "engine/fleet/database.h"

#include <mutex>

namespace slcr {

/// A thread with a connection of its own, which takes a step at every interval, NOTIFY and wake(). After a failure
/// it connects afresh, which is how it finds a standby that has taken over.
class FleetTask
{
public:
    struct Job {
        std::chrono::milliseconds interval;
        std::function<void(FleetDatabase &)> step;
        std::function<void(FleetDatabase &)> onConnection = [](FleetDatabase &) {};
        /// After each step: its failure, or null.
        std::function<void(const std::exception *)> report = [](const std::exception *) {};
        /// How long a stop waits for one last step. With none, it ends the current step.
        std::chrono::seconds farewell{0};
    };

    FleetTask(FleetSettings settings, Job job);
    ~FleetTask();
    Q_DISABLE_COPY_MOVE(FleetTask)

    void wake();

private:
    void run(const std::stop_token &stop);
    void step(const std::stop_token &stop);
    void replaceDatabase(std::unique_ptr<FleetDatabase> database);
    void wait();

    FleetSettings m_settings;
    Job m_job;
    FileDescriptor m_wakeUp;
    std::mutex m_mutex; ///< Guards the pointer from the thread that stops this one.
    std::unique_ptr<FleetDatabase> m_database;
    Thread m_thread;
};

} // namespace slcr
