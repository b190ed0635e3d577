#pragma once

#include "tests/support/test_main.h"

#include <sys/resource.h>

namespace slcr::test {

/// The memory and CPU time that the kernel lets a process have. Past the first it gets no more; past the second it
/// dies.
struct Caps {
    rlim_t mebibytes;
    rlim_t cpuSeconds;

    /// 0 is this process.
    void applyTo(qint64 process) const
    {
        const auto limit = [&](auto resource, rlim_t most) {
            const rlimit bounds{most, most};
            if (::prlimit(static_cast<pid_t>(process), resource, &bounds, nullptr) != 0 && errno != ESRCH)
                throw std::runtime_error("cannot cap a process");
        };
        limit(RLIMIT_CPU, isSanitized ? 20 * cpuSeconds : cpuSeconds);
        if (!isSanitized)
            limit(RLIMIT_DATA, mebibytes << 20);
    }
};

/// Of every engine that a test starts, unless it has the next.
constexpr Caps usualCaps{1024, 120};
constexpr Caps tightCaps{400, 5};

} // namespace slcr::test
