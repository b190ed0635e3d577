#include "engine/calls/search/time_order.h"

namespace slcr {

namespace {

constexpr std::uint64_t maxBatchLines = 32 * 1024;
constexpr std::size_t maxBatchBytes = 8 * 1024 * 1024;

/// A line's place in the order. Every part is negated for newest first, so that the walk always ascends.
struct SortKey {
    std::int64_t time = INT64_MIN;
    std::int64_t chunk = 0;
    std::int64_t line = 0;

    auto operator<=>(const SortKey &) const = default;
};

struct PlacedLine {
    SortKey place;
    std::string text;
};

struct ChunkSpan {
    std::int64_t first = 0;
    std::int64_t last = 0;
    const MatchedChunk *chunk = nullptr;
};

class OrderedWalk
{
public:
    OrderedWalk(const std::vector<MatchedChunk> &chunks, bool newestFirst, const ReadMatches &read)
        : m_firstChunk(chunks.data()), m_sign(newestFirst ? -1 : 1), m_read(read)
    {
        for (const MatchedChunk &chunk : chunks) {
            const std::int64_t earliest = placeOf(chunk.summary.earliest);
            const std::int64_t latest = placeOf(chunk.summary.latest);
            m_spans.push_back({std::min(earliest, latest), std::max(earliest, latest), &chunk});
        }
        std::ranges::sort(m_spans, {}, &ChunkSpan::first);
    }

    /// Drops, unread, the chunks that must lie wholly within the first `lines`, and returns how many lines they held.
    std::uint64_t dropChunksBefore(std::uint64_t lines)
    {
        // Only the chunks that begin earlier can hold a line from before this time, and they hold no more than `lines`.
        std::int64_t safeTime = INT64_MAX;
        std::uint64_t begun = 0;
        for (const ChunkSpan &span : m_spans) {
            begun += span.chunk->summary.matches;
            if (begun > lines) {
                safeTime = span.first;
                break;
            }
        }
        std::uint64_t dropped = 0;
        for (const ChunkSpan &span : m_spans)
            dropped += span.last < safeTime ? span.chunk->summary.matches : 0;
        dropChunksEndingBefore(safeTime);
        return dropped;
    }

    /// The next lines in order, at most `wanted` of them; none at the end.
    std::vector<PlacedLine> nextBatch(std::size_t wanted)
    {
        std::vector<PlacedLine> batch;
        std::size_t bytes = 0;
        SortKey ceiling{INT64_MAX};
        for (const ChunkSpan &span : m_spans) {
            if (span.first > ceiling.time)
                break;
            SortKey place{0, m_sign * (span.chunk - m_firstChunk), 0};
            for (const ChunkScanner::Match &match : m_read(*span.chunk)) {
                place.time = placeOf(match.time);
                place.line += m_sign;
                if (place > m_reached && place < ceiling) {
                    batch.push_back({place, std::string(match.line)});
                    bytes += match.line.size();
                }
            }
            if (batch.size() >= wanted || bytes > maxBatchBytes) {
                sortByPlace(batch);
                for (; batch.size() > wanted || bytes > maxBatchBytes; batch.pop_back())
                    bytes -= batch.back().text.size();
                ceiling = batch.back().place;
            }
        }
        sortByPlace(batch);
        m_reached = batch.empty() ? ceiling : batch.back().place;
        if (ceiling.time == INT64_MAX) // nothing was left out
            m_spans.clear();
        dropChunksEndingBefore(m_reached.time);
        return batch;
    }

private:
    static void sortByPlace(std::vector<PlacedLine> &lines)
    {
        if (!std::ranges::is_sorted(lines, {}, &PlacedLine::place))
            std::ranges::sort(lines, {}, &PlacedLine::place);
    }

    std::int64_t placeOf(Timestamp time) const { return m_sign * time.time_since_epoch().count(); }

    void dropChunksEndingBefore(std::int64_t time)
    {
        std::erase_if(m_spans, [&](const ChunkSpan &span) { return span.last < time; });
    }

    const MatchedChunk *m_firstChunk;
    std::int64_t m_sign;
    const ReadMatches &m_read;
    std::vector<ChunkSpan> m_spans;
    SortKey m_reached;
};

} // namespace

void visitInTimeOrder(const std::vector<MatchedChunk> &chunks, const TimeOrder &order, const ReadMatches &read,
                      const std::function<void(std::string_view)> &visit)
{
    OrderedWalk walk(chunks, order.newestFirst, read);
    std::uint64_t toSkip = order.offset - walk.dropChunksBefore(order.offset);
    for (std::uint64_t toVisit = order.limit; toVisit > 0;) {
        const std::uint64_t wanted = std::min(toSkip, maxBatchLines) + std::min(toVisit, maxBatchLines);
        const std::vector<PlacedLine> batch = walk.nextBatch(std::min(wanted, maxBatchLines));
        if (batch.empty())
            return;
        for (const PlacedLine &line : batch) {
            if (toSkip > 0) {
                --toSkip;
            } else {
                visit(line.text);
                --toVisit;
            }
        }
    }
}

} // namespace slcr
