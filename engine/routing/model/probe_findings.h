#pragma once

#include <set>
#include <string>
#include <utility>

namespace slcr {

/// What the probes have found, by the carriers' names. LiveQuality has the same by their ids.
struct ProbeFindings {
    std::set<std::string> unreachable;
    std::set<std::string> unconfirmed;
    /// A carrier and one of its gateways.
    std::set<std::pair<std::string, std::string>> downGateways;

    bool operator==(const ProbeFindings &) const = default;
};

} // namespace slcr
