#include "engine/app/process.h"

#include <QSocketNotifier>

#include <malloc.h>
#include <sys/eventfd.h>
#include <sys/resource.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>

namespace slcr {

namespace {

std::array<std::atomic<int>, NSIG> signalEvents;

void forwardSignal(int signal)
{
    const int savedError = errno;
    ::eventfd_write(signalEvents[static_cast<std::size_t>(signal)], 1);
    errno = savedError;
}

} // namespace

void prepareProcess()
{
    // Left to itself, glibc raises this after the first load, and then keeps later loads' scratch memory.
    ::mallopt(M_MMAP_THRESHOLD, 1024 * 1024);
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    if (rlimit descriptors{}; ::getrlimit(RLIMIT_NOFILE, &descriptors) == 0) {
        descriptors.rlim_cur = descriptors.rlim_max;
        ::setrlimit(RLIMIT_NOFILE, &descriptors);
    }
}

void onSignal(int signal, QObject *context, std::function<void()> handler)
{
    const int event = ::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    signalEvents[static_cast<std::size_t>(signal)] = event;
    auto *notifier = new QSocketNotifier(event, QSocketNotifier::Read, context);
    QObject::connect(notifier, &QSocketNotifier::activated, context, [event, handler = std::move(handler)] {
        if (eventfd_t count = 0; ::eventfd_read(event, &count) == 0)
            handler();
    });
    struct sigaction action{};
    action.sa_handler = forwardSignal;
    action.sa_flags = SA_RESTART;
    ::sigaction(signal, &action, nullptr);
}

} // namespace slcr
