#pragma once

#include "common/records/cdr_filter.h"
#include "engine/calls/search/cdr_chunks.h"
#include "engine/calls/search/chunk_summary.h"

#include <QCache>

#include <mutex>

namespace slcr {

/// What recent filters matched in each chunk of each file. Thread-safe.
class SummaryCache
{
public:
    using Summaries = std::vector<std::optional<ChunkSummary>>;

    /// One entry for each chunk; empty where the chunk has to be read.
    Summaries find(const CdrFilter &filter, const CdrFile &file);
    void insert(const CdrFilter &filter, const CdrFile &file, const Summaries &summaries);

private:
    static constexpr qsizetype maxBytes = 8 * 1024 * 1024;

    struct Entry {
        CdrFile file;
        Summaries summaries;
    };

    const Summaries *lookUp(const QByteArray &filterKey, const CdrFile &file);

    std::mutex m_mutex;
    QCache<QByteArray, Entry> m_entries{maxBytes};
};

} // namespace slcr
