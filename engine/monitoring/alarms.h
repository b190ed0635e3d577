#pragma once

#include "common/records/alarm_types.h"
#include "common/schema/qt_strings.h"
#include "common/values/timestamp.h"
#include "engine/monitoring/log.h"
#include "engine/monitoring/rate_limit.h"

#include <array>
#include <deque>
#include <map>
#include <mutex>
#include <optional>

class QObject;

namespace slcr {

enum class AlarmChange { Raised, Cleared, Acknowledged };

struct AlarmRecord {
    qint64 id = 0;
    Alarm alarm{};
    QString code;
    QString subject; ///< Tells apart the open alarms of one type, such as one for each tier.
    QString detail;
    qint64 reports = 0;
    Timestamp raisedAt;
    Timestamp lastAt;
    std::optional<Timestamp> clearedAt;
    QString acknowledgedBy;

    QString toString() const;
};

/// Sends alarms to the log and to syslog's daemon facility, and keeps track of which are open. Thread-safe.
class Alarms
{
public:
    static constexpr std::chrono::seconds repeatInterval{10};
    static constexpr std::chrono::minutes quietTime{5};
    static constexpr std::size_t maxRecords = 10'000;

    explicit Alarms(Log &log);

    /// Returns the id of the record.
    qint64 raise(Alarm alarm, const QString &detail, const QString &subject = {},
                 SignallingProtocol protocol = SignallingProtocol::Sip);
    void clear(Alarm alarm, const QString &subject = {});
    /// Clears the recurring alarms that have been quiet for long enough.
    void clearQuiet(Timestamp now);

    /// For the query path: between reports it takes no lock and does not call `detail`.
    template <typename Detail>
    void raiseRateLimited(Alarm alarm, std::string_view subject, Detail detail,
                          SignallingProtocol protocol = SignallingProtocol::Sip)
    {
        auto &limits = m_limits[static_cast<std::size_t>(alarm)];
        const std::size_t hash = std::hash<std::string_view>()(subject) + static_cast<std::size_t>(protocol);
        if (limits[hash % limits.size()].allows(repeatInterval))
            raise(alarm, detail(), toQString(subject), protocol);
    }

    /// These two return false if there is no such record, or it is that way already.
    bool acknowledge(qint64 id, const QString &user);
    bool clear(qint64 id);

    /// Calls `observer` in the thread of `context`, for as long as that lives, with each report, clear and
    /// acknowledgement.
    using Observer = std::function<void(const AlarmRecord &, AlarmChange)>;
    void observe(QObject *context, Observer observer);

    /// Oldest first.
    std::deque<AlarmRecord> records() const;

private:
    AlarmRecord *findOpen(Alarm alarm, const QString &subject, SignallingProtocol protocol = SignallingProtocol::Sip);
    void close(AlarmRecord &record, Timestamp now);
    void report(const AlarmRecord &record, AlarmChange change);
    void notifyObservers(const AlarmRecord &record, AlarmChange change);

    Log &m_log;
    LineQueue m_syslog;
    std::array<std::array<RateLimit, 61>, alarmCount> m_limits;
    mutable std::mutex m_mutex;
    std::deque<AlarmRecord> m_records;
    qint64 m_lastId = 0;
    std::map<QObject *, Observer> m_observers;
};

} // namespace slcr
