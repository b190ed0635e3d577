#pragma once

#include "engine/signalling/core/signalling_server.h"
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
class SipServer : public SignallingServer
{
public:
    SipServer(SipSettings settings, Services &services);
    ~SipServer() override;
    Q_DISABLE_COPY_MOVE(SipServer)

    void start() override;
    QString summary() const override { return QString("SIP on port %1").arg(m_settings.port); }
    void addTo(SignallingStatus &status) override { status.droppedDatagrams += droppedDatagrams(); }
    void runPeriodicTasks() override { m_overload.check(droppedDatagrams()); }

private:
    /// The UDP datagrams that overload has cost since the start.
    std::uint64_t droppedDatagrams();

    SipSettings m_settings;
    ReplyCache m_answers;
    OverloadWatch m_overload;
    std::deque<UdpSocket> m_sockets;
    std::unique_ptr<WaitingInvites> m_waiting;
    std::vector<std::unique_ptr<UdpWorker>> m_udpWorkers;
    std::unique_ptr<TcpWorker> m_tcpWorker;
};

} // namespace slcr
