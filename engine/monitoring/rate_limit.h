#pragma once

#include <atomic>
#include <chrono>

namespace slcr {

/// Lets a burst through, then one event for each interval. Lock-free, for any thread.
///
/// This is the generic cell rate algorithm. The whole state is one time, up to which the allowance has been spent, and
/// each event that passes moves it on by an interval with a compare-and-swap. A thread that loses the race judges again
/// by the winner's time, so no two share one allowance. The word guards no other data, so it needs no ordering.
class RateLimit
{
public:
    using Clock = std::chrono::steady_clock;

    bool allows(Clock::duration interval, int burst = 1, Clock::time_point now = Clock::now())
    {
        Clock::time_point spentUntil = m_spentUntil.load(std::memory_order_relaxed);
        do {
            if (spentUntil > now + interval * (burst - 1))
                return false;
        } while (!m_spentUntil.compare_exchange_weak(spentUntil, std::max(spentUntil, now) + interval));
        return true;
    }

private:
    std::atomic<Clock::time_point> m_spentUntil{};
};

} // namespace slcr
