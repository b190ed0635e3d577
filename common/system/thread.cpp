#include "common/system/thread.h"

#include <QEventLoop>
#include <QThread>

#include <sys/prctl.h>

#include <condition_variable>
#include <memory>
#include <mutex>

namespace slcr {

void Thread::start(std::string name, Body body)
{
    stop();
    std::promise<void> end;
    m_end = end.get_future();
    m_thread = std::jthread(
        [name = std::move(name), body = std::move(body), end = std::move(end)](const std::stop_token &token) mutable {
            ::prctl(PR_SET_NAME, name.c_str());
            body(token);
            end.set_value();
        });
}

void Thread::startEventLoop(std::string name, const std::vector<QObject *> &objects, EventBody body)
{
    // A thread can take an object only if it belongs to no other.
    for (QObject *object : objects)
        object->moveToThread(nullptr);
    const auto taken = std::make_shared<std::promise<void>>();
    const std::future<void> whenTaken = taken->get_future();
    start(std::move(name), [objects, taken, body = std::move(body)](const std::stop_token &token) {
        QEventLoop loop;
        for (QObject *object : objects)
            object->moveToThread(QThread::currentThread());
        taken->set_value();
        // Queued, since a loop that has not begun would forget a direct call.
        const std::stop_callback quit(
            token, [&loop] { QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection); });
        body(loop);
    });
    whenTaken.wait();
}

void Thread::stop()
{
    m_thread.request_stop();
    if (m_thread.joinable())
        m_thread.join();
}

bool Thread::stopWithin(std::chrono::milliseconds timeout)
{
    m_thread.request_stop();
    if (!endsWithin(timeout))
        return false;
    stop();
    return true;
}

void Thread::detach()
{
    m_thread.detach();
}

bool Thread::sleep(const std::stop_token &stop, std::chrono::milliseconds duration)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    return !std::condition_variable_any().wait_for(lock, stop, duration, [&] { return stop.stop_requested(); });
}

bool Thread::endsWithin(std::chrono::milliseconds timeout) const
{
    return !m_end.valid() || m_end.wait_for(timeout) == std::future_status::ready;
}

} // namespace slcr
