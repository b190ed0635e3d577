#include "console/gui/overview/traffic_history.h"

#include "console/gui/widgets/wording.h"

#include <QJsonArray>

#include <cmath>

namespace slcr {

namespace {

double secondsOf(const QJsonObject &stats)
{
    return static_cast<double>(dateTimeOf(stats["time"]).toMSecsSinceEpoch()) / 1000;
}

/// Interpolated within the histogram's bucket.
double percentile(const QJsonObject &earlier, const QJsonObject &later, double share)
{
    const QJsonArray bounds = later["latency-bounds"].toArray();
    const auto countIn = [&](qsizetype bucket) {
        return later["latency-counts"][bucket].toDouble() - earlier["latency-counts"][bucket].toDouble();
    };
    double total = 0;
    for (qsizetype bucket = 0; bucket <= bounds.size(); ++bucket)
        total += countIn(bucket);
    if (total <= 0)
        return NAN;
    double rest = total * share;
    double lower = 0;
    for (qsizetype bucket = 0; bucket < bounds.size(); ++bucket) {
        if (rest <= countIn(bucket))
            return lower + (bounds[bucket].toDouble() - lower) * rest / countIn(bucket);
        rest -= countIn(bucket);
        lower = bounds[bucket].toDouble();
    }
    return lower;
}

TrafficHistory::Figures figuresBetween(const QJsonObject &earlier, const QJsonObject &later)
{
    const double queries = later["queries"].toDouble() - earlier["queries"].toDouble();
    const double routed = later["results"]["routed"].toDouble() - earlier["results"]["routed"].toDouble();
    const double seconds = secondsOf(later) - secondsOf(earlier);
    return {secondsOf(later), seconds > 0 ? queries / seconds : NAN, queries > 0 ? 1 - routed / queries : NAN,
            percentile(earlier, later, 0.5), percentile(earlier, later, 0.99)};
}

} // namespace

void TrafficHistory::add(const QJsonObject &stats)
{
    constexpr double shortestStep = 0.3;
    constexpr double longestStep = 5;
    const double step = m_lastMinute.empty() ? 0 : secondsOf(stats) - secondsOf(m_lastMinute.back());
    if (m_lastMinute.empty() || step < 0 || step > longestStep ||
        stats["started"] != m_lastMinute.back().value("started")) {
        m_lastMinute.clear();
        std::erase_if(m_points, [&](const Figures &point) { return point.time >= secondsOf(stats); });
        m_points.push_back({secondsOf(stats), NAN, NAN, NAN, NAN});
    } else if (step < shortestStep) {
        return;
    } else {
        m_points.push_back(figuresBetween(m_lastMinute.back(), stats));
    }
    m_lastMinute.push_back(stats);
    if (m_lastMinute.size() > 61)
        m_lastMinute.pop_front();
    if (m_points.size() > maxSamples)
        m_points.pop_front();
}

TrafficHistory::Figures TrafficHistory::recent() const
{
    constexpr std::size_t seconds = 10;
    if (m_lastMinute.empty())
        return {0, NAN, NAN, NAN, NAN};
    return figuresBetween(m_lastMinute[m_lastMinute.size() - std::min(seconds + 1, m_lastMinute.size())],
                          m_lastMinute.back());
}

QList<QJsonObject> TrafficHistory::breakdown(const QString &key) const
{
    QList<QJsonObject> rows;
    if (m_lastMinute.empty())
        return rows;
    const QJsonObject earlier = m_lastMinute.front()[key].toObject();
    const QJsonObject later = m_lastMinute.back()[key].toObject();
    double total = 0;
    for (auto entry = later.begin(); entry != later.end(); ++entry) {
        if (const double count = entry->toDouble() - earlier[entry.key()].toDouble(); count > 0) {
            rows << QJsonObject{{"name", entry.key()}, {"count", count}};
            total += count;
        }
    }
    for (QJsonObject &row : rows)
        row["share"] = row.value("count").toDouble() / total;
    std::ranges::stable_sort(rows, std::greater<>(), [](const QJsonObject &row) { return row["count"].toDouble(); });
    return rows;
}

} // namespace slcr
