#include "engine/calls/quality/quality_window.h"

namespace slcr {

std::chrono::seconds WindowShape::bucketLength() const
{
    return (length + std::chrono::seconds(bucketsPerWindow - 1)) / bucketsPerWindow;
}

BucketStart WindowShape::bucketOf(Timestamp time) const
{
    const BucketStart second = std::chrono::floor<std::chrono::seconds>(time);
    return second - second.time_since_epoch() % bucketLength();
}

bool SeriesKey::operator<(const SeriesKey &other) const
{
    const int order = carrier.compare(other.carrier);
    return order == 0 ? destination < other.destination : order < 0;
}

bool BucketKey::operator<(const BucketKey &other) const
{
    return start == other.start ? series < other.series : start < other.start;
}

Tally sumOf(const QualityWindow::Series &series)
{
    Tally sum;
    for (const auto &[start, tally] : series)
        sum += tally;
    return sum;
}

QualityWindow::QualityWindow(WindowShape shape, std::size_t capacity) : m_shape(shape), m_capacity(capacity) {}

BucketKey QualityWindow::keyOf(const CallOutcome &outcome) const
{
    return {{outcome.carrier, m_shape.destinationOf(outcome.number)}, m_shape.bucketOf(outcome.endedAt)};
}

bool QualityWindow::hasRoomFor(std::span<const CallOutcome> outcomes) const
{
    if (m_buckets + outcomes.size() <= m_capacity)
        return true;
    std::set<BucketKey> needed;
    for (const CallOutcome &outcome : outcomes) {
        if (BucketKey key = keyOf(outcome); !find(key))
            needed.insert(std::move(key));
    }
    return m_buckets + needed.size() <= m_capacity;
}

bool QualityWindow::add(const BucketKey &key, const Tally &tally)
{
    if (m_buckets == m_capacity && !find(key))
        return false;
    const auto [bucket, isNew] = m_series[key.series].try_emplace(key.start);
    bucket->second += tally;
    m_buckets += isNew ? 1 : 0;
    return true;
}

std::set<SeriesKey> QualityWindow::dropBefore(BucketStart oldest)
{
    std::set<SeriesKey> changed;
    for (auto &[key, series] : m_series) {
        for (; !series.empty() && series.begin()->first < oldest; --m_buckets) {
            series.erase(series.begin());
            changed.insert(changed.end(), key);
        }
    }
    std::erase_if(m_series, [](const Entry &entry) { return entry.second.empty(); });
    return changed;
}

std::set<SeriesKey> QualityWindow::clear(const std::optional<std::string> &carrier)
{
    std::set<SeriesKey> changed;
    for (const Entry *entry : select(carrier, {})) {
        m_buckets -= entry->second.size();
        m_series.erase(*changed.insert(changed.end(), entry->first));
    }
    return changed;
}

const Tally *QualityWindow::find(const BucketKey &key) const
{
    const auto series = m_series.find(key.series);
    if (series == m_series.end())
        return nullptr;
    const auto bucket = series->second.find(key.start);
    return bucket == series->second.end() ? nullptr : &bucket->second;
}

Tally QualityWindow::total(const SeriesKey &key) const
{
    const auto series = m_series.find(key);
    return series == m_series.end() ? Tally() : sumOf(series->second);
}

std::vector<const QualityWindow::Entry *> QualityWindow::select(const std::optional<std::string> &carrier,
                                                                Prefix digits) const
{
    const Prefix wanted = m_shape.destinationOf(digits);
    std::vector<const Entry *> selected;
    for (auto entry = carrier ? m_series.lower_bound({*carrier, wanted}) : m_series.begin(); entry != m_series.end();
         ++entry) {
        if ((!carrier || entry->first.carrier == carrier) && wanted.isPrefixOf(entry->first.destination))
            selected.push_back(&*entry);
        else if (carrier)
            break;
    }
    return selected;
}

} // namespace slcr
