#include "engine/routing/index/source_index.h"

namespace slcr {

void SourceIndex::add(const IpNetwork &network, const std::string &trunkGroup)
{
    if (!m_owners.find(network))
        ++m_networksOfLength[static_cast<std::size_t>(network.bits)];
    m_owners.edit(network).edit(trunkGroup);
}

void SourceIndex::remove(const IpNetwork &network, const std::string &trunkGroup)
{
    if (!m_owners.find(network))
        return;
    auto &owners = m_owners.edit(network);
    owners.erase(trunkGroup);
    if (owners.empty()) {
        m_owners.erase(network);
        --m_networksOfLength[static_cast<std::size_t>(network.bits)];
    }
}

std::string_view SourceIndex::trunkGroupOf(const IpAddress &source) const
{
    for (int bits = 128; bits >= 0 && !m_owners.empty(); --bits) {
        if (m_networksOfLength[static_cast<std::size_t>(bits)] == 0)
            continue;
        if (const auto *owners = m_owners.find(IpNetwork{source.masked(bits), bits})) {
            std::string_view only;
            if (owners->size() == 1)
                owners->visit([&](const std::string &id, std::uint8_t) { return only = id, false; });
            return only;
        }
    }
    return {};
}

} // namespace slcr
