#include "engine/calls/search/chunk_scanner.h"

#include "common/records/cdr_time_reader.h"
#include "common/values/ascii.h"
#include "engine/calls/search/needles.h"

#ifdef __x86_64__
#include "engine/calls/search/vector_text.h"
#endif

namespace slcr {

namespace {

// A `found` is called with the line, its time, and a record that has its fields.

template <typename Found>
__attribute__((noinline)) void scanByParsing(std::string_view text, const CdrFilter &filter, Found &found)
{
    while (!text.empty()) {
        const std::string_view line = ascii::takeUntil(text, '\n');
        if (const auto cdr = Cdr::parse(line); cdr && filter.matches(*cdr))
            found(line, cdr->time().value_or(Timestamp()), *cdr);
    }
}

#ifdef __x86_64__

/// A file holds one kind of line, so the first that begins as either kind does tells for the whole chunk.
bool holdsSs7Lines(std::string_view text)
{
    for (; !text.empty(); ascii::takeUntil(text, '\n')) {
        if (text.starts_with(ss7CdrPrefix))
            return true;
        if (CdrTimeReader().read(text.substr(0, CdrTimeReader::width)))
            return false;
    }
    return false;
}

/// Leaps to the lines that hold a needle, for as long as that passes over enough text to pay.
class NeedleCursor
{
public:
    NeedleCursor(std::string_view text, const std::vector<std::string> &needles)
        : m_begin(text.data()), m_end(text.data() + text.size()), m_needles(needles), m_places(needles.size())
    {}

    /// The first line from `line` on that may match, or the end of the text.
    SLCR_AVX2 const char *nextCandidate(const char *line)
    {
        if (m_places.empty())
            return line;
        const char *nearest = m_end;
        for (std::size_t i = 0; i < m_places.size(); ++i) {
            if (!m_places[i] || m_places[i] < line)
                m_places[i] = avx2::find(line, m_end, m_needles[i]);
            nearest = std::min(nearest, m_places[i]);
        }
        ++m_leaps;
        if (m_leaps > trialLeaps && nearest - m_begin < m_leaps * shortestUsefulLeap)
            m_places.clear();
        if (nearest == m_end)
            return m_end;
        const void *previousEnd = ::memrchr(line, '\n', static_cast<std::size_t>(nearest - line));
        return previousEnd ? static_cast<const char *>(previousEnd) + 1 : line;
    }

private:
    static constexpr std::ptrdiff_t trialLeaps = 32;
    static constexpr std::ptrdiff_t shortestUsefulLeap = 300;

    const char *m_begin;
    const char *m_end;
    const std::vector<std::string> &m_needles;
    std::vector<const char *> m_places;
    std::ptrdiff_t m_leaps = 0;
};

template <typename Found>
SLCR_AVX2 __attribute__((flatten)) void scanByIndexing(std::string_view text, const CdrFilter &filter,
                                                       const std::vector<std::string> &needles, Found &found)
{
    constexpr std::size_t timeWidth = CdrTimeReader::width;
    const char *const end = text.data() + text.size();
    NeedleCursor cursor(text, needles);
    CdrTimeReader times;
    avx2::IndexedLine record;
    for (const char *line = text.data(); (line = cursor.nextCandidate(line)) < end;) {
        const auto time = times.read({line, timeWidth});
        if (!time || line[timeWidth] != ',' || !filter.coversTime(*time)) {
            // A time has no line end in it.
            line = avx2::lineEnd(time ? line + timeWidth : line) + 1;
        } else if (record.index(line)) {
            if (hasCdrColumns(record, record.columns()) && filter.termsHold(record))
                found(std::string_view(line, record.length()), *time, record);
            line += record.length() + 1;
        } else {
            const std::string_view longLine(line, avx2::lineEnd(line));
            scanByParsing(longLine, filter, found);
            line += longLine.size() + 1;
        }
    }
}

#endif

template <typename Found>
void scanLines(std::string_view text, const CdrFilter &filter, [[maybe_unused]] const std::vector<std::string> &needles,
               Found found)
{
#ifdef __x86_64__
    if (avx2::isAvailable() && !holdsSs7Lines(text)) {
        scanByIndexing(text, filter, needles, found);
        return;
    }
#endif
    scanByParsing(text, filter, found);
}

} // namespace

ChunkScanner::ChunkScanner(const CdrFilter &filter) : m_filter(filter), m_needles(needlesFor(filter)) {}

ChunkSummary ChunkScanner::summarise(std::string_view text, bool countRouted) const
{
    ChunkSummary summary;
    std::uint32_t routed = 0;
    scanLines(text, m_filter, m_needles, [&](std::string_view, Timestamp time, const auto &record) {
        summary.add(time);
        if (!hasOutcome(record))
            ++summary.withoutOutcome;
        else if (countRouted && outcomeOf(record) == Outcome::Routed)
            ++routed;
    });
    if (countRouted || summary.matches == 0)
        summary.routed = routed;
    return summary;
}

std::vector<ChunkScanner::Match> ChunkScanner::matchesIn(std::string_view text) const
{
    std::vector<Match> matches;
    scanLines(text, m_filter, m_needles, [&](std::string_view line, Timestamp time, const auto &record) {
        matches.push_back({line, time, outcomeOf(record) == Outcome::Routed, hasOutcome(record)});
    });
    return matches;
}

} // namespace slcr
