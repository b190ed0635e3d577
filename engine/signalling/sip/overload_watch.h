#pragma once

#include "engine/monitoring/alarms.h"

namespace slcr {

/// Keeps the overload alarm open while datagrams are being dropped.
class OverloadWatch
{
public:
    static constexpr int quietChecksToClear = 2;

    explicit OverloadWatch(Alarms &alarms) : m_alarms(alarms) {}

    /// Once a second, with the count since the start.
    void check(std::uint64_t dropped);

private:
    Alarms &m_alarms;
    std::uint64_t m_dropped = 0;
    int m_checksToClear = 0;
};

} // namespace slcr
