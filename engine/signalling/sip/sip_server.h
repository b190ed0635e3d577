#pragma once

#include "engine/signalling/sip/overload_watch.h"
#include "engine/signalling/sip/reply_cache.h"
#include "engine/signalling/sip/sip_settings.h"
#include "engine/signalling/sip/udp_socket.h"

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
    /// The UDP datagrams that overload has cost since the start.
    std::uint64_t droppedDatagrams();
    /// Once a second.
    void watchForOverload() { m_overload.check(droppedDatagrams()); }

private:
    SipSettings m_settings;
    ReplyCache m_answers;
    OverloadWatch m_overload;
    std::deque<UdpSocket> m_sockets;
    std::unique_ptr<WaitingInvites> m_waiting;
    std::vector<std::unique_ptr<UdpWorker>> m_udpWorkers;
    std::unique_ptr<TcpWorker> m_tcpWorker;
};

} // namespace slcr
