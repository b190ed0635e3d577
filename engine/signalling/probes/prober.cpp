#include "engine/signalling/probes/prober.h"

#include "common/values/host_port.h"
#include "engine/signalling/probes/options_message.h"
#include "engine/signalling/sip/contacts.h"

#include <QHostInfo>
#include <QNetworkDatagram>

namespace slcr {

namespace {

constexpr std::chrono::milliseconds probeTick{100};
/// So that the replies to one round fit in the socket's buffer.
constexpr int mostProbesPerTick = 50;
constexpr int mostRepliesPerTurn = 256;

bool isDefaultHost(std::string_view host)
{
    const auto address = IpAddress::parse(host);
    return address && address == IpAddress::parse(defaultCarrierHost);
}

/// The address that the kernel sends from to reach `peer`; null if it has no route. Nothing is sent.
QHostAddress sourceFor(const QHostAddress &peer, quint16 port)
{
    QUdpSocket route;
    route.connectToHost(peer, port);
    return route.localAddress();
}

} // namespace

Prober::Prober(const Configuration &configuration, Alarms &alarms, Observer observer)
    : m_interval(configuration.integer("probe/interval")),
      m_timeout(configuration.integer("probe/timeout")),
      m_failures(configuration.integer("probe/failures")),
      m_recoveries(configuration.integer("probe/recoveries")),
      m_source(configuration.text("probe/address")),
      m_alarms(alarms),
      m_observer(std::move(observer))
{
    connect(&m_timer, &QTimer::timeout, this, &Prober::tick);
    connect(&m_socket, &QUdpSocket::readyRead, this, &Prober::readReplies);
}

void Prober::follow(const Dataset &data)
{
    if (std::exchange(m_followed, data.snapshot().carriers) == data.snapshot().carriers)
        return;
    std::map<std::string, std::string> hosts;
    data.scan(tables::carrier(), {}, [&](const Record &carrier) {
        if (carrier.flag("probe") && carrier.has("host") && !isDefaultHost(HostPort(carrier.bytes("host")).host))
            hosts[carrier.bytes("id")] = carrier.bytes("host");
        return true;
    });
    for (auto entry = m_targets.begin(); entry != m_targets.end();) {
        if (const auto host = hosts.find(entry->first); host != hosts.end() && host->second == entry->second.host) {
            ++entry;
            continue;
        }
        endAttempt(entry->second);
        markReachable(entry->first);
        entry = m_targets.erase(entry);
    }
    for (const auto &[carrier, host] : hosts)
        m_targets.try_emplace(carrier, Target{carrier, host});
    if (m_targets.empty()) {
        m_timer.stop();
        m_socket.close();
    } else if (!m_timer.isActive()) {
        m_timer.start(probeTick);
    }
}

void Prober::tick()
{
    if (m_socket.state() != QAbstractSocket::BoundState &&
        !m_socket.bind(m_source.isNull() ? QHostAddress(QHostAddress::Any) : m_source)) {
        // The fault is here, so no carrier is blamed.
        m_alarms.raiseRateLimited(Alarm::CannotWriteSocket, "probe",
                                  [&] { return "no probe can be sent: " + m_socket.errorString(); });
        return;
    }
    readReplies(); // Before any deadline is judged, in case the thread has been busy.
    const Clock::time_point now = Clock::now();
    int begun = 0;
    for (auto &[carrier, target] : m_targets) {
        if (!target.attempt) {
            if (now >= target.nextAt && begun++ < mostProbesPerTick)
                begin(target, now);
        } else if (now >= target.attempt->deadline) {
            conclude(target,
                     target.attempt->address.isNull() ? "its name could not be looked up in time" : "no answer");
        } else if (now >= target.attempt->resendAt) {
            transmit(target, *target.attempt);
        }
    }
}

void Prober::begin(Target &target, Clock::time_point now)
{
    const std::string branch = newProbeBranch();
    target.nextAt = now + m_interval;
    target.attempt = Attempt{branch, now + m_timeout};
    m_byBranch[branch] = &target;
    const QString host = toQString(HostPort(target.host).host);
    if (const QHostAddress literal(host); !literal.isNull()) {
        sendTo(target, literal);
        return;
    }
    QHostInfo::lookupHost(host, this, [this, branch](const QHostInfo &found) {
        Target *asking = targetOf(branch);
        if (!asking)
            return;
        QList<QHostAddress> addresses = found.addresses();
        const auto family = m_source.isNull() ? QAbstractSocket::IPv4Protocol : m_source.protocol();
        std::ranges::stable_partition(addresses, [&](const QHostAddress &one) { return one.protocol() == family; });
        if (addresses.isEmpty())
            conclude(*asking, "its name has no address");
        else
            sendTo(*asking, addresses.first());
    });
}

void Prober::sendTo(Target &target, const QHostAddress &address)
{
    const QHostAddress source = m_source.isNull() ? sourceFor(address, HostPort(target.host).port) : m_source;
    if (source.isNull()) {
        conclude(target, "there is no route to " + address.toString());
    } else if (std::optional<Attempt> &attempt = target.attempt) {
        const Endpoint local{IpAddress::fromBytes(source.toIPv6Address().c), m_socket.localPort()};
        attempt->address = address;
        attempt->deadline = Clock::now() + m_timeout;
        attempt->request = QByteArray::fromStdString(optionsRequest(target.host, local, attempt->branch));
        transmit(target, *attempt);
    }
}

// A datagram that cannot be sent is like one that is lost, and is sent again by Timer E: RFC 3261 section 17.1.2.2.
void Prober::transmit(const Target &target, Attempt &attempt)
{
    constexpr std::chrono::milliseconds t2{4000};
    m_socket.writeDatagram(attempt.request, attempt.address, HostPort(target.host).port);
    attempt.resendAt = Clock::now() + attempt.timerE;
    attempt.timerE = std::min(2 * attempt.timerE, t2);
}

void Prober::readReplies()
{
    for (int read = 0; read < mostRepliesPerTurn && m_socket.hasPendingDatagrams(); ++read) {
        QByteArray bytes = m_socket.receiveDatagram().data();
        const auto reply = ProbeReply::parse({bytes.data(), static_cast<std::size_t>(bytes.size())});
        if (Target *target = reply ? targetOf(reply->branch) : nullptr; reply && target)
            conclude(*target, reply->showsLife() ? QString() : QString("status %1").arg(reply->status));
    }
}

Prober::Target *Prober::targetOf(const std::string &branch)
{
    const auto found = m_byBranch.find(branch);
    return found == m_byBranch.end() ? nullptr : found->second;
}

void Prober::endAttempt(Target &target)
{
    if (const std::optional<Attempt> attempt = std::exchange(target.attempt, std::nullopt))
        m_byBranch.erase(attempt->branch);
}

void Prober::conclude(Target &target, const QString &fault)
{
    endAttempt(target);
    const bool wasAlive = !m_unreachable.contains(target.carrier);
    target.contraryResults = fault.isEmpty() == wasAlive ? 0 : target.contraryResults + 1;
    if (target.contraryResults < (wasAlive ? m_failures : m_recoveries))
        return;
    target.contraryResults = 0;
    if (!wasAlive) {
        markReachable(target.carrier);
        return;
    }
    m_unreachable.insert(target.carrier);
    m_observer(m_unreachable);
    m_alarms.raise(Alarm::CarrierUnreachable,
                   QString("carrier %1 at %2 failed %3 probes in a row; the last: %4")
                       .arg(toQString(target.carrier), toQString(target.host), QString::number(m_failures), fault),
                   toQString(target.carrier));
}

void Prober::markReachable(const std::string &carrier)
{
    if (m_unreachable.erase(carrier) == 0)
        return;
    m_observer(m_unreachable);
    m_alarms.clear(Alarm::CarrierUnreachable, toQString(carrier));
}

} // namespace slcr
