#include "engine/signalling/resolver/located_server.h"

#include "common/values/host_port.h"
#include "engine/signalling/resolver/server_lookup.h"

#include <algorithm>
#include <utility>

namespace slcr {

LocatedServer::LocatedServer(Resolver &resolver, std::string host, ServerKind kind, std::function<void()> onLookedUp)
    : m_resolver(resolver), m_host(std::move(host)), m_kind(kind), m_onLookedUp(std::move(onLookedUp))
{
    m_expiry.setSingleShot(true);
    m_expiry.callOnTimeout(this, &LocatedServer::refresh);
    if (const std::optional<Location> location = ServerLookup::locateLocally(m_host, m_kind))
        adopt(*location);
    else
        refresh();
}

LocatedServer::~LocatedServer()
{
    m_resolver.noteEndOfFailure(this);
}

void LocatedServer::refresh()
{
    if (IpAddress::parse(HostPort(m_host).host) || std::exchange(m_isLookingUp, true))
        return;
    m_resolver.locate(m_host, m_kind, this, [this](const Location &location) {
        m_isLookingUp = false;
        adopt(location);
        if (m_onLookedUp)
            m_onLookedUp();
    });
}

void LocatedServer::adopt(const Location &location)
{
    using enum Location::Status;
    m_status = location.status;
    m_fault = location.reason;
    if (location.status == ResolverFailed) {
        if (!m_areEndpointsComplete && !location.endpoints.empty())
            m_endpoints = location.endpoints;
        m_resolver.noteFailure(this, toQString(m_host) + ": " + location.reason);
    } else {
        m_endpoints = location.endpoints;
        m_areEndpointsComplete = location.status == Found;
        m_resolver.noteEndOfFailure(this);
    }
    m_expiry.start(location.status == Found ? std::clamp(location.ttl, shortestRefresh, longestRefresh)
                                            : shortestRefresh);
}

} // namespace slcr
