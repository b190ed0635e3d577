#pragma once

#include "common/values/ip_address.h"

#include <span>

namespace slcr {

/// Random, so that only the host that was asked can answer.
std::string newProbeBranch();
std::string optionsRequest(const std::string &host, const Endpoint &local, const std::string &branch);

struct ProbeReply {
    std::string branch;
    int status = 0;

    /// Nothing unless it is a final SIP response.
    static std::optional<ProbeReply> parse(std::span<char> datagram);
    /// Even a refusal shows a working switch, unless it says that the switch timed out or is out of service.
    bool showsLife() const { return status != 408 && status != 503; }
};

} // namespace slcr
