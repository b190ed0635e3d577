#include "engine/routing/prices/rate_list.h"

namespace slcr {

std::uint32_t RateList::termsIndex(const RateTerms &terms)
{
    if (!m_terms.empty() && m_terms[m_lastTerms] == terms)
        return m_lastTerms;
    const auto [entry, isNew] = m_termsIndexes.try_emplace(terms, static_cast<std::uint32_t>(m_terms.size()));
    if (isNew)
        m_terms.push_back(terms);
    return m_lastTerms = entry->second;
}

std::uint32_t RateList::nameIndex(std::string_view name)
{
    if (name.size() > maxNameBytes) {
        std::size_t end = maxNameBytes;
        while (end > 0 && (name[end] & 0xc0) == 0x80) // Not inside a UTF-8 character.
            --end;
        name = name.substr(0, end);
    }
    if (const auto known = m_nameIndexes.find(name); known != m_nameIndexes.end())
        return known->second;
    const auto index = static_cast<std::uint32_t>(m_names.size());
    m_nameIndexes.emplace(m_names.emplace_back(name), index);
    return index;
}

} // namespace slcr
