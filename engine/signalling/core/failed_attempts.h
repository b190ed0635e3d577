#pragma once

#include "engine/routing/index/ids.h"
#include "engine/routing/index/prefix.h"

#include <atomic>

namespace slcr {

/// Carries the attempts that a switch reports as failed from one worker to the main thread, with no lock and a fixed
/// size.
///
/// Only add() moves m_added, and only take() moves m_taken. Each moves its own count after it has written or read the
/// entry, and both counts are sequentially consistent, so neither side touches an entry that the other is using.
class FailedAttempts
{
public:
    static constexpr std::size_t capacity = 65'536;

    struct Attempt {
        CarrierId carrier{};
        Prefix number;
    };
    struct Batch {
        std::vector<Attempt> attempts;
        std::uint64_t lost = 0; ///< For lack of room.
    };

    void add(const Attempt &attempt)
    {
        if (m_added - m_taken == capacity) {
            ++m_lost;
            return;
        }
        m_ring[m_added % capacity] = attempt;
        ++m_added;
    }

    Batch take()
    {
        Batch batch{{}, m_lost.exchange(0)};
        for (const std::size_t end = m_added; m_taken != end; ++m_taken)
            batch.attempts.push_back(m_ring[m_taken % capacity]);
        return batch;
    }

private:
    std::vector<Attempt> m_ring = std::vector<Attempt>(capacity);
    std::atomic<std::size_t> m_added = 0;
    std::atomic<std::size_t> m_taken = 0;
    std::atomic<std::uint64_t> m_lost = 0;
};

} // namespace slcr
