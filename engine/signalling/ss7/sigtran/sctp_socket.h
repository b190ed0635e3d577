#pragma once

#include "engine/signalling/ss7/sigtran/sctp_stack.h"

#include <QHostAddress>

#include <memory>
#include <string>
#include <string_view>

struct socket;

namespace slcr {

struct SctpEndpoint {
    QHostAddress address = {};
    std::uint16_t port = 0;

    QString text() const;
};

/// A one-to-one usrsctp socket that never blocks. Its event is signalled when there may be something to read.
class SctpSocket
{
public:
    struct Input {
        enum class Kind : std::uint8_t { Nothing, Connected, Message, Closed };
        Kind kind = Kind::Nothing;
        std::string_view octets = {}; ///< Until the next read. One that is too long is cut to one octet over the limit.
        std::uint16_t stream = 0;
    };

    /// These two throw Refusal. A `peerUdpPort` of 0 is raw IP, and any other is UDP encapsulation (RFC 6951).
    static std::unique_ptr<SctpSocket> listen(const SctpEndpoint &local, WakeupEvent &wakeup);
    static std::unique_ptr<SctpSocket> connect(const SctpEndpoint &peer, std::uint16_t peerUdpPort,
                                               std::uint16_t localPort, WakeupEvent &wakeup);

    SctpSocket(struct socket *handle, WakeupEvent &wakeup);
    /// Aborts the association, if there still is one: RFC 9260 section 9.1.
    ~SctpSocket();
    Q_DISABLE_COPY_MOVE(SctpSocket)

    /// Null if nobody is waiting.
    std::unique_ptr<SctpSocket> accept();
    Input read();
    /// False if the association is gone or its send buffer is full.
    bool write(std::string_view octets, std::uint16_t stream, std::uint32_t protocolId);
    bool hasInput() const;
    /// While bundling, small messages may wait to share a packet (RFC 9260 section 6.10).
    /// The first write after it sends them all.
    void setBundling(bool bundles);
    bool isBundling() const { return m_isBundling; }
    /// Ends the association once everything written has arrived: RFC 9260 section 9.2.
    void shutDown();

    const SctpEndpoint &local() const { return m_local; }
    const SctpEndpoint &peer() const { return m_peer; }
    std::uint16_t outgoingStreams() const { return m_outgoingStreams; }

private:
    static std::unique_ptr<SctpSocket> open(const QHostAddress &address, WakeupEvent &wakeup);
    void bind(const SctpEndpoint &local);
    void learnAssociation();
    Input::Kind readNotification();

    struct socket *m_handle;
    WakeupEvent &m_wakeup;
    SctpEndpoint m_local;
    SctpEndpoint m_peer;
    std::uint16_t m_outgoingStreams = 0;
    bool m_isBundling = false;
    std::string m_buffer;
    std::size_t m_filled = 0;
};

} // namespace slcr
