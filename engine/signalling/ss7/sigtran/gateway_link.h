#pragma once

#include "engine/signalling/ss7/sigtran/asp_machine.h"
#include "engine/signalling/ss7/sigtran/polled_link.h"
#include "engine/signalling/ss7/sigtran/unavailable_points.h"

#include <future>

namespace slcr {

/// An ASP that keeps an association to one gateway.
class GatewayLink : public PolledLink, private Association::Role
{
public:
    GatewayLink(std::uint16_t index, const LinkSettings &settings, LinkUser &user, WakeupEvent &wakeup);

    bool poll(LinkTime now, bool isInService) override;
    bool send(std::uint32_t association, const Unitdata &message) override;
    bool isAlternateFor(Ss7Variant variant) const override;
    bool isWithdrawn() const override { return m_state == asp::State::Withdrawn; }
    void appendStatus(std::vector<LinkStatus> &statuses) const override { statuses.push_back(m_status); }

private:
    void onConnected() override { handle(asp::Event::SctpUp); }
    bool onManagement(const xua::Message &message) override;
    void onPeerError(const QString &description) override;
    void admit(const Unitdata &message) override;

    void onRegRsp(const xua::Parameters &parameters);
    void onNotify(const xua::Parameters &parameters);
    void onDestinationState(const xua::Parameters &parameters, bool isAvailable);
    void onTimeout();
    void connectOnceResolved();
    void onSctpDown(const QString &reason);
    void handle(asp::Event event);
    void perform(asp::Action action);
    void request(const std::string &octets);
    void close();
    void report();

    std::uint16_t m_index;
    LinkUser &m_user;
    WakeupEvent &m_wakeup;
    LinkStatus m_status;
    asp::State m_state = asp::State::Closed;
    QString m_lastError; ///< The latest thing to go wrong since the link was last active.
    LinkTime m_now;
    LinkTime m_deadline;
    int m_requestsSent = 0; ///< In this state.
    int m_failures = 0;     ///< Associations in a row that did not become active.
    std::future<QHostAddress> m_lookup;
    std::unique_ptr<Association> m_association;
    UnavailablePoints m_unavailable;
};

} // namespace slcr
