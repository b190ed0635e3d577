#pragma once

#include "common/system/thread.h"
#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/sigtran/sctp_stack.h"

#include <deque>
#include <memory>
#include <vector>

namespace slcr {

class ListeningLink;

/// A gateway for an ASP to connect to. It answers management messages and heartbeats on a thread of its own, and hands
/// out routing context 1. Any thread may call it. Those in one process must share their UDP port.
class GatewaySimulator : private LinkUser
{
public:
    /// Listens on the settings' host and port. Throws Refusal if it cannot.
    GatewaySimulator(std::uint16_t localUdpPort, const LinkSettings &settings);
    /// Aborts the association.
    ~GatewaySimulator() override;
    Q_DISABLE_COPY_MOVE(GatewaySimulator)

    bool waitUntilActive(std::chrono::milliseconds timeout);
    /// To the newest active ASP. Waits up to a second for room in the send buffer.
    bool send(const Unitdata &message);
    /// At most 100,000 messages are kept for this; more are dropped.
    std::optional<Unitdata> receive(std::chrono::milliseconds timeout);
    /// The whole SUA or M3UA messages received since the last call, at most the latest 1000.
    std::vector<std::string> takeReceivedOctets();

private:
    void onUnitdata(LinkId link, const Unitdata &message) override;
    void onStatus(const LinkStatus & /*status*/) override { m_hasChanged = true; }
    void onNotice(const QString & /*link*/, const QString & /*text*/) override {}
    bool wantsWire() const override { return true; }
    void onWire(const WireMessage &message) override;
    void onIdle() override {}
    void run(const std::stop_token &stop);

    SctpStack m_stack;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    bool m_hasChanged = false;
    std::unique_ptr<ListeningLink> m_link;
    std::deque<Unitdata> m_received;
    std::deque<std::string> m_receivedOctets;
    Thread m_thread;
};

} // namespace slcr
