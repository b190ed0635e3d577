#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <stop_token>
#include <string>
#include <thread>
#include <vector>

class QEventLoop;
class QObject;

namespace slcr {

/// The one way to run a thread. Only short jobs, which nothing has to stop, may go to a QThreadPool instead.
///
/// The destructor asks the thread to stop and waits for it, so declare it after all that its body uses. A body that
/// blocks on something of its own, such as a socket, ends that wait from a std::stop_callback. The thread inherits
/// its starter's signal mask and priority. Only one thread at a time may call the object.
class Thread
{
public:
    /// Returns soon after a stop is requested.
    using Body = std::function<void(const std::stop_token &stop)>;
    /// Calls the loop's exec(), which returns at a stop, once the events posted before the stop are handled.
    using EventBody = std::function<void(QEventLoop &loop)>;

    /// Stops any earlier run first. `ps` shows the first 15 bytes of the name.
    void start(std::string name, Body body);
    /// The same, for Qt's sockets, timers and queued calls. The objects live in the thread when this returns.
    void startEventLoop(std::string name, const std::vector<QObject *> &objects, EventBody body);

    /// Asks the thread to stop, and waits for it.
    void stop();
    /// The same, but returns false if it is still running after `timeout`.
    bool stopWithin(std::chrono::milliseconds timeout);
    /// Leaves the thread to end by itself, or with the process. Its body must own all that it uses.
    void detach();

    bool isRunning() const { return !endsWithin({}); }
    bool isStopping() const { return m_thread.get_stop_token().stop_requested(); }

    /// For a body. Returns false, and early, at a stop.
    static bool sleep(const std::stop_token &stop, std::chrono::milliseconds duration);

private:
    bool endsWithin(std::chrono::milliseconds timeout) const;

    std::future<void> m_end;
    std::jthread m_thread;
};

} // namespace slcr
