#include "engine/rates/import/local_time.h"

#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"

namespace slcr {

QTimeZone timeZoneArgument(const QString &name)
{
    if (!QTimeZone::isTimeZoneIdAvailable(name.toUtf8()))
        throw Refusal("time-zone: " + inQuotes(name) + " is not known; expected a name such as Europe/Paris",
                      "time-zone");
    return QTimeZone(name.toUtf8());
}

Timestamp fromLocalTime(Timestamp local, const QTimeZone &zone)
{
    const auto offsetAt = [&](Timestamp time) {
        const qint64 second = std::chrono::floor<std::chrono::seconds>(time).time_since_epoch().count();
        return std::chrono::seconds(zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(second, Qt::UTC)));
    };
    // The first offset is a guess, which can lie on the wrong side of a change of the clocks.
    return local - offsetAt(local - offsetAt(local));
}

} // namespace slcr
