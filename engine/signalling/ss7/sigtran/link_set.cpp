#include "engine/signalling/ss7/sigtran/link_set.h"

#include "common/schema/refusal.h"
#include "engine/signalling/ss7/sigtran/gateway_link.h"
#include "engine/signalling/ss7/sigtran/listening_link.h"

namespace slcr {

LinkSet::LinkSet(std::uint16_t localUdpPort, std::vector<LinkSettings> settings, LinkUser &user)
    : m_stack(localUdpPort), m_settings(std::move(settings)), m_user(user)
{
    for (const LinkSettings &link : m_settings) {
        if (link.udpPort != 0 && localUdpPort == 0)
            throw Refusal(QString("%1: SCTP over UDP needs a local UDP port as well").arg(link.name));
        if ((link.accepts ? localUdpPort : link.udpPort) == 0)
            SctpStack::requireRawIp(link.name);
        const auto index = static_cast<std::uint16_t>(m_links.size());
        if (link.accepts)
            m_links.push_back(std::make_unique<ListeningLink>(index, link, user, m_stack.wakeup()));
        else
            m_links.push_back(std::make_unique<GatewayLink>(index, link, user, m_stack.wakeup()));
    }
    publishStatus();
}

LinkSet::~LinkSet() = default;

void LinkSet::start()
{
    if (!m_thread.isRunning())
        m_thread.start("ss7", std::bind_front(&LinkSet::run, this));
}

bool LinkSet::send(LinkId link, const Unitdata &message)
{
    if (link.index >= m_links.size())
        return false;
    const std::unique_ptr<PolledLink> &first = m_links[link.index];
    return first->send(link.association, message) || std::ranges::any_of(m_links, [&](const auto &other) {
               return other != first && other->isAlternateFor(m_settings[link.index].variant) &&
                      other->send(0, message);
           });
}

void LinkSet::withdraw()
{
    m_isInService = false;
    m_stack.wakeup().signal();
}

void LinkSet::resume()
{
    m_isInService = true;
    m_stack.wakeup().signal();
}

std::vector<LinkStatus> LinkSet::status() const
{
    const std::scoped_lock lock(m_statusMutex);
    return m_status;
}

void LinkSet::run(const std::stop_token &stop)
{
    const std::stop_callback wakeAtStop(stop, [this] { wake(); });
    while (!stop.stop_requested()) {
        if (!pollLinks(m_isInService))
            m_stack.wakeup().wait(linkTick);
    }
    m_user.onIdle(); // Its last answers go before the links are withdrawn.
    const LinkTime lastMoment = LinkTime::clock::now() + std::chrono::seconds(1) - linkTick;
    while (LinkTime::clock::now() < lastMoment) {
        const bool hasMore = pollLinks(false);
        if (std::ranges::all_of(m_links, &PolledLink::isWithdrawn))
            break;
        if (!hasMore)
            m_stack.wakeup().wait(linkTick);
    }
}

bool LinkSet::pollLinks(bool isInService)
{
    const LinkTime now = LinkTime::clock::now();
    bool hasMore = false;
    for (const auto &link : m_links)
        hasMore |= link->poll(now, isInService);
    publishStatus();
    m_user.onIdle();
    return hasMore;
}

void LinkSet::publishStatus()
{
    const std::scoped_lock lock(m_statusMutex);
    m_status.clear();
    for (const auto &link : m_links)
        link->appendStatus(m_status);
}

} // namespace slcr
