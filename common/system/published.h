#pragma once

#include <algorithm>
#include <atomic>
#include <deque>
#include <memory>
#include <utility>
#include <vector>

namespace slcr {

/// A value that one thread replaces while workers read it without locks. Workers never free a value: a replaced one
/// waits until none of them has it pinned. Everything but Reader::pin() belongs to the publishing thread.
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
            // Announce the value, then make sure that it was not replaced before the announcement could be seen.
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
