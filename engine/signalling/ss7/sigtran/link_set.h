#pragma once

#include "common/system/thread.h"
#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/sigtran/sctp_stack.h"

#include <memory>
#include <vector>

namespace slcr {

class PolledLink;

/// Every SIGTRAN link of the process, and the thread that runs them.
class LinkSet
{
public:
    /// A `localUdpPort` of 0 leaves only raw IP. Throws Refusal if a port, address or privilege cannot be had.
    LinkSet(std::uint16_t localUdpPort, std::vector<LinkSettings> settings, LinkUser &user);
    /// Withdraws, and waits at most a second for the acknowledgements.
    ~LinkSet();
    Q_DISABLE_COPY_MOVE(LinkSet)

    /// Starts the thread on which every call to the user comes.
    void start();
    /// On that thread only. What the link cannot send goes through another active gateway of the same variant.
    bool send(LinkId link, const Unitdata &message);

    /// From any thread: ASPIA, then ASPDN, and the links stay down until resumed.
    void withdraw();
    void resume();
    /// From any thread: has the user's onIdle() called soon.
    void wake() { m_stack.wakeup().signal(); }
    /// From any thread: one for each gateway and listener, a listener being followed by its switches.
    std::vector<LinkStatus> status() const;

private:
    void run(const std::stop_token &stop);
    bool pollLinks(bool isInService);
    void publishStatus();

    SctpStack m_stack;
    std::vector<LinkSettings> m_settings;
    LinkUser &m_user;
    std::vector<std::unique_ptr<PolledLink>> m_links;
    std::atomic<bool> m_isInService = true;
    mutable std::mutex m_statusMutex;
    std::vector<LinkStatus> m_status;
    Thread m_thread;
};

} // namespace slcr
