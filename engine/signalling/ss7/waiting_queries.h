#pragma once

#include "engine/signalling/core/dips.h"
#include "engine/signalling/ss7/exchange.h"

#include <mutex>

namespace slcr {

/// The TCAP queries that wait for a dip. It belongs to the links' thread, which answers them when they are ready.
class WaitingQueries
{
public:
    struct Waiting {
        LinkId link;
        Unitdata unitdata;
        Timestamp time;
        DialogueClock::time_point now;
        CallDips dips;
    };

    /// `wake` is called on the dips' thread, when a query is ready.
    WaitingQueries(Services &services, std::function<void()> wake);

    /// Settles the dips that the exchange's decision wants, or else keeps the query and returns true.
    bool holds(Exchange &exchange);
    std::vector<Waiting> takeReady();
    bool empty() const { return m_count == 0; }

private:
    Services &m_services;
    std::function<void()> m_wake;
    CallDips m_dips; ///< Of the query in hand.
    std::size_t m_count = 0;

    std::mutex m_mutex;
    std::vector<Waiting> m_ready;
};

} // namespace slcr
