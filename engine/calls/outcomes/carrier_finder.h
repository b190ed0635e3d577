#pragma once

#include "engine/routing/model/snapshot.h"

#include <map>

namespace slcr {

/// Finds carriers by the names that switches give them. The snapshot must outlive it.
class CarrierFinder
{
public:
    explicit CarrierFinder(const Snapshot &data);

    /// By id; or else by id in any case, or a gateway's host, where only one carrier has that. Null if there is none.
    const Carrier *named(std::string_view name) const;
    /// The same, within a channel or dial string such as PJSIP/acme-0000002a or sofia/external/1303@acme.example.
    const Carrier *inChannel(std::string_view channel) const;

private:
    using Names = std::map<std::string, const Carrier *, std::less<>>;

    Names m_ids;
    /// In lower case, and null where carriers share one.
    Names m_looseIds;
    Names m_hosts;
};

} // namespace slcr
