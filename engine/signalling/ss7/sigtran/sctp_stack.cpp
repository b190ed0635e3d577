#include "engine/signalling/ss7/sigtran/sctp_stack.h"

#include "common/schema/refusal.h"

#include <usrsctp.h>

#include <deque>
#include <thread>

#include <unistd.h>

namespace slcr {

namespace {

struct SharedStack {
    std::mutex mutex;
    bool isRunning = false;
    int users = 0;
    std::uint16_t udpPort = 0;
    /// usrsctp's threads may signal for a socket that has just closed, so these last as long as those threads.
    std::deque<WakeupEvent> wakeups;

    void start(std::uint16_t port);
    void stop();
};

SharedStack &sharedStack()
{
    static auto *const stack = new SharedStack; // Never destroyed, since usrsctp's threads may outlast main().
    return *stack;
}

/// usrsctp does not report a port that it could not bind.
void requireFreeUdpPort(std::uint16_t port)
{
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(port);
    const int probe = ::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    const int error = ::bind(probe, reinterpret_cast<sockaddr *>(&address), sizeof address) == 0 ? 0 : errno;
    ::close(probe);
    if (error != 0)
        throw Refusal(QString("Cannot use UDP port %1 for SCTP: %2").arg(port).arg(qt_error_string(error)));
}

void SharedStack::start(std::uint16_t port)
{
    if (port != 0)
        requireFreeUdpPort(port);
    usrsctp_init(port, nullptr, nullptr);
    // Raw sockets see every SCTP packet on the host. Answering those that are "out of the blue", as RFC 9260
    // section 8.4 has it, would abort other programs' associations.
    usrsctp_sysctl_set_sctp_blackhole(2);
    usrsctp_sysctl_set_sctp_no_csum_on_loopback(0);
    usrsctp_sysctl_set_sctp_max_chunks_on_queue(16384);
    // RTO.Initial, RTO.Min, RTO.Max and SACK.Delay are below the values of RFC 9260 section 16, since a switch waits
    // only seconds for an answer.
    usrsctp_sysctl_set_sctp_rto_initial_default(500);
    usrsctp_sysctl_set_sctp_rto_min_default(300);
    usrsctp_sysctl_set_sctp_rto_max_default(1000);
    usrsctp_sysctl_set_sctp_init_rto_max_default(1000);
    usrsctp_sysctl_set_sctp_delayed_sack_time_default(20);
    usrsctp_sysctl_set_sctp_nr_outgoing_streams_default(17);
    isRunning = true;
    udpPort = port;
}

void SharedStack::stop()
{
    // Closed sockets are freed on a timer, and the library cannot finish before they are.
    for (int attempt = 0; isRunning && attempt < 50; ++attempt) {
        isRunning = usrsctp_finish() != 0;
        if (isRunning)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    if (!isRunning)
        wakeups.clear();
}

} // namespace

void WakeupEvent::signal()
{
    if (m_isSignalled.exchange(true))
        return;
    {
        const std::scoped_lock waiterIsAsleepOrYetToLook(m_mutex);
    }
    m_signalled.notify_one();
}

void WakeupEvent::wait(std::chrono::milliseconds longest)
{
    std::unique_lock lock(m_mutex);
    m_signalled.wait_for(lock, longest, [this] { return m_isSignalled.exchange(false); });
}

SctpStack::SctpStack(std::uint16_t udpPort)
{
    SharedStack &stack = sharedStack();
    const std::scoped_lock lock(stack.mutex);
    if (stack.users == 0 && stack.udpPort != udpPort)
        stack.stop();
    if (!stack.isRunning)
        stack.start(udpPort);
    else if (udpPort != 0 && udpPort != stack.udpPort)
        throw Refusal(QString("Cannot use UDP port %1 for SCTP: this process already runs SCTP with UDP port %2")
                          .arg(udpPort)
                          .arg(stack.udpPort));
    m_wakeup = &stack.wakeups.emplace_back();
    ++stack.users;
}

SctpStack::~SctpStack()
{
    SharedStack &stack = sharedStack();
    const std::scoped_lock lock(stack.mutex);
    if (--stack.users == 0)
        stack.stop();
}

void SctpStack::requireRawIp(const QString &link)
{
    const int probe = ::socket(AF_INET, SOCK_RAW | SOCK_CLOEXEC, IPPROTO_SCTP);
    if (probe < 0) {
        const QString why = qt_error_string(errno);
        throw Refusal(QString("%1: SCTP over raw IP needs root or CAP_NET_RAW (%2); set udpPort to carry it over UDP")
                          .arg(link, why));
    }
    ::close(probe);
}

} // namespace slcr
