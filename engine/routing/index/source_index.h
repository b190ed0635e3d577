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
    /// `techPrefix` is empty for a trunk group that has none.
    void add(const IpNetwork &network, const std::string &techPrefix, const std::string &trunkGroup);
    void remove(const IpNetwork &network, const std::string &techPrefix, const std::string &trunkGroup);

    struct Match {
        std::string_view trunkGroup;      ///< Empty if there is none, or if several are alike.
        std::string_view techPrefix = {}; ///< Set if it decided.
    };

    /// The narrowest network decides, and within it the longest tech prefix that begins `called`. A network whose
    /// trunk groups all have other prefixes gives way to a wider one with a prefix that fits.
    Match trunkGroupOf(const IpAddress &source, std::string_view called) const;
    bool hasTechPrefixes() const { return m_longestPrefix > 0; }

private:
    using Owners = SharedMap<std::string, std::uint8_t>;
    using OwnersByPrefix = SharedMap<std::string, Owners>;

    static std::string_view onlyOf(const Owners &owners);

    SharedMap<IpNetwork, OwnersByPrefix> m_owners;
    std::size_t m_longestPrefix = 0; ///< Of all that were ever added.
    std::array<std::uint32_t, 129> m_networksOfLength{};
};

} // namespace slcr
