#pragma once

#include "engine/signalling/resolver/dns_channel.h"
#include "engine/signalling/resolver/location.h"
#include "engine/signalling/resolver/srv_record.h"

namespace slcr {

/// The queries that locate one server, as RFC 3263 section 4.2 has them. The transport is given, so there is no NAPTR.
class ServerLookup
{
public:
    /// It must not destroy the look-up.
    using Receiver = std::function<void(const Location &)>;

    /// What needs no name server: an address, or a name in the hosts file.
    static std::optional<Location> locateLocally(const std::string &host, ServerKind kind);

    /// `receiver` is called once, perhaps before this returns.
    ServerLookup(const std::string &host, ServerKind kind, Receiver receiver);

private:
    struct Target {
        SrvRecord record;
        std::vector<IpAddress> addresses = {};
        QString failureOfIpv6 = {};
    };

    void readServices(const DnsChannel::Answer &answer, const SrvRecord &fallback);
    void findAddresses(const std::vector<SrvRecord> &records);
    void readAddresses(const DnsChannel::Answer &answer, ns_type type, Target &target);
    void noteLifetimes(const DnsMessage &message);
    void finish();

    Receiver m_receiver;
    std::vector<Target> m_targets;
    std::size_t m_unanswered = 0;
    std::optional<std::chrono::seconds> m_ttl;
    QString m_failure;
    DnsChannel m_channel;
};

} // namespace slcr
