#include "engine/calls/search/cdr_search.h"

#include "common/schema/refusal.h"
#include "engine/calls/search/time_order.h"

namespace slcr {

namespace {

/// One call's view of the files. It first counts the matches of every chunk, then reads those chunks that it needs.
class SearchRun
{
public:
    SearchRun(const QString &directory, const CdrFilter &filter, const Progress &progress, unsigned passes)
        : m_files(listCdrFiles(directory)), m_filter(filter), m_scanner(filter), m_progress(progress)
    {
        for (const CdrFile &file : m_files)
            m_totalBytes += passes * file.size;
        report();
    }

    std::vector<MatchedChunk> survey(SummaryCache &cache, bool countRouted)
    {
        std::vector<MatchedChunk> chunks;
        for (const CdrFile &file : m_files) {
            SummaryCache::Summaries summaries = cache.find(m_filter, file);
            bool hasRead = false;
            bool isWhole = true;
            for (std::size_t index = 0; index < summaries.size(); ++index) {
                std::optional<ChunkSummary> &summary = summaries[index];
                if (!summary || (countRouted && !summary->routed)) {
                    summary = m_scanner.summarise(read(file, index), countRouted);
                    hasRead = true;
                    isWhole = isWhole && m_reader.isOpen();
                } else {
                    m_doneBytes += bytesOf(file, index);
                }
                if (summary->matches > 0)
                    chunks.push_back({&file, index, *summary});
            }
            if (hasRead && isWhole)
                cache.insert(m_filter, file, summaries);
        }
        return chunks;
    }

    std::vector<ChunkScanner::Match> matchesIn(const MatchedChunk &chunk)
    {
        return m_scanner.matchesIn(read(*chunk.file, chunk.index));
    }

    void visit(const std::vector<MatchedChunk> &chunks, const TimeOrder &order,
               const std::function<void(const Cdr &)> &visitor)
    {
        visitInTimeOrder(chunks, order, std::bind_front(&SearchRun::matchesIn, this), [&](std::string_view line) {
            if (const auto cdr = Cdr::parse(line))
                visitor(*cdr);
        });
    }

    void finish()
    {
        m_doneBytes = m_totalBytes;
        report();
    }

private:
    static constexpr unsigned chunksPerReport = 16;

    static std::uint64_t bytesOf(const CdrFile &file, std::size_t index)
    {
        return std::min(CdrFile::chunkBytes, file.size - index * CdrFile::chunkBytes);
    }

    std::string_view read(const CdrFile &file, std::size_t index)
    {
        if (++m_chunksRead % chunksPerReport == 0)
            report();
        m_doneBytes += bytesOf(file, index);
        return m_reader.read(file, index);
    }

    void report() const
    {
        if (m_progress && !m_progress(std::min(m_doneBytes, m_totalBytes), m_totalBytes))
            throw Refusal("cancelled");
    }

    std::vector<CdrFile> m_files;
    const CdrFilter &m_filter;
    ChunkScanner m_scanner;
    ChunkReader m_reader;
    const Progress &m_progress;
    std::uint64_t m_totalBytes = 0;
    std::uint64_t m_doneBytes = 0;
    unsigned m_chunksRead = 0;
};

CdrSearch::Histogram emptyHistogram(const CdrFilter &filter, const std::vector<MatchedChunk> &chunks,
                                    std::size_t buckets)
{
    if (chunks.empty())
        return CdrSource::Histogram::empty(filter, buckets, {}, {});
    ChunkSummary all;
    for (const MatchedChunk &chunk : chunks) {
        all.add(chunk.summary.earliest);
        all.add(chunk.summary.latest);
    }
    return CdrSource::Histogram::empty(filter, buckets, all.earliest, all.latest);
}

} // namespace

CdrSource::Histogram CdrSource::Histogram::empty(const CdrFilter &filter, std::size_t buckets,
                                                 std::optional<Timestamp> earliest, std::optional<Timestamp> latest)
{
    constexpr std::chrono::microseconds tick(1);
    if ((!earliest && !filter.from()) || (!latest && !filter.to()))
        return {filter.from().value_or(filter.to().value_or(Timestamp())), tick, {}, {}};
    const Timestamp from = filter.from().value_or(earliest.value_or(Timestamp()));
    const Timestamp to = filter.to().value_or(latest.value_or(Timestamp()) + tick);
    const auto count = static_cast<std::int64_t>(buckets);
    const std::vector<std::uint64_t> zeros(buckets);
    return {from, std::max(tick, (to - from + (count - 1) * tick) / count), zeros, zeros};
}

CdrSearch::CdrSearch(QString directory) : m_directory(std::move(directory)) {}

RowPage CdrSearch::page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
                        const Progress &progress)
{
    SearchRun run(m_directory, filter, progress, 1);
    const std::vector<MatchedChunk> chunks = run.survey(m_cache, false);
    RowPage page;
    for (const MatchedChunk &chunk : chunks)
        page.total += chunk.summary.matches;
    run.visit(chunks, {newestFirst, offset, limit}, [&](const Cdr &cdr) { page.rows << cdr.toJson(); });
    run.finish();
    return page;
}

CdrSearch::Histogram CdrSearch::histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress)
{
    if (buckets == 0 || buckets > maxBuckets)
        throw Refusal(QString("buckets: expected a whole number from 1 to %1").arg(maxBuckets), "buckets");
    SearchRun run(m_directory, filter, progress, 1);
    const std::vector<MatchedChunk> chunks = run.survey(m_cache, true);
    Histogram histogram = emptyHistogram(filter, chunks, buckets);
    const auto bucketOf = [&](Timestamp time) {
        return static_cast<std::size_t>((time - histogram.from) / histogram.step);
    };
    for (const MatchedChunk &chunk : chunks) {
        const ChunkSummary &summary = chunk.summary;
        if (const std::size_t bucket = bucketOf(summary.earliest); bucket == bucketOf(summary.latest)) {
            histogram.routed[bucket] += summary.routed.value_or(0);
            histogram.failed[bucket] += summary.matches - summary.withoutOutcome - summary.routed.value_or(0);
            continue;
        }
        for (const ChunkScanner::Match &match : run.matchesIn(chunk)) {
            // A file that was rewritten since the survey can hold any time.
            if (const std::size_t bucket = bucketOf(match.time); bucket < buckets && match.hasOutcome)
                ++(match.isRouted ? histogram.routed : histogram.failed)[bucket];
        }
    }
    run.finish();
    return histogram;
}

void CdrSearch::forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit,
                        const Progress &progress)
{
    SearchRun run(m_directory, filter, progress, 2);
    run.visit(run.survey(m_cache, false), {}, visit);
    run.finish();
}

} // namespace slcr
