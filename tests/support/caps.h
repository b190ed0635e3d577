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
        limit(RLIMIT_CPU, isSanitized ? 5 * cpuSeconds : cpuSeconds);
        if (!isSanitized)
            limit(RLIMIT_DATA, mebibytes << 20);
    }
};

// The CPU times are backstops: over ten times what the hungriest case needs on a slow processor.

/// Of every engine that a test starts, unless it has the next.
constexpr Caps usualCaps{1024, 1800};
constexpr Caps tightCaps{400, 300};

} // namespace slcr::test
