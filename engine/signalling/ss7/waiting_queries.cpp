#include "engine/signalling/ss7/waiting_queries.h"

namespace slcr {

WaitingQueries::WaitingQueries(Services &services, std::function<void()> wake)
    : m_services(services), m_wake(std::move(wake))
{}

bool WaitingQueries::hold(const Exchange &exchange, const CallWait &wait)
{
    // Draining takes the links down as soon as nothing waits, so nothing more may begin to.
    if (m_services.draining)
        return false;
    Waiting query{exchange.link, exchange.unitdata, exchange.time, exchange.now, {}};
    const bool waits = wait([this, query = std::move(query)](const WaitResults &results) mutable {
        query.results = results;
        const std::scoped_lock lock(m_mutex);
        m_ready.push_back(std::move(query));
        m_wake();
    });
    m_count += waits ? 1 : 0;
    return waits;
}

std::vector<WaitingQueries::Waiting> WaitingQueries::takeReady()
{
    if (empty())
        return {};
    const std::scoped_lock lock(m_mutex);
    m_count -= m_ready.size();
    return std::exchange(m_ready, {});
}

} // namespace slcr
