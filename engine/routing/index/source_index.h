#pragma once

#include "common/values/ip_address.h"
#include "engine/routing/index/shared_map.h"

#include <array>
#include <string>

namespace slcr {

/// Finds the trunk group that lists a source address.
class SourceIndex
{
public:
    void add(const IpNetwork &network, const std::string &trunkGroup);
    void remove(const IpNetwork &network, const std::string &trunkGroup);

    /// The narrowest network decides. Empty if there is none, or if several trunk groups list it.
    std::string_view trunkGroupOf(const IpAddress &source) const;

private:
    SharedMap<IpNetwork, SharedMap<std::string, std::uint8_t>> m_owners;
    std::array<std::uint32_t, 129> m_networksOfLength{};
};

} // namespace slcr
