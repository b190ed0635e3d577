#pragma once

#include "engine/routing/index/ported_file.h"
#include "engine/routing/model/query.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

/// Has the processor fetch what route() will probably read for a batch of queries. Each step of a search waits for
/// memory; taking one step for every query in turn lets those waits overlap. A wrong guess changes no decision.
class RoutePrefetcher
{
public:
    static constexpr std::size_t maxQueries = PortedFile::maxAtOnce;

    /// Takes a query's first step. The query must last until finish(), which may set its foundInBase.
    void add(const Snapshot &data, Query &query);
    /// Takes the other steps of the queries added, and forgets them.
    void finish(const Snapshot &data);

private:
    struct Guess {
        Query *query = nullptr;
        const TrunkGroup *trunkGroup = nullptr;
        const AreaId *callingArea = nullptr; ///< Null if the jurisdiction is not in doubt.
        const AreaId *calledArea = nullptr;
        Prefix searched;
        WholeNumber dipped = noNumber;
        Prefix called;
        const SharedMap<Prefix, CodeBlock>::Chunk *chunk = nullptr;
        Prefix code;
        const CodeBlock *block = nullptr;
        bool asksRateIndex = false;
    };

    static void findCodes(const Snapshot &data, Guess &guess);
    static void fetchRoutingNumbers(const PortedFile &file, std::span<Guess> guesses);
    static void fetchPlanEntries(const Snapshot &data, std::span<const Guess> guesses);

    std::array<Guess, maxQueries> m_guesses;
    std::size_t m_count = 0;
};

} // namespace slcr
