#pragma once

#include "common/values/timestamp.h"
#include "engine/routing/index/ids.h"

#include <array>
#include <atomic>

namespace slcr {

/// How often, and when last, one load-sharing rule has put each carrier first. All workers share it without locks.
///
/// It is an open-addressed table whose slots are claimed with a compare-and-swap and never given up, so a carrier's
/// slot stays where it was found. The figures only steer a share, and guard no other data, so every access is relaxed
/// and races are let be: two workers may both read before either counts, and choose the same carrier; or one may lose a
/// vacant slot to another carrier, and count a single call there. No count is lost, so the next calls make up for it.
class LoadShare
{
public:
    struct Turn {
        std::uint64_t calls = 0;
        std::int64_t lastMicrosecond = 0;
    };

    Turn of(CarrierId carrier) const
    {
        const Slot &slot = m_slots[slotOf(carrier)];
        return {slot.calls.load(std::memory_order_relaxed), slot.last.load(std::memory_order_relaxed)};
    }

    void count(CarrierId carrier, Timestamp time)
    {
        Slot &slot = m_slots[slotOf(carrier)];
        std::uint32_t vacant = 0;
        slot.owner.compare_exchange_strong(vacant, ownerMark(carrier), std::memory_order_relaxed);
        slot.calls.fetch_add(1, std::memory_order_relaxed);
        // Calls of one batch have one time, and must still take turns.
        const std::int64_t stamp =
            std::max(time.time_since_epoch().count(), m_latest.load(std::memory_order_relaxed) + 1);
        m_latest.store(stamp, std::memory_order_relaxed);
        slot.last.store(stamp, std::memory_order_relaxed);
    }

private:
    static constexpr std::size_t slotCount = 1024;

    struct Slot {
        std::atomic<std::uint32_t> owner;
        std::atomic<std::uint64_t> calls;
        std::atomic<std::int64_t> last;
    };

    static std::uint32_t ownerMark(CarrierId carrier) { return static_cast<std::uint32_t>(carrier) + 1; }

    /// The carrier's own, or the vacant one that it would take. Once all are taken, carriers share.
    std::size_t slotOf(CarrierId carrier) const
    {
        for (std::size_t probe = 0; probe < slotCount; ++probe) {
            const std::size_t index = (indexOf(carrier) + probe) % slotCount;
            const std::uint32_t owner = m_slots[index].owner.load(std::memory_order_relaxed);
            if (owner == 0 || owner == ownerMark(carrier))
                return index;
        }
        return indexOf(carrier) % slotCount;
    }

    std::array<Slot, slotCount> m_slots{};
    std::atomic<std::int64_t> m_latest = 0;
};

} // namespace slcr
