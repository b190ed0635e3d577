#pragma once

#include "engine/routing/index/ids.h"

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slcr {

/// Gives each name one id for good, so that live figures kept by id outlast changes and reloads. Thread-safe.
template <typename Id>
class IdRegistry
{
public:
    IdRegistry(const char *noun, std::size_t capacity) : m_noun(noun), m_capacity(capacity) {}

    /// Throws a Refusal when the ids are used up.
    Id intern(std::string_view name);
    std::optional<Id> find(std::string_view name) const;
    /// By id.
    std::vector<std::string> names() const;

private:
    const char *m_noun;
    std::size_t m_capacity;
    mutable std::mutex m_mutex;
    std::map<std::string, Id, std::less<>> m_ids;
};

} // namespace slcr
