#pragma once

#include "engine/calls/quality/quality_monitor.h"
#include "engine/fleet/task.h"

#include <QUuid>

#include <deque>

namespace slcr {

/// Makes live quality the fleet's: what one engine counts or clears goes into a log, which every other one reads.
/// It belongs to the main thread.
class SharedQuality : public QObject
{
public:
    /// Batches that wait for the database. Past this, the other engines miss the newest.
    static constexpr std::size_t maxUnsent = 100'000;

    SharedQuality(const FleetSettings &settings, QualityMonitor &monitor);
    ~SharedQuality() override;
    Q_DISABLE_COPY_MOVE(SharedQuality)

private:
    void queue(const QualityNews &news);
    void exchange(FleetDatabase &database);
    void send(FleetDatabase &database);
    void startFrom(const QStringList &logged);

    QualityMonitor &m_monitor;
    const std::chrono::seconds m_window;
    const QString m_run = QUuid::createUuid().toString(QUuid::WithoutBraces);

    std::mutex m_mutex;
    std::deque<QString> m_unsent;
    /// Until the figures are the log's, what is unsent is also all that they have besides it.
    std::atomic<bool> m_maySend = false;

    // The task's own.
    qint64 m_sent = 0;
    std::optional<qint64> m_lastRead;
    FleetTask m_task;
};

} // namespace slcr
