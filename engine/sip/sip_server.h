#pragma once

#include "engine/sip/answer_memory.h"
#include "engine/sip/sip_settings.h"
#include "engine/sip/udp_socket.h"

#include <deque>

namespace slcr {

struct Services;
class TcpWorker;
class UdpWorker;
class WaitingInvites;

/// The SIP interface: its sockets and its workers.
class SipServer
{
public:
    /// Opens the ports, and throws a Refusal if it cannot. Nothing is answered until start().
    SipServer(SipSettings settings, Services &services);
    /// Finishes the queries in hand. The dips must have been stopped.
    ~SipServer();
    Q_DISABLE_COPY_MOVE(SipServer)

    void start();

private:
    SipSettings m_settings;
    AnswerMemory m_answers;
    std::deque<UdpSocket> m_sockets;
    std::unique_ptr<WaitingInvites> m_waiting;
    std::vector<std::unique_ptr<UdpWorker>> m_udpWorkers;
    std::unique_ptr<TcpWorker> m_tcpWorker;
};

} // namespace slcr
