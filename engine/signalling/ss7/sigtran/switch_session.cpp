#include "engine/signalling/ss7/sigtran/switch_session.h"

#include "engine/signalling/ss7/sigtran/polled_link.h"
#include "engine/signalling/ss7/sigtran/xua_management.h"

namespace slcr {

namespace {

constexpr std::chrono::seconds aspUpTimeout{10};
constexpr std::chrono::seconds shutdownTimeout{2};
constexpr std::uint32_t defaultRoutingContext = 1;

} // namespace

SwitchSession::SwitchSession(std::unique_ptr<SctpSocket> socket, LinkId id, const LinkSettings &settings,
                             LinkUser &user)
    : m_user(user),
      m_status{.settings = settings},
      m_association(std::move(socket), id, m_status, user, *this),
      m_deadline(LinkTime::clock::now() + aspUpTimeout)
{
    enter(LinkState::Connecting, "waiting for ASPUP");
}

bool SwitchSession::poll(LinkTime now, bool isInService)
{
    const bool hasMore = m_association.poll(now);
    if (!isInService && !m_isWithdrawing) {
        beginWithdrawal();
        m_deadline = now + shutdownTimeout;
    }
    if (!m_association.lossReason().isEmpty())
        enter(LinkState::Down, m_isWithdrawing ? withdrawnReason : m_association.lossReason());
    else if (now >= m_deadline)
        enter(LinkState::Down, m_isWithdrawing ? withdrawnReason : "no ASPUP came");
    return hasMore;
}

/// The serving end has no ASPIA or ASPDN of its own: it sends their acknowledgements unasked, which
/// RFC 4666 sections 4.3.4.2 and 4.3.4.4 have the ASP obey.
void SwitchSession::beginWithdrawal()
{
    if (m_status.state == LinkState::Active)
        m_association.sendManagement(xua::Writer()
                                         .addIfGiven(xua::Tag::RoutingContext, m_status.routingContext)
                                         .message(xua::MessageType::AspInactiveAck));
    if (m_status.state != LinkState::Connecting)
        m_association.sendManagement(xua::Writer().message(xua::MessageType::AspDownAck));
    m_association.shutDown();
    m_isWithdrawing = true;
    enter(LinkState::Inactive, withdrawnReason);
}

bool SwitchSession::onManagement(const xua::Message &message)
{
    using xua::MessageType;
    if (m_isWithdrawing)
        return true;
    const bool isAspUp = m_status.state != LinkState::Connecting;
    switch (message.type) {
    case MessageType::AspUp: // RFC 4666 section 4.3.4.1 also wants an Error if the ASP was active; none is sent.
        m_deadline = LinkTime::max();
        m_association.sendManagement(xua::Writer().message(MessageType::AspUpAck));
        enter(LinkState::Inactive, "waiting for ASPAC");
        return true;
    case MessageType::AspDown:
        m_association.sendManagement(xua::Writer().message(MessageType::AspDownAck));
        enter(LinkState::Connecting, "the peer sent ASPDN");
        return true;
    case MessageType::AspActive:
        if (isAspUp)
            onAspActive(message.parameters);
        return isAspUp;
    case MessageType::AspInactive:
        if (isAspUp)
            onAspInactive();
        return isAspUp;
    case MessageType::RegReq:
        if (isAspUp)
            onRegReq(message.parameters);
        return isAspUp;
    case MessageType::DeregReq:
        if (isAspUp)
            m_association.sendManagement(xua::deregistrationResponse(message.parameters, m_status.settings.adaptation));
        return isAspUp;
    case MessageType::Daud:
        if (isAspUp)
            onDaud(message.parameters);
        return isAspUp;
    case MessageType::Notify:
    case MessageType::Duna:
    case MessageType::Dava:
    case MessageType::Scon: // With one path to the peer, none of these changes where answers go.
        return true;
    case MessageType::Dupu:
    case MessageType::Drst:
    case MessageType::AspUpAck:
    case MessageType::AspDownAck:
    case MessageType::AspActiveAck:
    case MessageType::AspInactiveAck:
    case MessageType::RegRsp:
    case MessageType::DeregRsp: // Only an SGP sends these.
    case MessageType::Error:
    case MessageType::Beat:
    case MessageType::BeatAck:
    case MessageType::Data:
    case MessageType::Cldt:
    case MessageType::Cldr: // Association handles these, where the protocol has them.
        break;
    }
    return false;
}

/// RFC 4666 section 4.3.4.3.
void SwitchSession::onAspActive(const xua::Parameters &parameters)
{
    using xua::Tag;
    const auto mode = parameters.findNumber(Tag::TrafficModeType);
    if (mode && *mode != static_cast<std::uint32_t>(TrafficMode::Override) &&
        *mode != static_cast<std::uint32_t>(TrafficMode::Loadshare))
        throw xua::Fault(xua::ErrorCode::UnsupportedTrafficModeType);
    const auto context = parameters.findNumber(Tag::RoutingContext);
    const auto &configured = m_status.settings.routingContext;
    if (context && configured && context != configured)
        throw xua::Fault(xua::ErrorCode::InvalidRoutingContext);
    m_status.routingContext = context ? context : configured;
    m_association.sendManagement(xua::Writer()
                                     .addIfGiven(Tag::TrafficModeType, mode)
                                     .addIfGiven(Tag::RoutingContext, context)
                                     .message(xua::MessageType::AspActiveAck));
    m_association.sendManagement(xua::notifyMessage(xua::Status::AsActive, m_status.routingContext));
    enter(LinkState::Active, {});
}

/// RFC 4666 section 4.3.4.4.
void SwitchSession::onAspInactive()
{
    m_association.sendManagement(xua::Writer()
                                     .addIfGiven(xua::Tag::RoutingContext, m_status.routingContext)
                                     .message(xua::MessageType::AspInactiveAck));
    enter(LinkState::Inactive, "the peer sent ASPIA");
}

/// RFC 4666 section 4.4.1. Any routing key is accepted, and all get the same routing context.
void SwitchSession::onRegReq(const xua::Parameters &parameters)
{
    const LinkSettings &settings = m_status.settings;
    m_association.sendManagement(xua::registrationResponse(parameters, settings.adaptation,
                                                           settings.routingContext.value_or(defaultRoutingContext)));
}

/// RFC 4666 section 4.5.3. Nothing lies beyond this end, so only its own point code is available.
void SwitchSession::onDaud(const xua::Parameters &parameters)
{
    const std::string_view affected = parameters.require(xua::Tag::AffectedPointCode);
    std::string own;
    std::string others;
    for (std::size_t offset = 0; offset < affected.size(); offset += 4) {
        const bool isOwn = xua::readNumber(affected, offset + 1, 3) == m_status.settings.pointCode;
        (isOwn ? own : others) += affected.substr(offset, 4);
    }
    for (const auto &[points, type] : {std::pair{&own, xua::MessageType::Dava}, {&others, xua::MessageType::Duna}}) {
        if (!points->empty())
            m_association.sendManagement(xua::Writer()
                                             .addIfGiven(xua::Tag::RoutingContext, m_status.routingContext)
                                             .add(xua::Tag::AffectedPointCode, *points)
                                             .message(type));
    }
}

void SwitchSession::admit(const Unitdata & /*message*/)
{
    if (m_status.state != LinkState::Active)
        throw xua::Fault(xua::ErrorCode::UnexpectedMessage);
}

void SwitchSession::enter(LinkState state, const QString &reason)
{
    changeLinkState(m_status, state, reason, m_user);
}

} // namespace slcr
