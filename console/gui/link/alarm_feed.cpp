#include "console/gui/link/alarm_feed.h"

#include <QJsonArray>

namespace slcr {

AlarmFeed::AlarmFeed(EngineLink &link)
{
    m_tick.setSingleShot(true);
    m_tick.setInterval(tick);
    connect(&m_tick, &QTimer::timeout, this, &AlarmFeed::changed);
    connect(&link, &EngineLink::eventArrived, this,
            [this](const QString &name, const QJsonObject &event, EngineLink::Channel channel) {
                if (name == u"alarms" && channel == EngineLink::Channel::Control)
                    take(event, event["change"] == "raised");
            });
    connect(&link, &EngineLink::stateChanged, this, [this, &link] {
        if (!link.isConnected())
            return;
        // A restarted engine numbers its alarms afresh.
        link.ask(EngineLink::Channel::Control, {"show", "alarms", {{"limit", QString::number(maxAlarms)}}}, this,
                 [this](const QJsonObject &reply) {
                     if (!isOk(reply))
                         return;
                     m_alarms.clear();
                     m_reports.clear();
                     for (const auto &alarm : reply["rows"].toArray())
                         take(alarm.toObject(), true);
                 });
    });
}

void AlarmFeed::take(const QJsonObject &alarm, bool isReport)
{
    m_alarms[alarm["id"].toInteger()] = alarm;
    if (m_alarms.size() > maxAlarms)
        m_alarms.erase(std::prev(m_alarms.end()));
    if (isReport) {
        const qint64 second = QDateTime::fromString(alarm["last"].toString(), Qt::ISODateWithMs).toSecsSinceEpoch();
        ++m_reports[second - second % secondsPerBucket][severityIndex(alarm)];
        if (m_reports.size() > maxBuckets)
            m_reports.erase(m_reports.begin());
    }
    if (!m_tick.isActive())
        m_tick.start();
}

QList<QJsonObject> AlarmFeed::alarms(const std::function<bool(const QJsonObject &)> &wanted) const
{
    QList<QJsonObject> found;
    for (const auto &[id, alarm] : m_alarms) {
        if (wanted(alarm))
            found << alarm;
    }
    return found;
}

QList<QJsonObject> AlarmFeed::openAlarms() const
{
    QList<QJsonObject> open = alarms([](const QJsonObject &alarm) { return alarm["state"] == "open"; });
    std::ranges::stable_sort(open, std::greater<>(), severityIndex);
    return open;
}

std::size_t AlarmFeed::severityIndex(const QJsonObject &alarm)
{
    if (alarm["severity"] == "error")
        return 2;
    return alarm["severity"] == "warning" ? 1 : 0;
}

} // namespace slcr
