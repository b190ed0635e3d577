#include "engine/monitoring/alarm_traps.h"

#include "common/schema/refusal.h"
#include "engine/monitoring/snmp_trap.h"

#include <QCoreApplication>

namespace slcr {

/// Shared with a target's thread, which may outlive the log if a look-up hangs.
struct TrapFailure {
    std::mutex mutex;
    QString cause = "too many are waiting";
};

namespace {

LineQueue::Sink trapSink(const QString &target, const QString &community, const std::shared_ptr<TrapFailure> &failure)
{
    return [=](const std::vector<std::string> &traps) {
        try {
            if (!traps.empty())
                sendTraps(target, community, traps);
            return true;
        } catch (const Refusal &refusal) {
            const std::scoped_lock lock(failure->mutex);
            failure->cause = refusal.message();
            return false;
        }
    };
}

} // namespace

struct AlarmTraps::Target {
    Target(QString host, const QString &community) : name(std::move(host)), queue(trapSink(name, community, failure)) {}

    QString name;
    std::shared_ptr<TrapFailure> failure = std::make_shared<TrapFailure>();
    LineQueue queue;
    std::uint64_t loggedLosses = 0;
};

AlarmTraps::AlarmTraps(const QStringList &targets, const QString &community, Alarms &alarms, Log &log) : m_log(log)
{
    for (const QString &target : targets)
        m_targets.push_back(std::make_unique<Target>(target, community));
    alarms.observe(this, [this](const AlarmRecord &record, AlarmChange change) {
        if (change == AlarmChange::Acknowledged)
            return;
        const auto upTime = std::chrono::steady_clock::now() - m_startedAt;
        const std::string trap = packTrap(record, change, duration_cast<std::chrono::milliseconds>(upTime));
        for (const auto &target : m_targets)
            target->queue.push(trap);
    });
    connect(&m_lossCheck, &QTimer::timeout, this, &AlarmTraps::logLosses);
    m_lossCheck.start(std::chrono::seconds(1));
}

AlarmTraps::~AlarmTraps()
{
    // The event loop has ended before it could deliver the alarm that says why.
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

// Not an alarm, since that would make another trap to lose.
void AlarmTraps::logLosses()
{
    for (const auto &target : m_targets) {
        const std::uint64_t lost = target->queue.lostLines();
        if (std::exchange(target->loggedLosses, lost) == lost)
            continue;
        const std::scoped_lock lock(target->failure->mutex);
        m_log.write(LogLevel::Error, QString("cannot send traps to %1 (<main><snmp><targets>): %2; %3 lost so far")
                                         .arg(target->name, target->failure->cause, QString::number(lost)));
    }
}

} // namespace slcr
