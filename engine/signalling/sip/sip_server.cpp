#include "engine/signalling/sip/sip_server.h"

#include "engine/signalling/sip/tcp_worker.h"
#include "engine/signalling/sip/udp_worker.h"
#include "engine/signalling/sip/waiting_invites.h"

namespace slcr {

SipServer::SipServer(SipSettings settings, Services &services)
    : m_settings(std::move(settings)), m_answers(m_settings.replyMemoryBytes), m_overload(services.alarms)
{
    if (services.dips)
        m_waiting = std::make_unique<WaitingInvites>(m_settings, m_answers, services);
    const auto responder = [&](std::string name) {
        return std::make_unique<Responder>(m_settings, m_answers, services, std::move(name), m_waiting.get());
    };
    for (const IpAddress &address : m_settings.addresses) {
        const UdpSocket &socket = m_sockets.emplace_back(Endpoint{address, m_settings.port});
        for (int thread = 0; thread < m_settings.threads; ++thread) {
            const std::string name = "sip-udp-" + std::to_string(m_udpWorkers.size() + 1);
            m_udpWorkers.push_back(std::make_unique<UdpWorker>(socket, responder(name)));
        }
    }
    m_tcpWorker = std::make_unique<TcpWorker>(m_settings, responder("sip-tcp"));
}

SipServer::~SipServer()
{
    if (m_waiting) // Before the workers go, since its replies leave through them.
        m_waiting->stop();
}

void SipServer::start()
{
    if (m_waiting)
        m_waiting->start();
    for (const auto &worker : m_udpWorkers)
        worker->start();
    m_tcpWorker->start();
}

std::uint64_t SipServer::droppedDatagrams()
{
    std::uint64_t dropped = 0;
    for (UdpSocket &socket : m_sockets)
        dropped += socket.overflowed();
    for (const auto &worker : m_udpWorkers)
        dropped += worker->shed();
    return dropped;
}

} // namespace slcr
