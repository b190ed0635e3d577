#pragma once

#include "engine/signalling/ss7/sigtran/polled_link.h"
#include "engine/signalling/ss7/sigtran/switch_session.h"

#include <map>

namespace slcr {

/// Accepts associations straight from switches. Its own status has no peer, and is Active while it accepts.
class ListeningLink : public PolledLink
{
public:
    static constexpr std::size_t mostSwitches = 64;

    /// Throws Refusal if the address cannot be bound.
    ListeningLink(std::uint16_t index, const LinkSettings &settings, LinkUser &user, WakeupEvent &wakeup);

    bool poll(LinkTime now, bool isInService) override;
    bool send(std::uint32_t association, const Unitdata &message) override;
    bool isAlternateFor(Ss7Variant /*variant*/) const override { return false; }
    bool isWithdrawn() const override { return m_status.state == LinkState::Down && m_sessions.empty(); }
    void appendStatus(std::vector<LinkStatus> &statuses) const override;
    /// The newest association that is active.
    std::optional<std::uint32_t> activeAssociation() const;

private:
    bool acceptOne(bool isInService);

    std::uint16_t m_index;
    LinkUser &m_user;
    LinkStatus m_status;
    std::unique_ptr<SctpSocket> m_listener;
    std::map<std::uint32_t, SwitchSession> m_sessions;
    std::uint32_t m_lastAssociation = 0;
};

} // namespace slcr
