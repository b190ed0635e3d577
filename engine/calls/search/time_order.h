#pragma once

#include "engine/calls/search/cdr_chunks.h"
#include "engine/calls/search/chunk_scanner.h"

#include <functional>

namespace slcr {

/// A chunk that holds matches.
struct MatchedChunk {
    const CdrFile *file = nullptr;
    std::size_t index = 0;
    ChunkSummary summary;
};

struct TimeOrder {
    bool newestFirst = false;
    std::uint64_t offset = 0;
    std::uint64_t limit = UINT64_MAX;
};

using ReadMatches = std::function<std::vector<ChunkScanner::Match>(const MatchedChunk &)>;

/// Visits the matching lines by time, however they lie in the files, in bounded memory. Lines of the same time keep the
/// order of `chunks`, or its reverse.
void visitInTimeOrder(const std::vector<MatchedChunk> &chunks, const TimeOrder &order, const ReadMatches &read,
                      const std::function<void(std::string_view)> &visit);

} // namespace slcr
