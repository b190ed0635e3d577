#pragma once

#include "common/values/timestamp.h"

#include <array>
#include <atomic>
#include <memory>

namespace slcr {

/// Counts over sliding windows, which all workers share without locks. A count lasts from its window to a tenth longer.
///
/// Counters lie in an open-addressed table. Each has a word for every tenth of its window, which holds the number of
/// that tenth above its count. One compare-and-swap therefore both discards an old tenth and adds to the new one, so no
/// count is lost, and a reader sums the words whose numbers are recent.
///
/// A slot is free once its expiry has passed, two windows after its last count. A worker claims it by swapping the
/// expiry for a mark, which only one can do; it then clears the words, and writes the id and the real expiry. Others
/// that meet the mark spin for those few stores, since the claim may be for their own counter, which must not get two
/// slots. An id is never set back to zero, so a search can stop at the first slot that has none. A counter that wakes
/// at the very moment when its expired slot is claimed may give one count to the new owner.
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
