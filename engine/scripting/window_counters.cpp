#include "engine/scripting/window_counters.h"

#include "engine/routing/index/chance.h"

#include <cstdlib>
#include <thread>

namespace slcr {

WindowCounters::WindowCounters() : m_slots(static_cast<Slot *>(std::calloc(capacity, sizeof(Slot))), std::free)
{
    if (!m_slots)
        throw std::bad_alloc();
}

std::uint64_t WindowCounters::idOf(std::string_view name, std::chrono::microseconds window)
{
    return mixed(std::hash<std::string_view>()(name) + mixed(static_cast<std::uint64_t>(window.count()))) |
           std::uint64_t{1} << 63;
}

std::uint64_t WindowCounters::partNumber(std::chrono::microseconds window, Timestamp time)
{
    return static_cast<std::uint64_t>(time.time_since_epoch() / (window / partsPerWindow));
}

WindowCounters::Slot *WindowCounters::find(std::uint64_t id) const
{
    for (std::size_t probe = 0; probe < longestProbe; ++probe) {
        Slot &slot = m_slots[(id + probe) % capacity];
        const std::uint64_t owner = slot.id;
        if (owner == id || owner == 0)
            return owner == id ? &slot : nullptr;
    }
    return nullptr;
}

// Taking the expiry first lets only one thread have a slot.
WindowCounters::Slot *WindowCounters::claim(std::uint64_t id, Timestamp now, Timestamp expiry)
{
    constexpr std::int64_t beingClaimed = INT64_MAX;
    for (std::size_t probe = 0; probe < longestProbe; ++probe) {
        Slot &slot = m_slots[(id + probe) % capacity];
        std::int64_t expired = slot.expiry;
        if (expired < now.time_since_epoch().count() && slot.expiry.compare_exchange_strong(expired, beingClaimed)) {
            for (auto &part : slot.parts)
                part = 0;
            slot.id = id;
            slot.expiry = expiry.time_since_epoch().count();
        }
        // Another worker may be claiming it for the same counter, which must not get two slots.
        while (slot.expiry == beingClaimed)
            std::this_thread::yield();
        if (slot.id == id)
            return &slot;
    }
    return nullptr;
}

std::uint64_t WindowCounters::total(std::uint64_t id, std::chrono::microseconds window, Timestamp now) const
{
    const Slot *slot = find(id);
    if (!slot)
        return 0;
    // Another worker's clock may be a little ahead, so the next part counts too.
    const auto newest = static_cast<std::uint32_t>(partNumber(window, now) + 1);
    std::uint64_t total = 0;
    for (const auto &part : slot->parts) {
        const std::uint64_t word = part.load(std::memory_order_relaxed);
        total += newest - static_cast<std::uint32_t>(word >> 32) <= partsPerWindow + 1 ? word & UINT32_MAX : 0;
    }
    return total;
}

bool WindowCounters::add(std::uint64_t id, std::chrono::microseconds window, Timestamp now, std::uint32_t amount)
{
    const Timestamp expiry = now + 2 * window;
    Slot *slot = find(id);
    slot = slot ? slot : claim(id, now, expiry);
    if (!slot)
        return false;
    slot->expiry.store(expiry.time_since_epoch().count(), std::memory_order_relaxed);
    const std::uint64_t number = partNumber(window, now);
    std::atomic<std::uint64_t> &part = slot->parts[number % slot->parts.size()];
    std::uint64_t word = part;
    for (std::uint64_t count = 0;;) {
        count = word >> 32 == (number & UINT32_MAX) ? word & UINT32_MAX : 0;
        if (part.compare_exchange_weak(word, number << 32 | std::min<std::uint64_t>(count + amount, UINT32_MAX)))
            return true;
    }
}

} // namespace slcr
