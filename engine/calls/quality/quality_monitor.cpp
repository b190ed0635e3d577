#include "engine/calls/quality/quality_monitor.h"

#include <cmath>

namespace slcr {

QualityMonitor::QualityMonitor(const Configuration &configuration, const QString &file, Store &store, Alarms &alarms)
    : m_store(store),
      m_minSample(configuration.integer("quality/minSample")),
      m_window({static_cast<std::size_t>(configuration.integer("quality/digits")),
                std::chrono::seconds(configuration.integer("quality/window"))}),
      m_archive(file, m_window, m_imported, alarms)
{
    m_live.destinationDigits = m_window.shape().digits;
    m_live.testCalls = static_cast<std::uint32_t>(
        std::lround(configuration.text("quality/trickle").toDouble() * LiveQuality::allCalls / 100));
    for (const auto &[key, series] : m_window.all())
        refresh(key);
    advance(currentTime());
    publish({});
}

void QualityMonitor::requireRoomFor(std::span<const CallOutcome> outcomes) const
{
    if (!m_window.hasRoomFor(outcomes))
        throw Refusal(QString("live quality would pass its limit of %1 buckets; lower <main><quality><digits>")
                          .arg(m_window.capacity()));
}

void QualityMonitor::count(std::span<const CallOutcome> outcomes, const ImportedCalls::Batches &prints)
{
    add(outcomes, prints);
    if (!m_observer || outcomes.empty())
        return;
    std::map<BucketKey, Tally> buckets;
    for (const CallOutcome &outcome : outcomes)
        buckets[m_window.keyOf(outcome)] += outcome.tally;
    QualityNews news{.prints = prints};
    for (const auto &[key, tally] : buckets)
        news.outcomes.push_back({key.series.carrier, key.series.destination, key.start, tally});
    m_observer(news);
}

void QualityMonitor::take(QualityNews news)
{
    if (news.clears)
        forget(news.clearedCarrier);
    std::erase_if(news.outcomes, [&](const CallOutcome &outcome) { return outcome.endedAt < m_oldest; });
    add(news.outcomes, news.prints);
}

QualityNews QualityMonitor::everything() const
{
    QualityNews news{.prints = m_imported.batches()};
    for (const auto &[key, series] : m_window.all()) {
        for (const auto &[start, tally] : series)
            news.outcomes.push_back({key.carrier, key.destination, start, tally});
    }
    return news;
}

void QualityMonitor::add(std::span<const CallOutcome> outcomes, const ImportedCalls::Batches &prints)
{
    std::set<BucketKey> buckets;
    std::set<SeriesKey> series;
    for (const CallOutcome &outcome : outcomes) {
        const BucketKey key = m_window.keyOf(outcome);
        if (!m_window.add(key, outcome.tally))
            ++m_lost;
        else if (buckets.insert(key).second)
            series.insert(key.series);
    }
    if (buckets.empty())
        return;
    m_imported.add(prints);
    publish(series);
    m_archive.write([&](QualityFile &file) {
        for (const BucketKey &key : buckets)
            file.put(key, *m_window.find(key));
        file.add(prints);
    });
}

std::size_t QualityMonitor::countImported(std::vector<CallOutcome> outcomes, std::span<const CallPrint> prints,
                                          bool isDryRun)
{
    ImportedCalls::Batches batches;
    std::size_t fresh = 0;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const BucketStart start = m_window.shape().bucketOf(outcomes[i].endedAt);
        // A call can age out while its file is being read.
        if (start < m_oldest || m_imported.contains(outcomes[i].carrier, prints[i]))
            continue;
        batches[{outcomes[i].carrier, start}].push_back(prints[i]);
        std::swap(outcomes[fresh++], outcomes[i]);
    }
    outcomes.resize(fresh);
    if (m_imported.size() + fresh > ImportedCalls::capacity)
        throw Refusal(QString("the window would pass its limit of %1 imported calls; shorten <main><quality><window>")
                          .arg(ImportedCalls::capacity));
    requireRoomFor(outcomes);
    if (!isDryRun)
        count(outcomes, batches);
    return fresh;
}

std::int64_t QualityMonitor::clear(const std::optional<std::string> &carrier)
{
    std::int64_t calls = 0;
    for (const QualityWindow::Entry *entry : m_window.select(carrier, {}))
        calls += sumOf(entry->second).calls;
    forget(carrier);
    if (m_observer)
        m_observer({.clears = true, .clearedCarrier = carrier});
    return calls;
}

void QualityMonitor::forget(const std::optional<std::string> &carrier)
{
    m_imported.clear(carrier);
    publish(m_window.clear(carrier));
    m_archive.write([&](QualityFile &file) { file.clear(carrier); });
}

void QualityMonitor::setProbeFindings(const ProbeFindings &findings)
{
    const auto sortedIds = [this](const std::set<std::string> &carriers) {
        std::vector<CarrierId> ids;
        ids.reserve(carriers.size());
        for (const std::string &carrier : carriers)
            ids.push_back(idOf(carrier));
        std::ranges::sort(ids);
        return ids;
    };
    m_probeFindings = findings;
    m_live.unreachable = sortedIds(findings.unreachable);
    m_live.unconfirmed = sortedIds(findings.unconfirmed);
    m_live.downGateways.clear();
    for (const auto &[carrier, gateway] : findings.downGateways)
        m_live.downGateways.emplace_back(idOf(carrier), gateway);
    std::ranges::sort(m_live.downGateways);
    publish({});
}

void QualityMonitor::advance(Timestamp now)
{
    m_archive.retryIfDue();
    const BucketStart oldest = m_window.shape().oldestBucketAt(now);
    if (std::exchange(m_oldest, oldest) == oldest)
        return;
    m_imported.dropBefore(oldest);
    if (const std::set<SeriesKey> changed = m_window.dropBefore(oldest); !changed.empty()) {
        publish(changed);
        m_archive.write([&](QualityFile &file) { file.dropBefore(oldest); });
    }
}

void QualityMonitor::refresh(const SeriesKey &key)
{
    const CarrierId carrier = idOf(key.carrier);
    if (const Tally tally = m_window.total(key); tally.calls >= m_minSample) {
        m_live.measures.edit(key.destination).edit(carrier) = tally.measures();
    } else if (const auto *carriers = m_live.measures.find(key.destination); carriers && carriers->find(carrier)) {
        if (carriers->size() == 1)
            m_live.measures.erase(key.destination);
        else
            m_live.measures.edit(key.destination).erase(carrier);
    }
}

void QualityMonitor::publish(const std::set<SeriesKey> &changed)
{
    for (const SeriesKey &key : changed)
        refresh(key);
    m_store.setLiveQuality(std::make_shared<const LiveQuality>(m_live));
}

} // namespace slcr
