#pragma once

#include "engine/fleet/database.h"

#include <set>

// The fleet's table of CDRs, which has a partition for each day in UTC.
namespace slcr {

/// Rows for the table, in COPY's binary format.
class CdrRows
{
public:
    /// Takes whole lines, less those from before `oldest`. One with no time of its own gets that of the line before.
    void assign(std::string_view lines, std::string_view node, Timestamp oldest);

    void createPartitions(FleetDatabase &database) const;
    void copyInto(FleetDatabase &database) const;

private:
    void appendInteger(std::int64_t value, int bytes);

    std::string m_bytes;
    std::set<std::chrono::sys_days> m_days;
};

/// Drops the days that ended before `oldest`, unless a search is reading the table.
void dropCdrsBefore(FleetDatabase &database, Timestamp oldest);

} // namespace slcr
