#include "console/gui/alarms/alarm_columns.h"

#include "console/gui/alarms/alarms_page.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

Tone severityTone(const QJsonObject &alarm)
{
    return std::array{Tone::Accent, Tone::Warning, Tone::Bad}[AlarmFeed::severityIndex(alarm)];
}

QList<Column> alarmColumns(bool withState)
{
    Column severity = Column::term("severity", AlarmsPage::tr("Severity"), 13);
    severity.tone = severityTone;
    severity.icon = [](const QJsonObject &alarm) {
        return Theme::icon(alarm["severity"].toString(), severityTone(alarm));
    };
    const auto title = [](const QJsonValue &, const QJsonObject &alarm) {
        return Wording::alarmText(alarm, &AlarmType::title);
    };
    const auto state = [](const QJsonValue &value, const QJsonObject &alarm) {
        return value == "open" && alarm.contains("acknowledged-by") ? AlarmsPage::tr("Acknowledged")
                                                                    : Wording::term(value.toString());
    };
    QList<Column> columns{severity,
                          Column::time("last", AlarmsPage::tr("Last seen (UTC)")),
                          {"code", AlarmsPage::tr("Code"), 6},
                          {"title", AlarmsPage::tr("Alarm"), 36, title},
                          {"detail", AlarmsPage::tr("Detail"), 0}};
    if (withState)
        columns.insert(1, {"state", AlarmsPage::tr("State"), 12, state});
    return columns;
}

} // namespace slcr
