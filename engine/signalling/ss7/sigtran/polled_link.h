#pragma once

#include "engine/signalling/ss7/sigtran/association.h"

#include <vector>

namespace slcr {

/// How long a thread that polls links may sleep, which is the grain of their timers.
constexpr std::chrono::milliseconds linkTick{50};
constexpr const char *withdrawnReason = "withdrawn";

/// One entry of the settings at work. One thread at a time may use it.
class PolledLink
{
public:
    virtual ~PolledLink() = default;

    /// Handles a batch of input and any timers, and moves into or out of service. True if more may be waiting.
    virtual bool poll(LinkTime now, bool isInService) = 0;
    virtual bool send(std::uint32_t association, const Unitdata &message) = 0;
    /// Whether it can carry what another link of that variant could not.
    virtual bool isAlternateFor(Ss7Variant variant) const = 0;
    virtual bool isWithdrawn() const = 0;
    virtual void appendStatus(std::vector<LinkStatus> &statuses) const = 0;
};

/// Tells the user, if this is a change.
inline void changeLinkState(LinkStatus &status, LinkState state, const QString &reason, LinkUser &user)
{
    if (status.state == state && status.reason == reason)
        return;
    if (status.state != state)
        status.since = std::chrono::system_clock::now();
    status.state = state;
    status.reason = reason;
    user.onStatus(status);
}

} // namespace slcr
