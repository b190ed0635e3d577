#include "engine/signalling/ss7/ss7_server.h"

#include "engine/signalling/ss7/sigtran/polled_link.h"

namespace slcr {

namespace {

const char *nameOf(LinkState state)
{
    constexpr std::array names{"down", "connecting", "inactive", "standby", "active"};
    return names[static_cast<std::size_t>(state)];
}

Endpoint endpointOf(const QHostAddress &address, std::uint16_t port)
{
    return {IpAddress::parse(address.toString().toStdString()).value_or(IpAddress()), port};
}

} // namespace

Ss7Server::Ss7Server(Ss7Settings settings, Services &services)
    : m_settings(std::move(settings)),
      m_services(services),
      m_messageLog(m_settings.messageLogDirectory.isEmpty()
                       ? nullptr
                       : std::make_unique<SccpLog>(m_settings.messageLogDirectory)),
      m_responder(
          m_settings, services, [this](LinkId link, const Unitdata &message) { send(link, message); },
          [this] { m_links.wake(); }),
      m_links(m_settings.localUdpPort, m_settings.links, *this)
{}

void Ss7Server::setDraining(bool draining)
{
    const std::scoped_lock lock(m_drainingMutex);
    m_withdrawalIsDue = draining;
    draining ? m_links.wake() : m_links.resume();
}

void Ss7Server::addTo(SignallingStatus &status)
{
    status.dialogues += m_dialogues;
    status.lostLogLines += m_messageLog ? m_messageLog->lostLines() : 0;
    for (const LinkStatus &link : m_links.status()) {
        QJsonArray unavailable;
        for (const std::uint32_t pointCode : link.unavailable)
            unavailable << toQString(pointCodeText(pointCode, link.settings.variant));
        status.links << QJsonObject{
            {"name", link.settings.name},
            {"peer", link.peer},
            {"protocol", link.settings.adaptation == Adaptation::Sua ? "sua" : "m3ua"},
            {"variant", link.settings.variant == Ss7Variant::Ansi ? "ansi" : "itu"},
            {"state", nameOf(link.state)},
            {"reason", link.reason},
            {"since", toQString(isoTime(std::chrono::floor<std::chrono::microseconds>(link.since)))},
            {"routing-context", link.routingContext ? QJsonValue(qint64{*link.routingContext}) : QJsonValue()},
            {"received", static_cast<qint64>(link.received)},
            {"sent", static_cast<qint64>(link.sent)},
            {"unavailable", unavailable}};
    }
}

void Ss7Server::onUnitdata(LinkId link, const Unitdata &message)
{
    logMessage(link, true, message);
    m_responder.respond(link, message);
}

void Ss7Server::send(LinkId link, const Unitdata &message)
{
    m_dialogues.store(m_responder.dialogues(), std::memory_order_relaxed);
    logMessage(link, false, message);
    if (m_links.send(link, message))
        return;
    const auto detail = [&] { return "cannot answer through " + m_settings.links[link.index].name; };
    m_services.alarms.raiseRateLimited(Alarm::CannotWriteSocket, {}, detail, SignallingProtocol::Ss7);
}

void Ss7Server::logMessage(LinkId link, bool isIncoming, const Unitdata &message)
{
    if (m_messageLog)
        m_messageLog->write(unitdataText(m_settings.links[link.index], isIncoming, message));
    if (m_services.log.records(LogLevel::SignalTrace))
        m_services.log.writeAlways(LogLevel::SignalTrace,
                                   unitdataText(m_settings.links[link.index], isIncoming, message));
}

void Ss7Server::onStatus(const LinkStatus &status)
{
    const QString &name = status.settings.name;
    const bool isUp = status.state == LinkState::Active || status.state == LinkState::Standby;
    if (isUp || status.settings.accepts)
        logRateLimited(m_stateLineLimits[name], name,
                       QString("%1 is %2 %3").arg(status.peer, nameOf(status.state), status.reason).trimmed());
    if (status.settings.accepts)
        return;
    if (!isUp)
        raiseIfDown(status);
    else if (m_faults.erase(name) > 0)
        m_services.alarms.clear(Alarm::GatewayDown, name);
}

// Each attempt to reconnect passes through the same states, and must not be a new report.
void Ss7Server::raiseIfDown(const LinkStatus &status)
{
    const QString &name = status.settings.name;
    if (status.state != LinkState::Down || status.reason.isEmpty() || status.reason == withdrawnReason ||
        m_faults[name] == status.reason)
        return;
    m_faults[name] = status.reason;
    m_services.alarms.raise(Alarm::GatewayDown, QString("%1 (%2): %3").arg(name, status.peer, status.reason), name);
}

void Ss7Server::onNotice(const QString &link, const QString &text)
{
    logRateLimited(m_noticeLimits[link], link, text);
}

void Ss7Server::logRateLimited(RateLimit &limit, const QString &link, const QString &text)
{
    constexpr int perSecond = 10;
    if (limit.allows(std::chrono::milliseconds(1000) / perSecond, perSecond))
        m_services.log.writeLabelled("SS7", (link + ": " + text).toStdString());
}

bool Ss7Server::wantsWire() const
{
    return m_services.capture.wants(SignallingProtocol::Ss7);
}

void Ss7Server::onWire(const WireMessage &message)
{
    const Endpoint local = endpointOf(message.localAddress, message.localPort);
    const Endpoint peer = endpointOf(message.peerAddress, message.peerPort);
    m_services.capture.addSctp(message.isIncoming ? peer : local, message.isIncoming ? local : peer, message.stream,
                               payloadProtocolId(message.adaptation), message.octets);
}

void Ss7Server::onIdle()
{
    m_responder.answerWaiting();
    if (m_withdrawalIsDue && !m_responder.hasWaiting()) {
        const std::scoped_lock lock(m_drainingMutex);
        if (m_withdrawalIsDue.exchange(false))
            m_links.withdraw();
    }
    m_responder.expire();
    m_dialogues.store(m_responder.dialogues(), std::memory_order_relaxed);
}

} // namespace slcr
