#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"
#include "engine/management/status_json.h"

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

Result raiseAlarm(const Call &call)
{
    const QString text = call.arguments.text("text");
    return Reply{
        {"id", call.engine.services.alarms.raise(Alarm::RaisedByOperator, call.session.user() + ": " + text, text)}};
}

Result acknowledgeAlarm(const Call &call)
{
    return changeAlarm(call, call.engine.services.alarms.acknowledge(call.arguments.integer("id"), call.session.user()),
                       "acknowledged");
}

Result clearAlarm(const Call &call)
{
    return changeAlarm(call, call.engine.services.alarms.clear(call.arguments.integer("id")), "cleared");
}

} // namespace

Handler handlerOf(AlarmCommand command)
{
    switch (command) {
    case AlarmCommand::Show:
        return showAlarms;
    case AlarmCommand::Raise:
        return raiseAlarm;
    case AlarmCommand::Acknowledge:
        return acknowledgeAlarm;
    case AlarmCommand::Clear:
        return clearAlarm;
    }
    return nullptr;
}

} // namespace slcr
