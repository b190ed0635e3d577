#pragma once

#include "common/values/assertion.h"

#include <algorithm>
#include <atomic>
#include <deque>
#include <memory>
#include <utility>
#include <vector>

namespace slcr {

/// A value that one thread replaces while workers read it without locks, by hazard pointers. Everything but
/// Reader::pin() and the Pin belongs to the publishing thread.
///
/// Each worker has a Reader with one slot. To pin, it loads the current pointer, stores that in its slot, and loads the
/// current pointer again; if the two differ, it starts over. To replace the value, the publisher stores the new
/// pointer, puts the old value on a list, and then frees those of the list that it finds in no slot.
///
/// This is safe because each side stores first and loads second, all sequentially consistent, so at least one sees the
/// other's store. Either the worker's second load finds the new pointer, and it never touches the old value; or the
/// publisher finds the old value in the slot, and keeps it. With a weaker order, both could miss. If a new value reuses
/// a freed one's address, the second load passes for a value that is current, which is just as good. Clearing the slot
/// is a release, so the worker's reads are over before the publisher sees it clear and frees the value.
///
/// Workers thus never free a value, which for a large one takes long, and write to no cache line that another worker
/// reads. A value that is still pinned when it is replaced waits for the next collect().
template <typename Value>
class Published
{
public:
    class Reader;

    /// Keeps one value alive while it is in scope. A Reader has one Pin at a time.
    class Pin
    {
    public:
        explicit Pin(std::atomic<const Value *> &slot) : m_slot(slot), m_value(slot.load(std::memory_order_relaxed)) {}
        ~Pin() { m_slot.store(nullptr, std::memory_order_release); }
        Pin(const Pin &) = delete;
        Pin &operator=(const Pin &) = delete;

        const Value &operator*() const { return *m_value; }
        const Value *operator->() const { return m_value; }

    private:
        std::atomic<const Value *> &m_slot;
        const Value *m_value;
    };

    class alignas(64) Reader
    {
    public:
        explicit Reader(const std::atomic<const Value *> &current) : m_current(current) {}

        Pin pin()
        {
            SLCR_ASSERT(m_pinned.load(std::memory_order_relaxed) == nullptr);
            const Value *value = nullptr;
            do {
                value = m_current.load();
                m_pinned.store(value);
            } while (value != m_current.load());
            return Pin(m_pinned);
        }

    private:
        friend class Published;
        const std::atomic<const Value *> &m_current;
        std::atomic<const Value *> m_pinned = nullptr;
    };

    explicit Published(std::shared_ptr<const Value> first = std::make_shared<const Value>())
        : m_owned(std::move(first)), m_current(m_owned.get())
    {}

    Reader &addReader() { return m_readers.emplace_back(m_current); }
    const std::shared_ptr<const Value> &current() const { return m_owned; }

    /// Every pin taken after this returns sees `next`.
    void publish(std::shared_ptr<const Value> next)
    {
        m_current.store(next.get());
        m_replaced.push_back(std::exchange(m_owned, std::move(next)));
        collect();
    }

    /// Frees the replaced values that no worker has pinned.
    void collect()
    {
        std::erase_if(m_replaced, [&](const std::shared_ptr<const Value> &value) {
            return std::ranges::none_of(m_readers,
                                        [&](const Reader &reader) { return reader.m_pinned == value.get(); });
        });
    }

private:
    std::shared_ptr<const Value> m_owned;
    std::atomic<const Value *> m_current;
    std::deque<Reader> m_readers;
    std::vector<std::shared_ptr<const Value>> m_replaced;
};

} // namespace slcr
