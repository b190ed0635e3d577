#pragma once

#include "engine/monitoring/alarms.h"

#include <QObject>
#include <QTimer>

namespace slcr {

/// Sends each report and clear of an alarm to every target. Each target has a thread, so that one whose name is slow
/// to look up delays no other.
class AlarmTraps : public QObject
{
public:
    AlarmTraps(const QStringList &targets, const QString &community, Alarms &alarms, Log &log);
    ~AlarmTraps() override;

private:
    struct Target;

    void logLosses();

    Log &m_log;
    std::chrono::steady_clock::time_point m_startedAt = std::chrono::steady_clock::now();
    std::vector<std::unique_ptr<Target>> m_targets;
    QTimer m_lossCheck;
};

} // namespace slcr
