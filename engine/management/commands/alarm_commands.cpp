#include "engine/management/events.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

Result showAlarms(const Call &call)
{
    const QString state = call.arguments.text("state");
    std::deque<AlarmRecord> records = call.engine.services.alarms.records();
    std::erase_if(records,
                  [&](const AlarmRecord &record) { return state == (record.clearedAt ? u"open" : u"cleared"); });
    std::ranges::reverse(records);
    return Paging(call).replyFrom(records, alarmJson);
}

Reply changeAlarm(const Call &call, bool changed, const char *already)
{
    const qint64 id = call.arguments.integer("id");
    if (changed)
        return {};
    const bool exists = std::ranges::count(call.engine.services.alarms.records(), id, &AlarmRecord::id) > 0;
    throw Refusal(exists ? QString("alarm %1 is %2 already").arg(id).arg(already)
                         : QString("there is no alarm %1").arg(id),
                  "id");
}

} // namespace

QJsonObject alarmJson(const AlarmRecord &record)
{
    const AlarmType &type = typeOf(record.alarm);
    QJsonObject json{{"id", record.id},
                     {"code", record.code},
                     {"severity", nameOf(type.severity)},
                     {"state", record.clearedAt ? "cleared" : "open"},
                     {"title", type.title},
                     {"detail", record.detail},
                     {"cause", type.cause},
                     {"remedy", type.remedy},
                     {"reports", record.reports},
                     {"raised", toQString(isoTime(record.raisedAt))},
                     {"last", toQString(isoTime(record.lastAt))}};
    if (record.clearedAt)
        json["cleared"] = toQString(isoTime(*record.clearedAt));
    if (!record.acknowledgedBy.isEmpty())
        json["acknowledged-by"] = record.acknowledgedBy;
    return json;
}

void addAlarmCommands(Handlers &handlers)
{
    handlers["show alarms"] = showAlarms;
    handlers["raise alarm"] = [](const Call &call) {
        const QString text = call.arguments.text("text");
        return Reply{{"id", call.engine.services.alarms.raise(Alarm::RaisedByOperator,
                                                              call.session.user() + ": " + text, text)}};
    };
    handlers["acknowledge alarm"] = [](const Call &call) {
        return changeAlarm(call,
                           call.engine.services.alarms.acknowledge(call.arguments.integer("id"), call.session.user()),
                           "acknowledged");
    };
    handlers["clear alarm"] = [](const Call &call) {
        return changeAlarm(call, call.engine.services.alarms.clear(call.arguments.integer("id")), "cleared");
    };
}

} // namespace slcr
