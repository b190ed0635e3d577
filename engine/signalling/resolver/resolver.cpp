#include "engine/signalling/resolver/resolver.h"

#include "engine/signalling/resolver/server_lookup.h"

namespace slcr {

Resolver::Resolver(Alarms &alarms, QString user) : m_alarms(alarms), m_user(std::move(user)) {}

Resolver::~Resolver() = default;

void Resolver::locate(const std::string &host, ServerKind kind, QObject *context, Receiver receiver)
{
    Request request{host, kind, context, std::move(receiver)};
    if (const std::optional<Location> location = ServerLookup::locateLocally(host, kind)) {
        deliver(request, *location);
        return;
    }
    m_waiting.push_back(std::move(request));
    startWaiting();
}

void Resolver::startWaiting()
{
    for (; !m_waiting.empty() && m_lookups.size() < maxLookupsAtOnce; m_waiting.pop_front()) {
        const Request &request = m_waiting.front();
        if (!request.context)
            continue;
        const std::uint64_t id = ++m_lastLookupId;
        m_lookups[id] = std::make_unique<ServerLookup>(
            request.host, request.kind, [this, request, id](const Location &found) { deliver(request, found, id); });
    }
}

void Resolver::deliver(const Request &request, const Location &location, std::uint64_t lookupId)
{
    const auto call = [this, request, location, lookupId] {
        m_lookups.erase(lookupId);
        startWaiting();
        if (request.context)
            request.receiver(location);
    };
    QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
}

void Resolver::noteFailure(const QObject *context, const QString &detail)
{
    if (m_failing.empty())
        m_alarms.raise(Alarm::DnsFailing, detail, m_user);
    m_failing.insert(context);
}

void Resolver::noteEndOfFailure(const QObject *context)
{
    if (m_failing.erase(context) != 0 && m_failing.empty())
        m_alarms.clear(Alarm::DnsFailing, m_user);
}

} // namespace slcr
