#include "engine/calls/outcomes/carrier_finder.h"

#include "common/values/sip_gateway.h"

namespace slcr {

namespace {

std::string inLowerCase(std::string_view text)
{
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), ascii::lower);
    return lower;
}

std::string withPort(const HostPort &address)
{
    return inLowerCase(address.host) + ' ' + std::to_string(address.port);
}

} // namespace

CarrierFinder::CarrierFinder(const Snapshot &data)
{
    if (!data.carriers)
        return;
    for (const auto &carrier : *data.carriers) {
        if (!carrier || !carrier->isDefined)
            continue;
        const auto add = [&](Names &names, const std::string &name) {
            if (const auto entry = names.emplace(name, carrier.get()).first; entry->second != carrier.get())
                entry->second = nullptr;
        };
        add(m_ids, carrier->name);
        add(m_looseIds, inLowerCase(carrier->name));
        for (const SipGateway gateway : gatewaysIn(carrier->host)) {
            const HostPort address = gateway.address();
            add(m_hosts, withPort(address));
            add(m_hosts, inLowerCase(address.host));
        }
    }
}

const Carrier *CarrierFinder::named(std::string_view name) const
{
    const auto find = [](const Names &names, std::string_view key) {
        const auto found = names.find(key);
        return found == names.end() ? nullptr : found->second;
    };
    if (const Carrier *carrier = find(m_ids, name))
        return carrier;
    const HostPort address = SipGateway{name}.address();
    for (const Carrier *carrier : {find(m_looseIds, inLowerCase(name)), find(m_hosts, withPort(address)),
                                   find(m_hosts, inLowerCase(address.host))}) {
        if (carrier)
            return carrier;
    }
    return nullptr;
}

const Carrier *CarrierFinder::inChannel(std::string_view channel) const
{
    channel = channel.substr(0, channel.find_first_of(",;"));
    if (channel.find('&') != std::string_view::npos)
        return nullptr; // Several were dialled at once.
    // The technology, and FreeSWITCH's profile or the word "gateway", name no carrier.
    if (channel.find('/') != std::string_view::npos && ascii::takeUntil(channel, '/') == "sofia")
        ascii::takeUntil(channel, '/');
    while (!channel.empty()) {
        std::string_view part = ascii::takeUntil(channel, '/');
        part.remove_prefix(part.rfind('@') + 1);
        if (const Carrier *carrier = named(part))
            return carrier;
        // Asterisk ends the name of a channel with a serial number.
        const std::size_t dash = part.rfind('-');
        constexpr std::size_t shortestSerial = 3;
        if (dash == std::string_view::npos || part.size() - dash <= shortestSerial ||
            !ascii::toNumber<std::uint64_t>(part.substr(dash + 1), 16))
            continue;
        if (const Carrier *carrier = named(part.substr(0, dash)))
            return carrier;
    }
    return nullptr;
}

} // namespace slcr
