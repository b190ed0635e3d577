#include "console/gui/fleet/node_feed.h"

#include "common/values/host_port.h"
#include "console/gui/widgets/json_model.h"

#include <QHostAddress>
#include <QJsonArray>

namespace slcr {

namespace {

bool isLoopbackHost(const QString &host)
{
    return host == u"localhost" || QHostAddress(host).isLoopback();
}

} // namespace

NodeFeed::NodeFeed(EngineLink &link) : m_link(link)
{
    connect(&link, &EngineLink::stateChanged, this, &NodeFeed::followLink);
    connect(&m_tick, &QTimer::timeout, this, &NodeFeed::fetch);
    setWatched(false);
}

void NodeFeed::setWatched(bool isWatched)
{
    m_tick.start(std::chrono::seconds(isWatched ? 1 : 5));
    if (isWatched)
        fetch();
}

void NodeFeed::followLink()
{
    if (m_link.state() == EngineLink::State::Idle) {
        m_membership = Membership::Unknown;
        take({});
    }
    if (!m_link.isConnected())
        return;
    m_link.ask(EngineLink::Channel::Control, {"show", "engine", {}}, this, [this](const QJsonObject &engine) {
        if (!isOk(engine))
            return;
        m_membership = engine.contains("node") ? Membership::Member : Membership::Alone;
        isAlone() ? take({}) : fetch();
    });
}

void NodeFeed::fetch()
{
    if (m_membership != Membership::Member || !m_link.isConnected() || std::exchange(m_isAsking, true))
        return;
    m_link.ask(EngineLink::Channel::Control, CommandLine{"show", "nodes", {}}.set("limit", maxNodes), this,
               [this](const QJsonObject &reply) {
                   m_isAsking = false;
                   if (!reply.contains("disconnected"))
                       take(reply);
               });
}

void NodeFeed::take(const QJsonObject &reply)
{
    m_nodes = objectsOf(reply["rows"]);
    m_warnings = reply["warnings"].toVariant().toStringList();
    if (reply.contains("error"))
        m_warnings << reply["error"].toString();
    Q_EMIT changed();
}

std::optional<Target> NodeFeed::targetOf(const QJsonObject &node) const
{
    const std::string address = node["management"].toString().toStdString();
    const HostPort parts(address, usualManagementPort);
    Target target;
    target.host = QString::fromUtf8(parts.host);
    target.port = parts.port;
    target.user = m_link.target().user;
    target.password = m_link.target().password;
    // A distant fleet's loopback is not ours, where a password would go to whatever listens, without TLS.
    if (target.host.isEmpty() || (isLoopbackHost(target.host) && !isLoopbackHost(m_link.target().host)))
        return std::nullopt;
    return target;
}

} // namespace slcr
