#include "engine/signalling/resolver/server_lookup.h"

#include "common/values/host_port.h"
#include "engine/signalling/resolver/hosts_file.h"

#include <QRandomGenerator>

#include <algorithm>

namespace slcr {

namespace {

HostPort hostPortOf(std::string_view host, ServerKind kind)
{
    if (kind == ServerKind::SipOverTls)
        return HostPort(host, HostPort::sipTlsPort);
    return HostPort(host, kind == ServerKind::Dns ? std::uint16_t{NS_DEFAULTPORT} : HostPort::sipPort);
}

const char *srvPrefixOf(ServerKind kind)
{
    if (kind == ServerKind::SipOverTls)
        return "_sips._tcp.";
    return kind == ServerKind::SipOverTcp ? "_sip._tcp." : "_sip._udp.";
}

/// IPv4 first, since that is where a peer listens unless it is told otherwise.
void addEndpoints(Location &location, std::vector<IpAddress> addresses, std::uint16_t port)
{
    std::ranges::stable_partition(addresses, &IpAddress::isV4);
    for (const IpAddress &address : addresses) {
        const Endpoint endpoint{address, port};
        if (location.endpoints.size() < Location::maxEndpoints && std::ranges::count(location.endpoints, endpoint) == 0)
            location.endpoints.push_back(endpoint);
    }
}

} // namespace

std::optional<Location> ServerLookup::locateLocally(const std::string &host, ServerKind kind)
{
    const HostPort parts = hostPortOf(host, kind);
    const std::optional<IpAddress> address = IpAddress::parse(parts.host);
    Location location{Location::Status::Found};
    addEndpoints(location, address ? std::vector{*address} : addressesInHostsFile(std::string(parts.host)), parts.port);
    return location.endpoints.empty() ? std::nullopt : std::optional(location);
}

ServerLookup::ServerLookup(const std::string &host, ServerKind kind, Receiver receiver)
    : m_receiver(std::move(receiver))
{
    const HostPort parts = hostPortOf(host, kind);
    const SrvRecord itself{.port = parts.port, .target = std::string(parts.host)};
    if (const bool hasPort = HostPort(host, 0).port != 0; hasPort || kind == ServerKind::Dns) {
        findAddresses({itself});
        return;
    }
    m_channel.query(srvPrefixOf(kind) + itself.target, ns_t_srv,
                    [this, itself](const DnsChannel::Answer &answer) { readServices(answer, itself); });
}

void ServerLookup::readServices(const DnsChannel::Answer &answer, const SrvRecord &fallback)
{
    m_failure = answer.failure;
    noteLifetimes(answer.message);
    bool hasRecords = false;
    std::vector<SrvRecord> records;
    for (const ns_rr &record : answer.message.answers) {
        if (record.type != ns_t_srv)
            continue;
        hasRecords = true;
        constexpr std::size_t word = NS_INT16SZ;
        const std::optional<std::string> target = answer.message.nameIn(record, 3 * word);
        if (!target) {
            m_failure = "the name server sent a malformed SRV record";
        } else if (!target->empty()) { // RFC 2782: the root as a target says that there is no such service.
            records.push_back({ns_get16(record.rdata), ns_get16(record.rdata + word),
                               static_cast<std::uint16_t>(ns_get16(record.rdata + 2 * word)), *target + '.'});
        }
    }
    orderSrvRecords(records, *QRandomGenerator::global());
    records.resize(std::min(records.size(), Location::maxEndpoints));
    // After a failure too, since some name servers answer only for addresses.
    findAddresses(hasRecords ? records : std::vector{fallback});
}

void ServerLookup::findAddresses(const std::vector<SrvRecord> &records)
{
    for (const SrvRecord &record : records)
        m_targets.push_back({record});
    m_unanswered = 2 * m_targets.size();
    if (m_targets.empty())
        finish();
    for (Target &target : m_targets) {
        for (const ns_type type : {ns_t_a, ns_t_aaaa}) {
            m_channel.query(target.record.target, type,
                            [this, type, &target](const auto &answer) { readAddresses(answer, type, target); });
        }
    }
}

void ServerLookup::readAddresses(const DnsChannel::Answer &answer, ns_type type, Target &target)
{
    if (!answer.failure.isEmpty())
        (type == ns_t_a ? m_failure : target.failureOfIpv6) = answer.failure;
    noteLifetimes(answer.message);
    for (const ns_rr &record : answer.message.answers) {
        if (record.type != type)
            continue;
        if (record.rdlength != (type == ns_t_a ? NS_INADDRSZ : NS_IN6ADDRSZ))
            m_failure = "the name server sent a malformed address";
        else if (type == ns_t_a)
            target.addresses.push_back(IpAddress::fromV4(static_cast<std::uint32_t>(ns_get32(record.rdata))));
        else
            target.addresses.push_back(IpAddress::fromBytes(record.rdata));
    }
    if (--m_unanswered == 0)
        finish();
}

void ServerLookup::noteLifetimes(const DnsMessage &message)
{
    for (const ns_rr &record : message.answers)
        m_ttl = std::min(lifetimeOf(record.ttl), m_ttl.value_or(std::chrono::seconds::max()));
}

void ServerLookup::finish()
{
    using enum Location::Status;
    Location location{.status = Found, .ttl = m_ttl.value_or(std::chrono::seconds(0))};
    for (const Target &target : m_targets) {
        addEndpoints(location, target.addresses, target.record.port);
        // Some name servers fail every query for AAAA (RFC 4074), which matters only if there is no other address.
        if (target.addresses.empty() && m_failure.isEmpty())
            m_failure = target.failureOfIpv6;
    }
    if (!m_failure.isEmpty()) {
        location.status = ResolverFailed;
        location.reason = "its name could not be looked up: " + m_failure;
    } else if (location.endpoints.empty()) {
        location.status = NoAddress;
        location.reason = "its name has no address";
    }
    m_receiver(location);
}

} // namespace slcr
