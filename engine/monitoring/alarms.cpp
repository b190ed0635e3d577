#include "engine/monitoring/alarms.h"

#include <QObject>

#include <syslog.h>

namespace slcr {

namespace {

/// The first character of each line is its syslog priority.
bool sendToSyslog(const std::vector<std::string> &lines)
{
    for (const std::string &line : lines)
        ::syslog(LOG_DAEMON | line.front(), "%s", line.c_str() + 1);
    return true;
}

} // namespace

QString AlarmRecord::toString() const
{
    const AlarmType &type = typeOf(alarm);
    if (clearedAt && type.life != AlarmLife::Notice)
        return QString("%1 cleared: %2 %3").arg(code, type.title, subject).trimmed();
    return QString("%1 %2: %3: %4").arg(code, nameOf(type.severity), type.title, detail);
}

Alarms::Alarms(Log &log) : m_log(log), m_syslog(sendToSyslog)
{
    ::openlog("slcr", LOG_PID, LOG_DAEMON);
}

qint64 Alarms::raise(Alarm alarm, const QString &detail, const QString &subject, SignallingProtocol protocol)
{
    const AlarmType &type = typeOf(alarm);
    const Timestamp now = currentTime();
    const std::scoped_lock lock(m_mutex);
    AlarmRecord *record = findOpen(alarm, subject, protocol);
    if (!record) {
        if (m_records.size() == maxRecords) {
            const auto cleared =
                std::ranges::find_if(m_records, [](const AlarmRecord &r) { return r.clearedAt.has_value(); });
            m_records.erase(cleared == m_records.end() ? m_records.begin() : cleared);
        }
        record = &m_records.emplace_back();
        record->id = ++m_lastId;
        record->alarm = alarm;
        record->code = type.codeFor(protocol);
        record->subject = subject;
        record->raisedAt = now;
    }
    record->detail = detail;
    record->lastAt = now;
    ++record->reports;
    if (type.life == AlarmLife::Notice)
        record->clearedAt = now;
    report(*record, AlarmChange::Raised);
    return record->id;
}

void Alarms::clear(Alarm alarm, const QString &subject)
{
    const std::scoped_lock lock(m_mutex);
    if (AlarmRecord *record = findOpen(alarm, subject))
        close(*record, currentTime());
}

void Alarms::clearQuiet(Timestamp now)
{
    const std::scoped_lock lock(m_mutex);
    for (AlarmRecord &record : m_records) {
        if (!record.clearedAt && typeOf(record.alarm).life == AlarmLife::Recurring && now - record.lastAt >= quietTime)
            close(record, now);
    }
}

bool Alarms::acknowledge(qint64 id, const QString &user)
{
    const std::scoped_lock lock(m_mutex);
    const auto record = std::ranges::find(m_records, id, &AlarmRecord::id);
    if (record == m_records.end() || !record->acknowledgedBy.isEmpty())
        return false;
    record->acknowledgedBy = user;
    notifyObservers(*record, AlarmChange::Acknowledged);
    return true;
}

bool Alarms::clear(qint64 id)
{
    const std::scoped_lock lock(m_mutex);
    const auto record = std::ranges::find(m_records, id, &AlarmRecord::id);
    if (record == m_records.end() || record->clearedAt)
        return false;
    close(*record, currentTime());
    return true;
}

void Alarms::observe(QObject *context, Observer observer)
{
    const std::scoped_lock lock(m_mutex);
    m_observers[context] = std::move(observer);
    QObject::connect(context, &QObject::destroyed, [this, context] {
        const std::scoped_lock erasing(m_mutex);
        m_observers.erase(context);
    });
}

std::deque<AlarmRecord> Alarms::records() const
{
    const std::scoped_lock lock(m_mutex);
    return m_records;
}

AlarmRecord *Alarms::findOpen(Alarm alarm, const QString &subject, SignallingProtocol protocol)
{
    const QString code = typeOf(alarm).codeFor(protocol);
    for (AlarmRecord &record : m_records) {
        if (record.alarm == alarm && !record.clearedAt && record.subject == subject && record.code == code)
            return &record;
    }
    return nullptr;
}

void Alarms::close(AlarmRecord &record, Timestamp now)
{
    record.clearedAt = now;
    report(record, AlarmChange::Cleared);
}

void Alarms::notifyObservers(const AlarmRecord &record, AlarmChange change)
{
    for (const auto &entry : m_observers)
        QMetaObject::invokeMethod(
            entry.first, [=, observer = entry.second] { observer(record, change); }, Qt::QueuedConnection);
}

void Alarms::report(const AlarmRecord &record, AlarmChange change)
{
    notifyObservers(record, change);
    const Severity severity = change == AlarmChange::Cleared ? Severity::Info : typeOf(record.alarm).severity;
    constexpr std::array<char, 3> priorities{LOG_INFO, LOG_WARNING, LOG_ERR};
    const QString text = record.toString();
    m_log.writeLabelled("ALARM", text.toStdString());
    m_syslog.push(priorities[static_cast<std::size_t>(severity)] + singleLine(text.toStdString()));
}

} // namespace slcr
