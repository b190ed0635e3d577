#include "engine/fleet/task.h"

#include <poll.h>
#include <sys/eventfd.h>

namespace slcr {

FleetTask::FleetTask(FleetSettings settings, Job job)
    : m_settings(std::move(settings)), m_job(std::move(job)), m_wakeUp(::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK))
{
    m_thread.start("fleet", std::bind_front(&FleetTask::run, this));
}

FleetTask::~FleetTask()
{
    // A connection that is still being made may come into being after one cut.
    for (std::chrono::milliseconds timeout = m_job.farewell; !m_thread.stopWithin(timeout);) {
        timeout = std::chrono::milliseconds(100);
        if (const std::scoped_lock lock(m_mutex); m_database)
            m_database->cutOff();
    }
}

void FleetTask::wake()
{
    ::eventfd_write(m_wakeUp.get(), 1);
}

void FleetTask::run(const std::stop_token &stop)
{
    const std::stop_callback wakeAtStop(stop, [this] { wake(); });
    while (!stop.stop_requested()) {
        step(stop);
        wait();
    }
    if (m_database && m_job.farewell.count() > 0)
        step(stop);
    replaceDatabase(nullptr);
}

void FleetTask::step(const std::stop_token &stop)
{
    try {
        if (!m_database) {
            replaceDatabase(std::make_unique<FleetDatabase>(m_settings));
            m_job.onConnection(*m_database);
        }
        do
            m_job.step(*m_database);
        while (m_database->takeNotices() && !stop.stop_requested());
        m_job.report(nullptr);
    } catch (const std::exception &error) {
        if (!stop.stop_requested())
            m_job.report(&error);
        replaceDatabase(nullptr);
    }
}

void FleetTask::replaceDatabase(std::unique_ptr<FleetDatabase> database)
{
    const std::scoped_lock lock(m_mutex);
    m_database = std::move(database);
}

void FleetTask::wait()
{
    std::array watched{pollfd{m_wakeUp.get(), POLLIN, 0}, pollfd{m_database ? m_database->socket() : -1, POLLIN, 0}};
    ::poll(watched.data(), watched.size(), static_cast<int>(m_job.interval.count()));
    eventfd_t count = 0;
    ::eventfd_read(m_wakeUp.get(), &count);
}

} // namespace slcr
