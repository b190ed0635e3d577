#pragma once

#include <QtGlobal>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace slcr {

/// Wakes the thread that owns some sockets.
class WakeupEvent
{
public:
    void signal();
    /// Returns at once if it has been signalled since the last wait.
    void wait(std::chrono::milliseconds longest);

private:
    std::atomic<bool> m_isSignalled = false;
    std::mutex m_mutex;
    std::condition_variable m_signalled;
};

/// A counted reference to usrsctp, of which a process has one, with one UDP port. It must outlive its sockets.
class SctpStack
{
public:
    /// Throws Refusal if the port is taken. With 0 there is no UDP encapsulation.
    explicit SctpStack(std::uint16_t udpPort);
    ~SctpStack();
    Q_DISABLE_COPY_MOVE(SctpStack)

    WakeupEvent &wakeup() const { return *m_wakeup; }
    /// Throws Refusal if this process cannot use raw IP, where usrsctp would just stay silent.
    static void requireRawIp(const QString &link);

private:
    WakeupEvent *m_wakeup = nullptr;
};

} // namespace slcr
