#pragma once

#include "engine/data/tables/bulk_files.h"
#include "engine/routing/index/ids.h"

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace slcr {

/// Gives each name one id for good, so that live figures kept by id outlast changes and reloads. Thread-safe.
template <typename Id>
class NameRegistry
{
public:
    NameRegistry(const char *noun, std::size_t capacity) : m_noun(noun), m_capacity(capacity) {}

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

class SharedScriptState;
std::shared_ptr<SharedScriptState> makeSharedScriptState();

/// What names stand for in every dataset of one engine.
struct Names {
    NameRegistry<CarrierId> carriers{"carrier", indexOf(noCarrierId)};
    NameRegistry<CustomerId> customers{"customer", maxCustomers};
    BulkFiles bulk;
    std::shared_ptr<SharedScriptState> scripts = makeSharedScriptState();
};

} // namespace slcr
