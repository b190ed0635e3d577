#pragma once

#include "engine/calls/search/cdr_chunks.h"
#include "engine/fleet/cdr_table.h"
#include "engine/fleet/task.h"
#include "engine/monitoring/alarms.h"

namespace slcr {

/// Copies the CDR files into the fleet's table. How far each file has gone is stored in the same transaction as its
/// lines, so that no crash or outage loses or repeats one.
class CdrShipper
{
public:
    /// A retention of zero keeps them for ever.
    CdrShipper(const FleetSettings &settings, QString directory, std::chrono::days retention, Alarms &alarms);

    std::uint64_t unshippedBytes() const { return m_unshippedBytes; }

private:
    void shipAll(FleetDatabase &database);
    void ship(FleetDatabase &database, const CdrFile &file);
    Timestamp oldestKept() const;
    void report(const std::exception *failure);

    std::string m_node;
    QString m_directory;
    std::chrono::days m_retention;
    Alarms &m_alarms;
    std::map<std::string, CdrFile> m_finished; ///< As they were when they had no more to ship, by path.
    std::string m_text;
    CdrRows m_rows;
    std::chrono::steady_clock::time_point m_nextPruning;
    int m_failures = 0;
    std::atomic<std::uint64_t> m_unshippedBytes = 0;
    FleetTask m_task;
};

} // namespace slcr
