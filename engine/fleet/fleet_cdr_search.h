#pragma once

#include "engine/calls/search/cdr_source.h"
#include "engine/fleet/database.h"

namespace slcr {

/// Searches the CDRs that every engine has shipped. The database narrows them down, and the engine's filter decides.
class FleetCdrSearch : public CdrSource
{
public:
    explicit FleetCdrSearch(FleetSettings settings) : m_settings(std::move(settings)) {}

    RowPage page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
                 const Progress &progress) override;
    Histogram histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress) override;
    void forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit,
                 const Progress &progress) override;

private:
    FleetSettings m_settings;
};

} // namespace slcr
