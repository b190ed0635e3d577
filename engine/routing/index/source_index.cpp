#include "engine/routing/index/source_index.h"

#include <algorithm>
#include <optional>

namespace slcr {

void SourceIndex::add(const IpNetwork &network, const std::string &techPrefix, const std::string &trunkGroup)
{
    if (!m_owners.find(network))
        ++m_networksOfLength[static_cast<std::size_t>(network.bits)];
    m_owners.edit(network).edit(techPrefix).edit(trunkGroup);
    m_longestPrefix = std::max(m_longestPrefix, techPrefix.size());
}

void SourceIndex::remove(const IpNetwork &network, const std::string &techPrefix, const std::string &trunkGroup)
{
    if (!m_owners.find(network))
        return;
    OwnersByPrefix &byPrefix = m_owners.edit(network);
    Owners &owners = byPrefix.edit(techPrefix);
    owners.erase(trunkGroup);
    if (owners.empty())
        byPrefix.erase(techPrefix);
    if (byPrefix.empty()) {
        m_owners.erase(network);
        --m_networksOfLength[static_cast<std::size_t>(network.bits)];
    }
}

std::string_view SourceIndex::onlyOf(const Owners &owners)
{
    std::string_view only;
    if (owners.size() == 1)
        owners.visit([&](const std::string &id, std::uint8_t) { return only = id, false; });
    return only;
}

SourceIndex::Match SourceIndex::trunkGroupOf(const IpAddress &source, std::string_view called) const
{
    std::optional<std::string_view> ofNarrowest;
    for (int bits = 128; bits >= 0 && !m_owners.empty(); --bits) {
        if (m_networksOfLength[static_cast<std::size_t>(bits)] == 0)
            continue;
        const OwnersByPrefix *byPrefix = m_owners.find(IpNetwork{source.masked(bits), bits});
        if (!byPrefix)
            continue;
        for (std::string_view start = called.substr(0, m_longestPrefix); !start.empty(); start.remove_suffix(1)) {
            if (const Owners *owners = byPrefix->find(start))
                return {onlyOf(*owners), start};
        }
        // Those with no prefix sort first.
        bool hasUnprefixed = false;
        byPrefix->visit([&](const std::string &prefix, const Owners &owners) {
            hasUnprefixed = prefix.empty();
            if (!ofNarrowest)
                ofNarrowest = hasUnprefixed || byPrefix->size() == 1 ? onlyOf(owners) : std::string_view();
            return false;
        });
        if (hasUnprefixed)
            break;
    }
    return {ofNarrowest.value_or(std::string_view())};
}

} // namespace slcr
