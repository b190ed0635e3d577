#pragma once

#include <QJsonObject>
#include <QList>

#include <deque>

namespace slcr {

/// Turns the engine's running counters into rates, over the last ten minutes.
class TrafficHistory
{
public:
    static constexpr std::size_t maxSamples = 600;

    struct Figures {
        double time = 0;
        double queriesPerSecond = 0;
        /// These three are NaN when there were no queries.
        double noRouteShare = 0;
        double medianMicroseconds = 0;
        double slowMicroseconds = 0; ///< The 99th percentile.
    };

    /// A gap, or a restart of the engine, breaks the lines.
    void add(const QJsonObject &stats);

    const std::deque<Figures> &points() const { return m_points; }
    /// Over the last few seconds, so that the headline figures can be read.
    Figures recent() const;
    /// Rows of name, count and share for one object of the counters, over the last minute, the largest first.
    QList<QJsonObject> breakdown(const QString &key) const;

private:
    std::deque<Figures> m_points;
    std::deque<QJsonObject> m_lastMinute;
};

} // namespace slcr
