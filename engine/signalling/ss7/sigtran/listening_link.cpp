#include "engine/signalling/ss7/sigtran/listening_link.h"

#include "common/schema/refusal.h"
#include "engine/signalling/ss7/sigtran/host_lookup.h"

namespace slcr {

ListeningLink::ListeningLink(std::uint16_t index, const LinkSettings &settings, LinkUser &user, WakeupEvent &wakeup)
    : m_index(index),
      m_user(user),
      m_status{.settings = settings, .reason = "not started", .since = std::chrono::system_clock::now()}
{
    const QHostAddress address = settings.host.isEmpty() ? QHostAddress::AnyIPv4 : lookUpHost(settings.host).get();
    if (address.isNull())
        throw Refusal(QString("%1: cannot find the host %2").arg(settings.name, settings.host));
    try {
        m_listener = SctpSocket::listen({address, settings.port}, wakeup);
    } catch (const Refusal &refusal) {
        throw Refusal(settings.name + ": " + refusal.message());
    }
}

bool ListeningLink::poll(LinkTime now, bool isInService)
{
    if (isInService)
        changeLinkState(m_status, LinkState::Active, {}, m_user);
    else
        changeLinkState(m_status, LinkState::Down, withdrawnReason, m_user);
    bool hasMore = acceptOne(isInService);
    for (auto &[association, session] : m_sessions)
        hasMore |= session.poll(now, isInService);
    std::erase_if(m_sessions, [](const auto &entry) { return entry.second.hasEnded(); });
    return hasMore;
}

bool ListeningLink::acceptOne(bool isInService)
{
    std::unique_ptr<SctpSocket> socket = m_listener->accept();
    if (!socket)
        return false;
    if (m_sessions.size() >= mostSwitches) {
        m_user.onNotice(
            m_status.settings.name,
            QString("refused %1: %2 switches are connected already").arg(socket->peer().text()).arg(mostSwitches));
    } else if (isInService) {
        const LinkId id{m_index, ++m_lastAssociation};
        m_sessions.try_emplace(id.association, std::move(socket), id, m_status.settings, m_user);
    }
    return true;
}

bool ListeningLink::send(std::uint32_t association, const Unitdata &message)
{
    const auto found = m_sessions.find(association);
    return found != m_sessions.end() && found->second.send(message);
}

void ListeningLink::appendStatus(std::vector<LinkStatus> &statuses) const
{
    statuses.push_back(m_status);
    for (const auto &[association, session] : m_sessions)
        statuses.push_back(session.status());
}

std::optional<std::uint32_t> ListeningLink::activeAssociation() const
{
    std::optional<std::uint32_t> newest;
    for (const auto &[association, session] : m_sessions) {
        if (session.status().state == LinkState::Active)
            newest = association;
    }
    return newest;
}

} // namespace slcr
