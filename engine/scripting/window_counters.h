#pragma once

#include "common/values/timestamp.h"

#include <array>
#include <atomic>
#include <memory>

namespace slcr {

/// Counts over sliding windows, which all workers share without locks. A count lasts from its window to a tenth longer.
class WindowCounters
{
public:
    static constexpr std::size_t capacity = 1 << 17;

    WindowCounters();

    /// The same name with another window is another counter.
    static std::uint64_t idOf(std::string_view name, std::chrono::microseconds window);
    std::uint64_t total(std::uint64_t id, std::chrono::microseconds window, Timestamp now) const;
    /// Returns false if there is no room for another counter.
    bool add(std::uint64_t id, std::chrono::microseconds window, Timestamp now, std::uint32_t amount);

private:
    static constexpr std::uint32_t partsPerWindow = 10;
    static constexpr std::size_t longestProbe = 16;

    struct Slot {
        std::atomic<std::uint64_t> id;
        std::atomic<std::int64_t> expiry;
        /// Each is the number of a tenth of the window, above its count.
        std::array<std::atomic<std::uint64_t>, partsPerWindow + 1> parts;
    };

    static std::uint64_t partNumber(std::chrono::microseconds window, Timestamp time);
    Slot *find(std::uint64_t id) const;
    Slot *claim(std::uint64_t id, Timestamp now, Timestamp expiry);

    /// From calloc, so that an engine with no counters touches none of it.
    std::unique_ptr<Slot[], void (*)(void *)> m_slots;
};

} // namespace slcr
