#pragma once

#include "common/values/timestamp.h"
#include "engine/monitoring/statistics.h"

#include <map>

namespace slcr {

/// The state of the engine at one moment, for `show stats` and for monitoring. Counts run from the start.
struct EngineFigures {
    Timestamp startedAt;
    std::int64_t revision = 0;
    bool isDraining = false;

    QueryCounts<std::uint64_t> counts;
    std::map<std::string, std::uint64_t> queriesByWorker;
    std::map<std::string, std::uint64_t> queriesByCustomer;
    /// How often each carrier was the first contact.
    std::map<std::string, std::uint64_t> firstChoices;
    /// By result; empty if there is no outside portability server.
    std::map<std::string, std::uint64_t> dips;
    std::uint64_t callsWaitingForDips = 0;

    std::map<std::string, std::uint64_t> recordsByTable;
    std::uint64_t unsavedChanges = 0;
    std::uint64_t droppedDatagrams = 0;
    std::uint64_t lostCdrs = 0;
    std::uint64_t waitingCdrBytes = 0;
    std::uint64_t lostLogLines = 0;

    std::uint64_t queries() const;
};

/// Adds up the workers' counters into `figures`. The names are indexed by id; those never counted are left out.
void addCounters(const Statistics &workers, const std::vector<std::string> &carriers,
                 const std::vector<std::string> &customers, EngineFigures &figures);

} // namespace slcr
