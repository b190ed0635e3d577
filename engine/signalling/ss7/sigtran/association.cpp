#include "engine/signalling/ss7/sigtran/association.h"

#include "engine/signalling/ss7/sigtran/m3ua.h"
#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/sigtran/xua_management.h"

namespace slcr {

namespace {

constexpr int messagesPerBatch = 64;
constexpr std::chrono::seconds beatInterval{1}; ///< T(beat)
constexpr int mostUnansweredBeats = 3;

bool claimsToBeError(std::string_view octets)
{
    return octets.size() >= 4 &&
           static_cast<xua::MessageType>(xua::readNumber(octets, 2, 2)) == xua::MessageType::Error;
}

} // namespace

Association::Association(std::unique_ptr<SctpSocket> socket, LinkId id, LinkStatus &status, LinkUser &user, Role &role)
    : m_socket(std::move(socket)), m_id(id), m_status(status), m_user(user), m_role(role)
{
    m_status.peer = m_socket->peer().text();
}

bool Association::poll(LinkTime now)
{
    using Kind = SctpSocket::Input::Kind;
    for (int count = 0; count < messagesPerBatch; ++count) {
        const SctpSocket::Input input = m_socket->read();
        if (input.kind == Kind::Nothing) {
            // The last input drew no answer, so a BEAT flushes the answers that wait to be bundled.
            if (m_socket->isBundling())
                sendManagement(xua::Writer().message(xua::MessageType::Beat));
            sendBeatIfDue(now);
            return false;
        }
        if (input.kind == Kind::Closed) {
            m_lossReason = m_socket->outgoingStreams() == 0 ? "the association was refused" : "the association ended";
            return false;
        }
        m_nextBeat = now + beatInterval;
        m_unansweredBeats = 0;
        if (input.kind == Kind::Connected) {
            m_role.onConnected();
        } else {
            captureMessage(true, input.octets, input.stream);
            receive(input.octets);
        }
    }
    return true;
}

/// RFC 4666 section 4.3.4.6 gives the peer 2*T(beat). This counts unanswered BEATs instead, so that a stall at this
/// end is not blamed on the peer.
void Association::sendBeatIfDue(LinkTime now)
{
    if (now < m_nextBeat)
        return;
    m_nextBeat = now + beatInterval;
    if (m_unansweredBeats++ < mostUnansweredBeats)
        sendManagement(xua::Writer().message(xua::MessageType::Beat));
    else
        m_lossReason = "no answer to heartbeats";
}

void Association::receive(std::string_view octets)
{
    try {
        dispatch(xua::decode(octets));
    } catch (const xua::Fault &fault) {
        notice(QString("refused a message: %1").arg(fault.what()));
        if (!claimsToBeError(octets)) // An Error is never answered with one: RFC 4666 section 3.8.1.
            sendManagement(xua::errorMessage(fault.code(), octets));
    } catch (const sccp::Undecodable &fault) {
        notice(QString("dropped an SCCP message: %1").arg(fault.what()));
    }
}

void Association::dispatch(const xua::Message &message)
{
    using xua::MessageType;
    const auto &[type, parameters] = message;
    const LinkSettings &settings = m_status.settings;
    const bool isSua = settings.adaptation == Adaptation::Sua;
    if (isSua && type == MessageType::Cldt) {
        deliver(sua::decode(parameters));
    } else if (isSua && type == MessageType::Cldr) {
        reportReturn(sua::returnCause(parameters));
    } else if (!isSua && type == MessageType::Data) {
        const sccp::Decoded decoded = m3ua::decode(parameters, settings.variant);
        if (decoded.returnCause)
            reportReturn(*decoded.returnCause);
        else
            deliver(decoded.message);
    } else if (type == MessageType::Beat) {
        // The Heartbeat Data goes back unchanged: RFC 4666 section 4.3.4.6.
        xua::Writer echo;
        if (const auto data = parameters.find(xua::Tag::HeartbeatData))
            echo.add(xua::Tag::HeartbeatData, *data);
        sendManagement(echo.message(MessageType::BeatAck));
    } else if (type == MessageType::Error) {
        const auto code = static_cast<xua::ErrorCode>(parameters.requireNumber(xua::Tag::ErrorCode));
        const QString description = QString::fromStdString("the peer sent " + xua::describe(code));
        notice(description);
        m_role.onPeerError(description);
    } else if (type != MessageType::BeatAck && !m_role.onManagement(message)) {
        throw xua::Fault(xua::refusalOf(type, settings.adaptation));
    }
}

void Association::deliver(const Unitdata &message)
{
    m_role.admit(message);
    ++m_status.received;
    if (message.called.ssn != sccp::managementSsn)
        m_user.onUnitdata(m_id, message);
    else if (const auto answer = sccp::answerManagement(message, m_status.settings.variant))
        send(*answer);
}

void Association::reportReturn(std::uint8_t cause)
{
    notice(QString("a message came back undelivered, with SCCP return cause %1").arg(cause));
}

bool Association::send(const Unitdata &message)
{
    const auto context = m_status.routingContext ? m_status.routingContext : message.routingContext;
    std::optional<std::string> octets;
    if (m_status.settings.adaptation == Adaptation::Sua) {
        octets = sua::encode(message, context);
    } else if (message.originatingPointCode != 0 && message.destinationPointCode != 0) {
        octets = m3ua::encode(message, context, m_status.settings.variant);
    } else {
        Unitdata labelled = message;
        if (labelled.originatingPointCode == 0)
            labelled.originatingPointCode = message.calling.pointCode.value_or(m_status.settings.pointCode);
        if (labelled.destinationPointCode == 0)
            labelled.destinationPointCode = message.called.pointCode.value_or(0);
        octets = m3ua::encode(labelled, context, m_status.settings.variant);
    }
    if (!octets) {
        notice(QString("cannot send a message of %1 octets: it or an address does not fit").arg(message.data.size()));
        return false;
    }
    // Stream 0 is for management, and messages with the same SLS or Sequence Control share a stream: RFC 4666 section
    // 1.4.7 and RFC 3868 section 1.5.4. A peer that allows only one stream gets everything on stream 0 all the same.
    const unsigned streams = m_socket->outgoingStreams();
    if (!write(*octets, static_cast<std::uint16_t>(streams > 1 ? 1 + message.sequenceControl % (streams - 1) : 0)))
        return false;
    ++m_status.sent;
    return true;
}

void Association::shutDown()
{
    m_socket->shutDown();
}

bool Association::write(std::string_view octets, std::uint16_t stream)
{
    // A packet costs more than routing a call, so answers share one while more queries are waiting.
    m_socket->setBundling(stream != 0 && m_socket->hasInput());
    if (!m_socket->write(octets, stream, payloadProtocolId(m_status.settings.adaptation)))
        return false;
    captureMessage(false, octets, stream);
    return true;
}

void Association::captureMessage(bool isIncoming, std::string_view octets, std::uint16_t stream)
{
    if (!m_user.wantsWire())
        return;
    const SctpEndpoint &local = m_socket->local();
    const SctpEndpoint &peer = m_socket->peer();
    m_user.onWire(
        {isIncoming, m_status.settings.adaptation, local.address, peer.address, local.port, peer.port, stream, octets});
}

void Association::notice(const QString &text)
{
    m_user.onNotice(m_status.settings.name, text);
}

} // namespace slcr
