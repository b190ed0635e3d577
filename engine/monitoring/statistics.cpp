#include "engine/monitoring/statistics.h"

#include "common/values/assertion.h"

#include <cstdlib>

namespace slcr {

namespace {

template <typename Atomic>
void bump(Atomic &&count, std::uint64_t by = 1)
{
    count.store(count.load(std::memory_order_relaxed) + by, std::memory_order_relaxed);
}

std::uint64_t *zeroedCounts(std::size_t size)
{
    auto *counts = static_cast<std::uint64_t *>(std::calloc(size, sizeof(std::uint64_t)));
    if (!counts)
        throw std::bad_alloc();
    return counts;
}

} // namespace

WorkerCounters::WorkerCounters(std::string name)
    : m_name(std::move(name)),
      m_firstChoices(zeroedCounts(maxCarriers), std::free),
      m_customerQueries(zeroedCounts(maxCustomers), std::free)
{}

void WorkerCounters::count(const Decision &decision, std::chrono::microseconds latency)
{
    bump(m_counts.outcomes[static_cast<std::size_t>(decision.outcome)]);
    if (decision.jurisdiction)
        bump(m_counts.jurisdictions[static_cast<std::size_t>(*decision.jurisdiction)]);
    if (!decision.carriers.empty())
        bump(std::atomic_ref(m_firstChoices[indexOf(decision.carriers.begin()->carrier->id)]));
    if (decision.customer) {
        SLCR_ASSERT(indexOf(decision.customer->id) < maxCustomers);
        bump(std::atomic_ref(m_customerQueries[indexOf(decision.customer->id)]));
    }
    const auto bucket = std::ranges::lower_bound(latencyBounds, latency.count()) - latencyBounds.begin();
    bump(m_counts.latencies[static_cast<std::size_t>(bucket)]);
    bump(m_counts.latencySum, static_cast<std::uint64_t>(latency.count()));
}

void WorkerCounters::count(OtherRequest request)
{
    bump(m_counts.otherRequests[static_cast<std::size_t>(request)]);
}

QueryCounts<std::uint64_t> WorkerCounters::counts() const
{
    QueryCounts<std::uint64_t> counts;
    std::ranges::copy(m_counts.outcomes, counts.outcomes.begin());
    std::ranges::copy(m_counts.jurisdictions, counts.jurisdictions.begin());
    std::ranges::copy(m_counts.otherRequests, counts.otherRequests.begin());
    std::ranges::copy(m_counts.latencies, counts.latencies.begin());
    counts.latencySum = m_counts.latencySum;
    return counts;
}

std::uint64_t WorkerCounters::firstChoices(CarrierId carrier) const
{
    return std::atomic_ref(m_firstChoices[indexOf(carrier)]);
}

std::uint64_t WorkerCounters::queriesOf(CustomerId customer) const
{
    return std::atomic_ref(m_customerQueries[indexOf(customer)]);
}

} // namespace slcr
