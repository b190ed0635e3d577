#include "engine/data/tables/id_registry.h"

#include "common/schema/refusal.h"

namespace slcr {

template <typename Id>
Id IdRegistry<Id>::intern(std::string_view name)
{
    const std::scoped_lock lock(m_mutex);
    if (const auto found = m_ids.find(name); found != m_ids.end())
        return found->second;
    if (m_ids.size() == m_capacity) {
        throw Refusal(QString("the limit of %1 different %2 ids since the engine started is reached")
                          .arg(m_capacity)
                          .arg(m_noun));
    }
    return m_ids.emplace(name, static_cast<Id>(m_ids.size())).first->second;
}

template <typename Id>
std::optional<Id> IdRegistry<Id>::find(std::string_view name) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_ids.find(name);
    return found == m_ids.end() ? std::nullopt : std::optional(found->second);
}

template <typename Id>
std::vector<std::string> IdRegistry<Id>::names() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<std::string> names(m_ids.size());
    for (const auto &[name, id] : m_ids)
        names[indexOf(id)] = name;
    return names;
}

template class IdRegistry<CarrierId>;
template class IdRegistry<CustomerId>;

} // namespace slcr
