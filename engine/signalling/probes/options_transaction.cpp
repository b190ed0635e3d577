#include "engine/signalling/probes/options_transaction.h"

#include "common/schema/qt_strings.h"
#include "engine/signalling/sip/sip_settings.h"

#include <QNetworkProxy>

#include <algorithm>

namespace slcr {

namespace {

/// The address that the kernel sends from to reach `peer`; null if it has no route. Nothing is sent.
QHostAddress sourceFor(const QHostAddress &peer, quint16 port)
{
    QUdpSocket route;
    route.connectToHost(peer, port);
    return route.localAddress();
}

} // namespace

OptionsTransaction::OptionsTransaction(const Sender &sender, SipGateway gateway, const Endpoint &peer)
    : m_sender(sender),
      m_gateway(gateway),
      m_address(toQString(peer.address.toString())),
      m_port(peer.port),
      m_deadline(Clock::now() + sender.timeout)
{
    if (!sender.address.isNull() && sender.address.protocol() != m_address.protocol())
        fail(QString("there is no route to %1 from %2").arg(m_address.toString(), sender.address.toString()));
    else if (gateway.transport() == SipTransport::Udp)
        startOverUdp();
    else
        connectOverTcp();
}

QByteArray OptionsTransaction::requestFrom(const QHostAddress &address, quint16 port) const
{
    const Endpoint local{IpAddress::fromBytes(address.toIPv6Address().c), port};
    return QByteArray::fromStdString(optionsRequest(m_gateway, local, m_branch));
}

void OptionsTransaction::startOverUdp()
{
    const QHostAddress source = m_sender.address.isNull() ? sourceFor(m_address, m_port) : m_sender.address;
    if (source.isNull()) {
        fail("there is no route to " + m_address.toString());
        return;
    }
    m_request = requestFrom(source, m_sender.socket.localPort());
    transmit();
}

// A datagram that cannot be sent is like one that is lost, and is sent again by Timer E: RFC 3261 section 17.1.2.2.
void OptionsTransaction::transmit()
{
    constexpr std::chrono::milliseconds t2{4000};
    m_sender.socket.writeDatagram(m_request, m_address, m_port);
    m_resendAt = Clock::now() + m_timerE;
    m_timerE = std::min(2 * m_timerE, t2);
}

void OptionsTransaction::connectOverTcp()
{
    m_connection = std::make_unique<QTcpSocket>();
    m_connection->setProxy(QNetworkProxy::NoProxy);
    m_connection->setReadBufferSize(maxSipMessageBytes);
    if (!m_sender.address.isNull() && !m_connection->bind(m_sender.address)) {
        m_result = Result{Result::Kind::NotSent, m_connection->errorString()};
        return;
    }
    QObject::connect(m_connection.get(), &QTcpSocket::connected, m_connection.get(), [this] {
        m_hasConnected = true;
        if (m_gateway.transport() == SipTransport::Tcp)
            m_connection->write(requestFrom(m_connection->localAddress(), m_connection->localPort()));
    });
    m_connection->connectToHost(m_address, m_port);
}

void OptionsTransaction::take(const ProbeReply &reply)
{
    if (m_result || reply.branch != m_branch)
        return;
    if (reply.showsLife())
        m_result = Result{};
    else
        fail(QString("status %1").arg(reply.status));
}

const std::optional<OptionsTransaction::Result> &OptionsTransaction::poll(Clock::time_point now)
{
    if (!m_result && m_connection)
        pollConnection();
    if (!m_result && now >= m_deadline)
        fail("no answer");
    if (!m_result && now >= m_resendAt)
        transmit();
    return m_result;
}

void OptionsTransaction::pollConnection()
{
    if (m_hasConnected && m_gateway.transport() == SipTransport::Tls)
        m_result = Result{};
    else if (m_connection->bytesAvailable() > 0)
        readStream();
    if (m_result || m_connection->state() != QAbstractSocket::UnconnectedState)
        return;
    const bool isOwnFault = m_connection->error() == QAbstractSocket::SocketResourceError;
    m_result = Result{isOwnFault ? Result::Kind::NotSent : Result::Kind::Failed, m_connection->errorString()};
}

void OptionsTransaction::readStream()
{
    using Kind = StreamFramer::Kind;
    const QByteArray bytes = m_connection->readAll();
    m_framer.append(viewOf(bytes));
    while (!m_result) {
        const StreamFramer::Frame frame = m_framer.next();
        if (frame.kind == Kind::Incomplete)
            return;
        if (frame.kind == Kind::TooLarge || frame.kind == Kind::BadLength)
            fail("its answer is not SIP, or is too long");
        else if (const auto reply = frame.kind == Kind::Message ? ProbeReply::parse(frame.bytes) : std::nullopt)
            take(*reply);
    }
}

} // namespace slcr
