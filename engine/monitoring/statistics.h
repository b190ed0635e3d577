#pragma once

#include "common/values/enum_names.h"
#include "engine/routing/model/decision.h"

#include <atomic>
#include <chrono>
#include <deque>

namespace slcr {

/// What a worker handles besides new queries.
enum class OtherRequest { Retransmission, Ping, Malformed, Refused, Unsupported, Cancel };

constexpr const char *spellingOf(OtherRequest value)
{
    // clang-format off
    switch (value) {
    case OtherRequest::Retransmission: return "retransmission";
    case OtherRequest::Ping: return "ping";
    case OtherRequest::Malformed: return "malformed";
    case OtherRequest::Refused: return "refused";
    case OtherRequest::Unsupported: return "unsupported";
    case OtherRequest::Cancel: return "cancel";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto otherRequestNames = enumNames<OtherRequest>;

/// Upper bounds of the latency histogram, in microseconds. One more bucket takes the rest.
constexpr std::array<std::int64_t, 14> latencyBounds{2,   5,    10,   20,   50,     100,    200,
                                                     500, 1000, 2000, 5000, 10'000, 50'000, 200'000};

template <typename Count>
struct QueryCounts {
    std::array<Count, outcomeNames.size()> outcomes{};
    std::array<Count, jurisdictionNames.size()> jurisdictions{};
    std::array<Count, otherRequestNames.size()> otherRequests{};
    std::array<Count, latencyBounds.size() + 1> latencies{};
    Count latencySum{};
};

/// One worker's counts. Only that worker writes them, with a load and a store, so they need no locked instruction.
/// They are atomic so that other threads read whole values. A reader may see a query in one count and not yet in
/// another.
class WorkerCounters
{
public:
    explicit WorkerCounters(std::string name);

    void count(const Decision &decision, std::chrono::microseconds latency);
    void count(OtherRequest request);

    const std::string &name() const { return m_name; }
    QueryCounts<std::uint64_t> counts() const;
    std::uint64_t firstChoices(CarrierId carrier) const;
    std::uint64_t queriesOf(CustomerId customer) const;

private:
    /// From calloc, so that the pages of ids that never occur are never touched.
    using SparseCounts = std::unique_ptr<std::uint64_t[], void (*)(void *)>;

    std::string m_name;
    alignas(64) QueryCounts<std::atomic<std::uint64_t>> m_counts;
    SparseCounts m_firstChoices;
    SparseCounts m_customerQueries;
};

/// Every worker's counters. Workers are added before any of them runs.
using Statistics = std::deque<WorkerCounters>;

} // namespace slcr
