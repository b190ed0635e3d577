#pragma once

#include "common/values/assertion.h"
#include "engine/routing/model/query.h"

#include <functional>

namespace slcr {

/// The outside portability server, as a call sees it. Any thread may call these.
class DipSource
{
public:
    virtual ~DipSource() = default;

    /// The answer, if it takes no waiting. Takes no lock and allocates nothing.
    virtual std::optional<Dip> recall(const Digits &number) = 0;
    /// Calls `then` once, later, on the dips' thread. Returns false instead if no more calls may wait.
    virtual bool ask(const Digits &number, std::function<void(const Dip &)> then) = 0;
    virtual void clearCache() = 0;
};

/// The answers that one call has had.
class CallDips
{
public:
    /// Enough for the caller, the called number and two translations of it.
    static constexpr std::size_t capacity = 4;

    std::span<const Dip> view() const { return std::span(m_dips).first(m_size); }
    bool isFull() const { return m_size == capacity; }
    void add(const Dip &dip)
    {
        SLCR_ASSERT(!isFull());
        m_dips[m_size++] = dip;
    }
    /// Adds the answer for `number`, unless the call would have to wait for it.
    bool addKnown(DipSource &source, const Digits &number);

private:
    std::array<Dip, capacity> m_dips;
    std::size_t m_size = 0;
};

} // namespace slcr
