#pragma once

#include "console/gui/link/engine_link.h"

namespace slcr {

/// The engine's alarms, kept up to date. However fast they come, changed() is emitted once a tick.
class AlarmFeed : public QObject
{
    Q_OBJECT

public:
    static constexpr std::chrono::milliseconds tick{250};
    static constexpr std::size_t maxAlarms = 10'000;
    static constexpr qint64 secondsPerBucket = 10;
    static constexpr std::size_t maxBuckets = 360;
    /// Reports of info, warning and error.
    using Counts = std::array<int, 3>;

    explicit AlarmFeed(EngineLink &link);

    /// Newest first.
    QList<QJsonObject> alarms(const std::function<bool(const QJsonObject &)> &wanted) const;
    /// The worst first.
    QList<QJsonObject> openAlarms() const;
    /// By the second at which each bucket begins.
    const std::map<qint64, Counts> &reports() const { return m_reports; }

    static std::size_t severityIndex(const QJsonObject &alarm);

Q_SIGNALS:
    void changed();

private:
    void take(const QJsonObject &alarm, bool isReport);

    std::map<qint64, QJsonObject, std::greater<>> m_alarms;
    std::map<qint64, Counts> m_reports;
    QTimer m_tick;
};

} // namespace slcr
