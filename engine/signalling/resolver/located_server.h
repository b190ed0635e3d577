#pragma once

#include "engine/signalling/resolver/resolver.h"

#include <QTimer>

namespace slcr {

/// A server's addresses, looked up again as they expire. While the resolver fails it keeps the last that were found,
/// and holds the resolver's alarm open. The resolver must outlive it.
class LocatedServer : public QObject
{
public:
    /// The bounds on a TTL. The shortest is also the wait after a look-up that found nothing.
    static constexpr std::chrono::seconds shortestRefresh{5};
    static constexpr std::chrono::seconds longestRefresh{3600};

    /// An address, or a name in the hosts file, is located when this returns. `onLookedUp` is called from the event
    /// loop, after each later look-up.
    LocatedServer(Resolver &resolver, std::string host, ServerKind kind, std::function<void()> onLookedUp = {});
    ~LocatedServer() override;
    Q_DISABLE_COPY_MOVE(LocatedServer)

    /// In the order to try them. If there are none, only hasNoAddress() is the server's fault.
    const std::vector<Endpoint> &endpoints() const { return m_endpoints; }
    /// False until the first look-up has ended, in any way.
    bool isLookedUp() const { return m_status.has_value(); }
    bool hasNoAddress() const { return m_status == Location::Status::NoAddress; }
    /// Why the last look-up did not find it, such as "its name has no address"; empty if it did.
    const QString &fault() const { return m_fault; }

    /// Looks the name up before its time, as when the server has stopped answering.
    void refresh();

private:
    void adopt(const Location &location);

    Resolver &m_resolver;
    std::string m_host;
    ServerKind m_kind;
    std::function<void()> m_onLookedUp;
    std::vector<Endpoint> m_endpoints;
    bool m_areEndpointsComplete = false; ///< No query of the look-up that gave them failed.
    std::optional<Location::Status> m_status;
    QString m_fault = "its name is still being looked up";
    bool m_isLookingUp = false;
    QTimer m_expiry;
};

} // namespace slcr
