#include "engine/calls/search/summary_cache.h"

namespace slcr {

namespace {

// Values hold no control characters, so those can separate the parts of a key.
QByteArray termsKey(const CdrFilter &filter)
{
    QByteArray key;
    for (const CdrTerm &term : filter.terms()) {
        key += QString::asprintf("%d %d %d %u %s", static_cast<int>(term.test), static_cast<int>(term.column),
                                 static_cast<int>(term.isNegated), term.outcomes, filter.numbering().identity().c_str())
                   .toUtf8();
        for (const std::string &value : term.values)
            key += '\t' + QByteArray::fromStdString(value);
        key += '\n';
    }
    return key;
}

QByteArray timesKey(const CdrFilter &filter)
{
    const auto bound = [](char mark, const std::optional<Timestamp> &time) {
        return time ? mark + QByteArray::number(qint64{time->time_since_epoch().count()}) : QByteArray();
    };
    return bound('>', filter.from()) + bound('<', filter.to());
}

QByteArray entryKey(const QByteArray &filterKey, const CdrFile &file)
{
    return filterKey + '\r' + QByteArray::fromStdString(file.path);
}

bool isOutsideTimes(const ChunkSummary &summary, const CdrFilter &filter)
{
    return summary.matches == 0 || summary.latest < filter.from().value_or(Timestamp::min()) ||
           summary.earliest >= filter.to().value_or(Timestamp::max());
}

} // namespace

SummaryCache::Summaries SummaryCache::find(const CdrFilter &filter, const CdrFile &file)
{
    const QByteArray terms = termsKey(filter);
    const std::scoped_lock lock(m_mutex);
    if (const Summaries *exact = lookUp(terms + timesKey(filter), file))
        return *exact;

    // A wider search settles most chunks of a narrower one, which makes zooming in on a time cheap.
    const Summaries *atAnyTime = lookUp(terms, file);
    const Summaries *wider = atAnyTime ? atAnyTime : lookUp({}, file);
    Summaries summaries(file.chunkCount());
    for (std::size_t i = 0; wider && i < summaries.size(); ++i) {
        const std::optional<ChunkSummary> &known = (*wider)[i];
        if (known && isOutsideTimes(*known, filter))
            summaries[i] = ChunkSummary{.routed = 0};
        else if (known && atAnyTime && filter.coversTime(known->earliest) && filter.coversTime(known->latest))
            summaries[i] = known;
    }
    return summaries;
}

void SummaryCache::insert(const CdrFilter &filter, const CdrFile &file, const Summaries &summaries)
{
    constexpr std::size_t bookkeepingBytes = 256;
    const QByteArray key = entryKey(termsKey(filter) + timesKey(filter), file);
    const std::size_t bytes = bookkeepingBytes + file.path.size() + summaries.size() * sizeof(Summaries::value_type);
    const std::scoped_lock lock(m_mutex);
    m_entries.insert(key, new Entry{file, summaries}, key.size() + static_cast<qsizetype>(bytes));
}

const SummaryCache::Summaries *SummaryCache::lookUp(const QByteArray &filterKey, const CdrFile &file)
{
    const Entry *entry = m_entries.object(entryKey(filterKey, file));
    return entry && entry->file == file ? &entry->summaries : nullptr;
}

} // namespace slcr
