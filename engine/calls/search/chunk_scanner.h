#pragma once

#include "common/records/cdr_filter.h"
#include "engine/calls/search/chunk_summary.h"

namespace slcr {

/// Finds the lines of a chunk that a filter matches. The text must come from a ChunkReader, for its padding.
class ChunkScanner
{
public:
    struct Match {
        std::string_view line;
        Timestamp time;
        bool isRouted = false;
        bool hasOutcome = true;
    };

    /// `filter` must outlive the scanner.
    explicit ChunkScanner(const CdrFilter &filter);

    ChunkSummary summarise(std::string_view text, bool countRouted) const;
    std::vector<Match> matchesIn(std::string_view text) const;

private:
    const CdrFilter &m_filter;
    std::vector<std::string> m_needles;
};

} // namespace slcr
