#pragma once

#include "common/values/host_port.h"

#include <cstddef>
#include <string_view>
#include <vector>

namespace slcr {

constexpr std::size_t maxGateways = 16;

enum class SipTransport { Udp, Tcp, Tls };

/// One item of a carrier's `host`, such as "gw.example:5070;transport=tcp". It is the part of a SIP URI that follows
/// the @ (RFC 3261 section 19.1.1), with its parameters in lower case.
struct SipGateway {
    std::string_view text;

    /// The host, with its port if it has one.
    std::string_view authority() const { return text.substr(0, text.find(';')); }
    SipTransport transport() const
    {
        if (text.find(";transport=tcp") != std::string_view::npos)
            return SipTransport::Tcp;
        return text.find(";transport=tls") != std::string_view::npos ? SipTransport::Tls : SipTransport::Udp;
    }
    HostPort address() const
    {
        return HostPort(authority(), transport() == SipTransport::Tls ? HostPort::sipTlsPort : HostPort::sipPort);
    }
};

/// They point into `host`.
inline std::vector<SipGateway> gatewaysIn(std::string_view host)
{
    std::vector<SipGateway> gateways;
    while (!host.empty())
        gateways.push_back({ascii::takeUntil(host, ',')});
    return gateways;
}

} // namespace slcr
