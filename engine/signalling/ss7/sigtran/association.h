#pragma once

#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/sigtran/sctp_socket.h"
#include "engine/signalling/ss7/sigtran/xua.h"

namespace slcr {

using LinkTime = std::chrono::steady_clock::time_point;

/// What both ends of a SUA or M3UA association do alike: traffic, heartbeats and ERR.
class Association
{
public:
    /// The part that differs between an ASP and the end that serves one.
    class Role
    {
    public:
        virtual ~Role() = default;

        virtual void onConnected() {}
        /// False if this end has no use for such a message. May throw xua::Fault.
        virtual bool onManagement(const xua::Message &message) = 0;
        virtual void onPeerError(const QString & /*description*/) {}
        /// Throws xua::Fault to refuse it.
        virtual void admit(const Unitdata &message) = 0;
    };

    /// Counts traffic in `status`, and takes the settings and routing context from there.
    Association(std::unique_ptr<SctpSocket> socket, LinkId id, LinkStatus &status, LinkUser &user, Role &role);

    /// Handles one batch of input, and the heartbeat. True if more may be waiting.
    bool poll(LinkTime now);
    bool send(const Unitdata &message);
    void sendManagement(std::string_view octets) { write(octets, 0); }
    void shutDown();
    /// Empty while the association lives.
    const QString &lossReason() const { return m_lossReason; }

private:
    void receive(std::string_view octets);
    void dispatch(const xua::Message &message);
    void deliver(const Unitdata &message);
    void reportReturn(std::uint8_t cause);
    void sendBeatIfDue(LinkTime now);
    bool write(std::string_view octets, std::uint16_t stream);
    void captureMessage(bool isIncoming, std::string_view octets, std::uint16_t stream);
    void notice(const QString &text);

    std::unique_ptr<SctpSocket> m_socket;
    LinkId m_id;
    LinkStatus &m_status;
    LinkUser &m_user;
    Role &m_role;
    QString m_lossReason;
    LinkTime m_nextBeat = LinkTime::max();
    int m_unansweredBeats = 0;
};

} // namespace slcr
