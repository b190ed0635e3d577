#pragma once

#include "common/values/ip_address.h"
#include "common/values/sip_gateway.h"

#include <span>

namespace slcr {

/// Random, so that only the host that was asked can answer.
std::string newProbeBranch();
/// RFC 3261 section 11.1.
std::string optionsRequest(SipGateway gateway, const Endpoint &local, const std::string &branch);

struct ProbeReply {
    std::string branch;
    int status = 0;

    /// Nothing unless it is a final SIP response.
    static std::optional<ProbeReply> parse(std::span<char> datagram);
    /// Even a refusal shows a working switch, unless it is Request Timeout or Service Unavailable.
    bool showsLife() const { return status != 408 && status != 503; }
};

} // namespace slcr
