#pragma once

#include "engine/signalling/ss7/sigtran/association.h"

namespace slcr {

/// The serving end of an association that a peer opened. It takes the SGP's part in RFC 4666 section 4.3.4, and
/// acknowledges what the peer's ASP asks for. It sends no ASP Up of its own, so there is no IPSP double exchange.
class SwitchSession : private Association::Role
{
public:
    SwitchSession(std::unique_ptr<SctpSocket> socket, LinkId id, const LinkSettings &settings, LinkUser &user);

    bool poll(LinkTime now, bool isInService);
    bool send(const Unitdata &message) { return m_status.state == LinkState::Active && m_association.send(message); }
    bool hasEnded() const { return m_status.state == LinkState::Down; }
    const LinkStatus &status() const { return m_status; }

private:
    bool onManagement(const xua::Message &message) override;
    void admit(const Unitdata &message) override;

    void onAspActive(const xua::Parameters &parameters);
    void onAspInactive();
    void onRegReq(const xua::Parameters &parameters);
    void onDaud(const xua::Parameters &parameters);
    void beginWithdrawal();
    void enter(LinkState state, const QString &reason);

    LinkUser &m_user;
    LinkStatus m_status;
    Association m_association;
    bool m_isWithdrawing = false;
    LinkTime m_deadline; ///< For the first ASPUP, or for the end of the association once withdrawing.
};

} // namespace slcr
