#pragma once

#include "engine/signalling/probes/options_message.h"
#include "engine/signalling/sip/stream_framer.h"

#include <QTcpSocket>
#include <QUdpSocket>

#include <chrono>
#include <memory>
#include <optional>

namespace slcr {

/// One OPTIONS to one address of a gateway (RFC 3261 section 17.1.2). Its owner polls it, and hands it the replies
/// that come to the shared UDP socket. For TLS it only connects, since a handshake may need the switch's certificate.
class OptionsTransaction
{
public:
    using Clock = std::chrono::steady_clock;

    struct Sender {
        QUdpSocket &socket;
        QHostAddress address; ///< Null if the system chooses.
        std::chrono::seconds timeout;
    };
    struct Result {
        enum class Kind { Alive, Failed, NotSent };
        Kind kind = Kind::Alive;
        QString fault = {};
    };

    /// `sender`, and the text of `gateway`, must outlive it.
    OptionsTransaction(const Sender &sender, SipGateway gateway, const Endpoint &peer);

    const std::string &branch() const { return m_branch; }
    void take(const ProbeReply &reply);
    /// Does what is due. Nothing until the transaction is over.
    const std::optional<Result> &poll(Clock::time_point now);

private:
    void startOverUdp();
    void connectOverTcp();
    void transmit();
    void pollConnection();
    void readStream();
    void fail(const QString &fault) { m_result = Result{Result::Kind::Failed, fault}; }
    QByteArray requestFrom(const QHostAddress &address, quint16 port) const;

    const Sender &m_sender;
    SipGateway m_gateway;
    QHostAddress m_address;
    quint16 m_port;
    std::string m_branch = newProbeBranch();
    Clock::time_point m_deadline;
    QByteArray m_request;
    Clock::time_point m_resendAt = Clock::time_point::max();
    std::chrono::milliseconds m_timerE{500}; ///< It starts at T1.
    std::unique_ptr<QTcpSocket> m_connection;
    bool m_hasConnected = false;
    StreamFramer m_framer;
    std::optional<Result> m_result;
};

} // namespace slcr
