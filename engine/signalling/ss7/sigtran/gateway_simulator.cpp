#include "engine/signalling/ss7/sigtran/gateway_simulator.h"

#include "engine/signalling/ss7/sigtran/listening_link.h"

namespace slcr {

namespace {

constexpr std::size_t mostQueuedMessages = 100'000;
constexpr std::size_t mostRememberedMessages = 1000;

} // namespace

GatewaySimulator::GatewaySimulator(std::uint16_t localUdpPort, const LinkSettings &settings) : m_stack(localUdpPort)
{
    if (localUdpPort == 0)
        SctpStack::requireRawIp(settings.name);
    LinkSettings anyContext = settings;
    anyContext.routingContext.reset();
    LinkUser &user = *this;
    m_link = std::make_unique<ListeningLink>(0, anyContext, user, m_stack.wakeup());
    m_thread.start("gateway", std::bind_front(&GatewaySimulator::run, this));
}

GatewaySimulator::~GatewaySimulator() = default;

void GatewaySimulator::run(const std::stop_token &stop)
{
    const std::stop_callback wakeAtStop(stop, [this] { m_stack.wakeup().signal(); });
    while (!stop.stop_requested()) {
        std::unique_lock lock(m_mutex);
        const bool hasMore = m_link->poll(LinkTime::clock::now(), true);
        const bool hasChanged = std::exchange(m_hasChanged, false);
        lock.unlock();
        if (hasChanged)
            m_changed.notify_all();
        if (!hasMore)
            m_stack.wakeup().wait(linkTick);
    }
}

bool GatewaySimulator::waitUntilActive(std::chrono::milliseconds timeout)
{
    std::unique_lock lock(m_mutex);
    return m_changed.wait_for(lock, timeout, [this] { return m_link->activeAssociation().has_value(); });
}

bool GatewaySimulator::send(const Unitdata &message)
{
    const LinkTime deadline = LinkTime::clock::now() + std::chrono::seconds(1);
    std::unique_lock lock(m_mutex);
    while (const auto association = m_link->activeAssociation()) {
        if (m_link->send(*association, message))
            return true;
        if (LinkTime::clock::now() >= deadline)
            break;
        m_changed.wait_for(lock, std::chrono::milliseconds(1));
    }
    return false;
}

std::optional<Unitdata> GatewaySimulator::receive(std::chrono::milliseconds timeout)
{
    std::unique_lock lock(m_mutex);
    if (!m_changed.wait_for(lock, timeout, [this] { return !m_received.empty(); }))
        return {};
    Unitdata message = std::move(m_received.front());
    m_received.pop_front();
    return message;
}

std::vector<std::string> GatewaySimulator::takeReceivedOctets()
{
    const std::scoped_lock lock(m_mutex);
    const std::deque<std::string> taken = std::exchange(m_receivedOctets, {});
    return {taken.begin(), taken.end()};
}

void GatewaySimulator::onUnitdata(LinkId /*link*/, const Unitdata &message)
{
    if (m_received.size() < mostQueuedMessages)
        m_received.push_back(message);
    m_hasChanged = true;
}

void GatewaySimulator::onWire(const WireMessage &message)
{
    if (!message.isIncoming)
        return;
    if (m_receivedOctets.size() == mostRememberedMessages)
        m_receivedOctets.pop_front();
    m_receivedOctets.emplace_back(message.octets);
}

} // namespace slcr
