#pragma once

#include "engine/signalling/core/call_wait.h"
#include "engine/signalling/core/services.h"
#include "engine/signalling/ss7/exchange.h"

#include <mutex>

namespace slcr {

/// The TCAP queries that wait. It belongs to the links' thread, which answers them when they are ready.
class WaitingQueries
{
public:
    struct Waiting {
        LinkId link;
        Unitdata unitdata;
        Timestamp time;
        DialogueClock::time_point now;
        WaitResults results;
    };

    /// `wake` is called on another thread, when a query is ready.
    WaitingQueries(Services &services, std::function<void()> wake);

    /// Returns false if the query is to be answered now instead.
    bool hold(const Exchange &exchange, const CallWait &wait);
    std::vector<Waiting> takeReady();
    bool empty() const { return m_count == 0; }

private:
    Services &m_services;
    std::function<void()> m_wake;
    std::size_t m_count = 0;

    std::mutex m_mutex;
    std::vector<Waiting> m_ready;
};

} // namespace slcr
