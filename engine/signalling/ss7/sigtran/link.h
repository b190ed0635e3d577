#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"

#include <QHostAddress>
#include <QString>

#include <chrono>
#include <string_view>

namespace slcr {

/// The Traffic Mode Type: RFC 4666 section 3.7.1 and RFC 3868 section 3.9.11. Broadcast is not supported.
enum class TrafficMode : std::uint8_t { Override = 1, Loadshare = 2 };

/// The SCTP Payload Protocol Identifier: section 7.1 of RFC 3868 and of RFC 4666.
constexpr std::uint32_t payloadProtocolId(Adaptation adaptation)
{
    return adaptation == Adaptation::Sua ? 4 : 3;
}

struct LinkSettings {
    QString name = {};
    /// The gateway; or, for a link that accepts associations from switches, the local address.
    QString host = {};
    std::uint16_t port = 0;
    bool accepts = false;
    Adaptation adaptation = Adaptation::Sua;
    Ss7Variant variant = Ss7Variant::Ansi;
    std::uint32_t pointCode = 0;
    std::uint8_t ssn = 0;
    std::uint32_t aspId = 100;
    TrafficMode trafficMode = TrafficMode::Loadshare;
    std::uint16_t udpPort = 0;                        ///< The gateway's, for RFC 6951. 0 is raw IP.
    std::uint16_t localPort = 0;                      ///< The local SCTP port, for gateways that check it. 0 is any.
    std::optional<std::uint32_t> routingContext = {}; ///< Given, it turns registration off.
};

enum class LinkState : std::uint8_t { Down, Connecting, Inactive, Standby, Active };

/// One association.
struct LinkStatus {
    LinkSettings settings = {};
    QString peer = {};
    LinkState state = LinkState::Down;
    QString reason = {}; ///< Why it is not active.
    std::chrono::system_clock::time_point since = {};
    std::optional<std::uint32_t> routingContext = {};
    std::uint64_t received = 0;
    std::uint64_t sent = 0;
    QList<std::uint32_t> unavailable = {}; ///< Point codes.
};

/// A whole SUA or M3UA message as it passed.
struct WireMessage {
    bool isIncoming = false;
    Adaptation adaptation = Adaptation::Sua;
    QHostAddress localAddress = {};
    QHostAddress peerAddress = {};
    std::uint16_t localPort = 0;
    std::uint16_t peerPort = 0;
    std::uint16_t stream = 0;
    std::string_view octets = {};
};

/// Where a message came from, and so where its answer goes.
struct LinkId {
    std::uint16_t index = 0;       ///< Into the list of settings.
    std::uint32_t association = 0; ///< Tells apart the switches on an accepting link.
};

/// The layer above. Every call comes on the links' one thread.
class LinkUser
{
public:
    virtual ~LinkUser() = default;

    virtual void onUnitdata(LinkId link, const Unitdata &message) = 0;
    /// On each change of a gateway's state or reason, and as switches come and go.
    virtual void onStatus(const LinkStatus &status) = 0;
    /// Something for the log: an ERR, a returned message, one that cannot be decoded. A peer can cause any number.
    virtual void onNotice(const QString &link, const QString &text) = 0;
    virtual bool wantsWire() const = 0;
    virtual void onWire(const WireMessage &message) = 0;
    /// After each batch of messages, and at least every 100 ms.
    virtual void onIdle() = 0;
};

} // namespace slcr
