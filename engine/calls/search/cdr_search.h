#pragma once

#include "engine/calls/search/cdr_source.h"
#include "engine/calls/search/summary_cache.h"

namespace slcr {

/// Searches every CDR file of a directory.
class CdrSearch : public CdrSource
{
public:
    explicit CdrSearch(QString directory);

    RowPage page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
                 const Progress &progress) override;
    Histogram histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress) override;
    void forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit,
                 const Progress &progress) override;

private:
    QString m_directory;
    SummaryCache m_cache;
};

} // namespace slcr
