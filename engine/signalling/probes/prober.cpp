#include "engine/signalling/probes/prober.h"

#include "engine/signalling/sip/contacts.h"

#include <QNetworkDatagram>

#include <algorithm>
#include <set>
#include <utility>

namespace slcr {

namespace {

constexpr std::chrono::milliseconds probeTick{100};
/// So that the replies to one round fit in the socket's buffer.
constexpr int mostProbesPerTick = 50;
constexpr int mostRepliesPerTurn = 256;
constexpr std::size_t mostProbeConnections = 128;

bool isDefaultHost(std::string_view host)
{
    const auto address = IpAddress::parse(host);
    return address && address == IpAddress::parse(defaultCarrierHost);
}

ServerKind serverKindOf(SipTransport transport)
{
    switch (transport) {
    case SipTransport::Udp:
        break;
    case SipTransport::Tcp:
        return ServerKind::SipOverTcp;
    case SipTransport::Tls:
        return ServerKind::SipOverTls;
    }
    return ServerKind::SipOverUdp;
}

} // namespace

Prober::Prober(const Configuration &configuration, Alarms &alarms, Observer observer)
    : m_interval(configuration.integer("probe/interval")),
      m_alarms(alarms),
      m_observer(std::move(observer)),
      m_sender{m_socket, QHostAddress(configuration.text("probe/address")),
               std::chrono::seconds(configuration.integer("probe/timeout"))},
      m_resolver(alarms, "probes"),
      m_health({configuration.integer("probe/failures"), configuration.integer("probe/recoveries")}),
      m_probeAlarms(alarms)
{
    connect(&m_timer, &QTimer::timeout, this, &Prober::tick);
    connect(&m_socket, &QUdpSocket::readyRead, this, &Prober::readReplies);
}

void Prober::follow(const Dataset &data)
{
    if (std::exchange(m_followed, data.snapshot().carriers) == data.snapshot().carriers)
        return;
    GatewayHealth::GatewaysByCarrier carriers;
    std::set<GatewayHealth::Key> probed;
    data.scan(tables::carrier(), {}, [&](const Record &carrier) {
        const std::string host = carrier.flag("probe") ? carrier.bytes("host") : std::string();
        for (const SipGateway gateway : gatewaysIn(host)) {
            carriers[carrier.bytes("id")].emplace_back(gateway.text);
            if (!isDefaultHost(gateway.address().host))
                probed.emplace(carrier.bytes("id"), gateway.text);
        }
        return true;
    });
    for (auto entry = m_targets.begin(); entry != m_targets.end();) {
        if (probed.erase(entry->first) > 0) {
            ++entry;
            continue;
        }
        endTransaction(entry->second);
        entry = m_targets.erase(entry);
    }
    for (const GatewayHealth::Key &key : probed)
        addTarget(key);
    m_health.follow(std::move(carriers));
    publish();
    if (m_targets.empty()) {
        m_timer.stop();
        m_socket.close();
    } else if (!m_timer.isActive()) {
        m_timer.start(probeTick);
    }
}

void Prober::addTarget(const GatewayHealth::Key &key)
{
    Target &target = m_targets[key];
    target.key = key;
    target.server = std::make_unique<LocatedServer>(m_resolver, std::string(target.gateway().authority()),
                                                    serverKindOf(target.gateway().transport()));
}

void Prober::tick()
{
    if (m_socket.state() != QAbstractSocket::BoundState &&
        !m_socket.bind(m_sender.address.isNull() ? QHostAddress(QHostAddress::Any) : m_sender.address)) {
        reportOwnFault(m_socket.errorString());
        return;
    }
    readReplies(); // Before any deadline is judged, in case the thread has been busy.
    const Clock::time_point now = Clock::now();
    std::vector<Target *> due;
    for (auto &[key, target] : m_targets) {
        if (target.transaction)
            advance(target, now);
        if (isDue(target, now))
            due.push_back(&target);
    }
    // Those that have waited longest go first, so that the limits starve none.
    std::ranges::stable_sort(due, {}, &Target::nextAt);
    int begun = 0;
    for (Target *target : due) {
        if ((!target->needsConnection() || m_connections < mostProbeConnections) && begun++ < mostProbesPerTick)
            begin(*target, now);
    }
    if (m_hasNewResults)
        publish();
}

// With no address because the resolver has not said, a gateway is neither probed nor blamed.
bool Prober::isDue(const Target &target, Clock::time_point now) const
{
    return !target.transaction && now >= target.nextAt &&
           (!target.server->endpoints().empty() || target.server->hasNoAddress());
}

void Prober::begin(Target &target, Clock::time_point now)
{
    target.begunAt = now;
    target.nextAt = now + m_interval;
    target.addresses = target.server->endpoints();
    std::ranges::stable_partition(target.addresses, [&](const Endpoint &one) { return one == target.lastAlive; });
    if (target.addresses.empty())
        noteFailure(target, target.server->fault());
    else
        startTransaction(target);
}

void Prober::startTransaction(Target &target)
{
    target.transaction = std::make_unique<OptionsTransaction>(m_sender, target.gateway(), target.addresses.front());
    if (target.needsConnection())
        ++m_connections;
    else
        m_byBranch[target.transaction->branch()] = target.transaction.get();
}

void Prober::endTransaction(Target &target)
{
    const std::unique_ptr<OptionsTransaction> transaction = std::move(target.transaction);
    if (transaction && target.needsConnection())
        --m_connections;
    else if (transaction)
        m_byBranch.erase(transaction->branch());
}

void Prober::advance(Target &target, Clock::time_point now)
{
    using Result = OptionsTransaction::Result;
    const std::optional<Result> result = target.transaction->poll(now);
    if (!result)
        return;
    endTransaction(target);
    switch (result->kind) {
    case Result::Kind::Alive:
        target.lastAlive = target.addresses.front();
        m_health.noteAnswer(target.key, target.begunAt);
        m_hasNewResults = true;
        break;
    case Result::Kind::Failed:
        target.addresses.erase(target.addresses.begin());
        if (target.addresses.empty())
            noteFailure(target, result->fault);
        else
            startTransaction(target);
        break;
    case Result::Kind::NotSent:
        reportOwnFault(result->fault);
        break;
    }
}

void Prober::noteFailure(Target &target, const QString &fault)
{
    m_health.noteFailure(target.key, target.begunAt, fault);
    m_hasNewResults = true;
    target.server->refresh(); // It may have moved.
}

// No carrier is blamed.
void Prober::reportOwnFault(const QString &fault)
{
    m_alarms.raiseRateLimited(Alarm::CannotWriteSocket, "probe",
                              [&] { return QString("no probe can be sent: " + fault); });
}

void Prober::readReplies()
{
    for (int read = 0; read < mostRepliesPerTurn && m_socket.hasPendingDatagrams(); ++read) {
        QByteArray bytes = m_socket.receiveDatagram().data();
        const auto reply = ProbeReply::parse({bytes.data(), static_cast<std::size_t>(bytes.size())});
        if (!reply)
            continue;
        if (const auto found = m_byBranch.find(reply->branch); found != m_byBranch.end())
            found->second->take(*reply);
    }
}

void Prober::publish()
{
    m_hasNewResults = false;
    if (ProbeFindings findings = m_health.findings(); findings != m_published) {
        m_published = std::move(findings);
        m_observer(m_published);
    }
    m_probeAlarms.update(m_health, m_published);
}

} // namespace slcr
