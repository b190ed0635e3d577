#include "engine/monitoring/figures.h"

#include <numeric>

namespace slcr {

namespace {

template <typename Counts>
void addEach(const Counts &counts, Counts &totals)
{
    std::ranges::transform(counts, totals, totals.begin(), std::plus<>());
}

template <typename Count>
void addByName(const std::vector<std::string> &names, Count countOf, std::map<std::string, std::uint64_t> &totals)
{
    for (std::size_t id = 0; id < names.size(); ++id) {
        if (const std::uint64_t count = countOf(id); count > 0)
            totals[names[id]] += count;
    }
}

std::uint64_t queriesIn(const QueryCounts<std::uint64_t> &counts)
{
    return std::reduce(counts.outcomes.begin(), counts.outcomes.end());
}

} // namespace

std::uint64_t EngineFigures::queries() const
{
    return queriesIn(counts);
}

void addCounters(const Statistics &workers, const std::vector<std::string> &carriers,
                 const std::vector<std::string> &customers, EngineFigures &figures)
{
    for (const WorkerCounters &worker : workers) {
        const QueryCounts<std::uint64_t> counts = worker.counts();
        addEach(counts.outcomes, figures.counts.outcomes);
        addEach(counts.jurisdictions, figures.counts.jurisdictions);
        addEach(counts.otherRequests, figures.counts.otherRequests);
        addEach(counts.latencies, figures.counts.latencies);
        figures.counts.latencySum += counts.latencySum;
        figures.queriesByWorker[worker.name()] = queriesIn(counts);
        addByName(
            carriers, [&](std::size_t id) { return worker.firstChoices(static_cast<CarrierId>(id)); },
            figures.firstChoices);
        addByName(
            customers, [&](std::size_t id) { return worker.queriesOf(static_cast<CustomerId>(id)); },
            figures.queriesByCustomer);
    }
}

} // namespace slcr
