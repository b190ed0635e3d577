#include "engine/signalling/ss7/sigtran/gateway_link.h"

#include "common/schema/refusal.h"
#include "common/values/assertion.h"
#include "engine/signalling/ss7/sigtran/host_lookup.h"
#include "engine/signalling/ss7/sigtran/xua_management.h"

namespace slcr {

namespace {

constexpr std::chrono::seconds connectTimeout{3};
constexpr std::chrono::seconds ackTimeout{2}; ///< T(ack): RFC 4666 section 4.3.4.1 and RFC 3868 section 8.
constexpr int mostRequests = 3;
constexpr std::chrono::milliseconds firstBackOff{250};
constexpr int mostBackOffDoublings = 4;

} // namespace

GatewayLink::GatewayLink(std::uint16_t index, const LinkSettings &settings, LinkUser &user, WakeupEvent &wakeup)
    : m_index(index),
      m_user(user),
      m_wakeup(wakeup),
      m_status{.settings = settings,
               .peer = settings.host + ':' + QString::number(settings.port),
               .reason = "not started",
               .since = std::chrono::system_clock::now(),
               .routingContext = settings.routingContext}
{}

bool GatewayLink::poll(LinkTime now, bool isInService)
{
    m_now = now;
    handle(isInService ? asp::Event::Resume : asp::Event::Withdraw);
    const bool hasMore = m_association && m_association->poll(now);
    if (m_association && !m_association->lossReason().isEmpty())
        onSctpDown(m_association->lossReason());
    if (now >= m_deadline)
        onTimeout();
    if (m_state == asp::State::Connecting && !m_association)
        connectOnceResolved();
    return hasMore;
}

bool GatewayLink::send(std::uint32_t /*association*/, const Unitdata &message)
{
    // Queries that crossed the ASPIA are still answered.
    const bool carriesTraffic = m_state == asp::State::AspActive || m_state == asp::State::AwaitingAspInactiveAck;
    // A message that came over SUA by global title alone has nothing to put in a routing label.
    const bool isAddressable = m_status.settings.adaptation == Adaptation::Sua || message.destinationPointCode != 0 ||
                               message.called.pointCode;
    return carriesTraffic && isAddressable && !m_unavailable.contains(message.destinationPointCode) &&
           m_association->send(message);
}

bool GatewayLink::isAlternateFor(Ss7Variant variant) const
{
    return m_state == asp::State::AspActive && m_status.settings.variant == variant;
}

bool GatewayLink::onManagement(const xua::Message &message)
{
    using xua::MessageType;
    switch (message.type) {
    case MessageType::AspUpAck:
        handle(m_status.settings.routingContext ? asp::Event::AspUpAckStaticKey : asp::Event::AspUpAck);
        return true;
    case MessageType::RegRsp:
        onRegRsp(message.parameters);
        return true;
    case MessageType::AspActiveAck:
        handle(asp::Event::AspActiveAck);
        return true;
    case MessageType::AspInactiveAck:
        m_lastError = "the gateway made this ASP inactive";
        handle(asp::Event::AspInactiveAck);
        return true;
    case MessageType::AspDownAck:
        m_lastError = "the gateway took this ASP down";
        handle(asp::Event::AspDownAck);
        return true;
    case MessageType::Notify:
        onNotify(message.parameters);
        return true;
    case MessageType::Duna:
    case MessageType::Dava:
    case MessageType::Drst:
        onDestinationState(message.parameters, message.type != MessageType::Duna);
        return true;
    case MessageType::Scon: // Holding answers back would only make the switches ask again.
    case MessageType::Dupu:
        return true;
    case MessageType::Daud:
    case MessageType::AspUp:
    case MessageType::AspDown:
    case MessageType::AspActive:
    case MessageType::AspInactive:
    case MessageType::RegReq:
    case MessageType::DeregReq: // Only an ASP sends these.
    case MessageType::DeregRsp: // No DEREG REQ is ever sent.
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

void GatewayLink::onPeerError(const QString &description)
{
    if (m_state == asp::State::AspActive)
        return;
    m_lastError = description;
    report();
}

void GatewayLink::admit(const Unitdata &message)
{
    // Traffic has streams of its own, so it can overtake the ASP Active Ack: RFC 4666 section 4.3.4.3.
    if (m_state == asp::State::AwaitingAspActiveAck && m_requestsSent > 0)
        handle(asp::Event::AspActiveAck);
    if (m_state == asp::State::AwaitingAspUpAck || m_state == asp::State::AwaitingRegRsp)
        throw xua::Fault(xua::ErrorCode::UnexpectedMessage);
    if (m_unavailable.markAvailable(message.originatingPointCode))
        m_status.unavailable = m_unavailable.pointCodes();
}

void GatewayLink::onRegRsp(const xua::Parameters &parameters)
{
    if (m_state != asp::State::AwaitingRegRsp)
        return;
    const xua::Registration registration = xua::readRegistration(parameters, m_status.settings.adaptation);
    m_status.routingContext = registration.routingContext;
    if (registration.routingContext)
        handle(asp::Event::RegRsp);
    else
        onPeerError(QString("the gateway refused registration with status %1").arg(registration.status));
}

void GatewayLink::onNotify(const xua::Parameters &parameters)
{
    const auto status = static_cast<xua::Status>(parameters.requireNumber(xua::Tag::Status));
    if (status == xua::Status::AlternateAspActive)
        handle(asp::Event::AlternateAspActive);
    else if (status == xua::Status::AsPending || status == xua::Status::AsInactive)
        handle(asp::Event::AsPendingOrInactive);
}

/// DUNA, DAVA or DRST: section 4.5.2 of RFC 4666 and of RFC 3868.
void GatewayLink::onDestinationState(const xua::Parameters &parameters, bool isAvailable)
{
    const std::string_view affected = parameters.require(xua::Tag::AffectedPointCode);
    if (!isAvailable && parameters.find(xua::Tag::SubsystemNumber)) // One subsystem is out, not its whole point code.
        return;
    m_unavailable.update(affected, isAvailable);
    m_status.unavailable = m_unavailable.pointCodes();
}

void GatewayLink::onTimeout()
{
    m_deadline = LinkTime::max();
    if (m_state == asp::State::Connecting)
        m_lastError = m_association ? "the gateway does not answer" : "the host name is still being looked up";
    if (m_requestsSent < mostRequests)
        handle(asp::Event::Timeout);
    else
        onSctpDown(m_lastError.isEmpty() ? "the gateway does not acknowledge" : m_lastError);
}

void GatewayLink::connectOnceResolved()
{
    const LinkSettings &settings = m_status.settings;
    if (m_lookup.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return;
    const QHostAddress address = m_lookup.get();
    if (address.isNull()) {
        onSctpDown(QString("cannot find the host %1").arg(settings.host));
        return;
    }
    try {
        Role &role = *this;
        m_association = std::make_unique<Association>(
            SctpSocket::connect({address, settings.port}, settings.udpPort, settings.localPort, m_wakeup),
            LinkId{m_index}, m_status, m_user, role);
        m_deadline = m_now + connectTimeout;
    } catch (const Refusal &refusal) {
        onSctpDown(refusal.message());
    }
}

void GatewayLink::onSctpDown(const QString &reason)
{
    m_lastError = reason;
    handle(asp::Event::SctpDown);
}

void GatewayLink::handle(asp::Event event)
{
    const asp::Rule rule = asp::step(m_state, event);
    if (rule.to == m_state && rule.action == asp::Action::None)
        return;
    if (rule.to != m_state)
        m_requestsSent = 0;
    m_state = rule.to;
    m_deadline = LinkTime::max();
    if (m_state == asp::State::AspActive || m_state == asp::State::Withdrawn)
        m_failures = 0;
    if (m_state == asp::State::AspActive || event == asp::Event::SctpUp || event == asp::Event::Resume)
        m_lastError.clear();
    perform(rule.action);
    report();
}

void GatewayLink::perform(asp::Action action)
{
    using asp::Action;
    using xua::Tag;
    const LinkSettings &settings = m_status.settings;
    switch (action) {
    case Action::None:
        break;
    case Action::Connect:
        if (!m_lookup.valid()) // A slow lookup is carried over, so that threads cannot pile up.
            m_lookup = lookUpHost(settings.host);
        m_deadline = m_now + connectTimeout;
        break;
    case Action::SendAspUp:
        request(xua::Writer().add(Tag::AspIdentifier, settings.aspId).message(xua::MessageType::AspUp));
        break;
    case Action::SendRegReq:
        request(xua::registrationRequest(settings));
        break;
    case Action::SendAspActive:
        request(xua::Writer()
                    .add(Tag::TrafficModeType, static_cast<std::uint32_t>(settings.trafficMode))
                    .addIfGiven(Tag::RoutingContext, m_status.routingContext)
                    .message(xua::MessageType::AspActive));
        break;
    case Action::SendAspInactive:
        request(xua::Writer()
                    .addIfGiven(Tag::RoutingContext, m_status.routingContext)
                    .message(xua::MessageType::AspInactive));
        break;
    case Action::SendAspDown:
        request(xua::Writer().message(xua::MessageType::AspDown));
        break;
    case Action::ShutDown:
        m_association->shutDown();
        [[fallthrough]];
    case Action::StartAckTimer:
        m_deadline = m_now + ackTimeout;
        break;
    case Action::BackOff:
        m_deadline = m_now + firstBackOff * (1 << m_failures);
        m_failures = std::min(m_failures + 1, mostBackOffDoublings);
        [[fallthrough]];
    case Action::Close:
        close();
        break;
    }
}

void GatewayLink::request(const std::string &octets)
{
    SLCR_ASSERT(m_association); // asp::rules sends nothing before SctpUp or after SctpDown.
    m_association->sendManagement(octets);
    ++m_requestsSent;
    m_deadline = m_now + ackTimeout;
}

void GatewayLink::close()
{
    m_association.reset();
    m_unavailable = {};
    m_status.unavailable.clear();
    m_status.routingContext = m_status.settings.routingContext;
}

void GatewayLink::report()
{
    using asp::State;
    const auto show = [this](LinkState state, const QString &reason) {
        changeLinkState(m_status, state, reason, m_user);
    };
    const auto errorOr = [this](const char *progress) { return m_lastError.isEmpty() ? progress : m_lastError; };
    switch (m_state) {
    case State::Closed:
        show(LinkState::Down, m_lastError);
        break;
    case State::Connecting:
        show(LinkState::Connecting, errorOr("connecting"));
        break;
    case State::AwaitingAspUpAck:
        show(LinkState::Connecting, errorOr("waiting for ASPUP ACK"));
        break;
    case State::AwaitingRegRsp:
        show(LinkState::Inactive, errorOr("registering"));
        break;
    case State::AwaitingAspActiveAck:
        show(LinkState::Inactive, errorOr("waiting for ASPAC ACK"));
        break;
    case State::AspActive:
        show(LinkState::Active, {});
        break;
    case State::AspInactive:
        show(LinkState::Standby, "another ASP is active");
        break;
    case State::AwaitingAspInactiveAck:
    case State::AwaitingAspDownAck:
    case State::ShuttingDown:
        show(LinkState::Inactive, withdrawnReason);
        break;
    case State::Withdrawn:
        show(LinkState::Down, withdrawnReason);
        break;
    }
}

} // namespace slcr
