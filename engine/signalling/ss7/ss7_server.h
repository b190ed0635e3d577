#pragma once

#include "engine/signalling/core/signalling_server.h"
#include "engine/signalling/ss7/sccp_log.h"
#include "engine/signalling/ss7/sigtran/link_set.h"
#include "engine/signalling/ss7/tcap_responder.h"

namespace slcr {

/// The SS7 interface: the links, and the responder on their thread.
class Ss7Server : public SignallingServer, private LinkUser
{
public:
    /// Throws a Refusal if SCTP cannot work as configured.
    Ss7Server(Ss7Settings settings, Services &services);

    void start() override { m_links.start(); }
    QString summary() const override { return "SS7"; }
    void addTo(SignallingStatus &status) override;
    void setDraining(bool draining) override;
    FailedAttempts::Batch takeFailedAttempts() override { return m_responder.takeFailedAttempts(); }

private:
    void onUnitdata(LinkId link, const Unitdata &message) override;
    void onStatus(const LinkStatus &status) override;
    void onNotice(const QString &link, const QString &text) override;
    bool wantsWire() const override;
    void onWire(const WireMessage &message) override;
    void onIdle() override;

    void send(LinkId link, const Unitdata &message);
    void logMessage(LinkId link, bool isIncoming, const Unitdata &message);
    void logRateLimited(RateLimit &limit, const QString &link, const QString &text);
    void raiseIfDown(const LinkStatus &status);

    Ss7Settings m_settings;
    Services &m_services;
    std::unique_ptr<SccpLog> m_messageLog;
    TcapResponder m_responder;
    std::atomic<std::size_t> m_dialogues = 0;

    std::map<QString, QString> m_faults; ///< Of the gateways whose alarm is open.
    /// By link and apart, so that a peer's rubbish hides neither a change of state nor another link's notices.
    std::map<QString, RateLimit> m_noticeLimits;
    std::map<QString, RateLimit> m_stateLineLimits;
    std::mutex m_drainingMutex;
    std::atomic<bool> m_withdrawalIsDue = false; ///< Once no query waits.
    LinkSet m_links;                             ///< Last, so that its thread ends before the rest is destroyed.
};

} // namespace slcr
