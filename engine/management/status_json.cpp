#include "engine/management/status_json.h"

#include "common/schema/qt_strings.h"

#include <QJsonArray>

namespace slcr {

namespace {

template <std::size_t Size>
QJsonObject namedCountsJson(const std::array<std::string_view, Size> &names,
                            const std::array<std::uint64_t, Size> &counts)
{
    QJsonObject json;
    for (std::size_t i = 0; i < Size; ++i)
        json[toQString(names[i])] = static_cast<qint64>(counts[i]);
    return json;
}

template <typename Numbers>
QJsonArray numbersJson(const Numbers &numbers)
{
    QJsonArray json;
    for (const auto number : numbers)
        json << static_cast<qint64>(number);
    return json;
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

QJsonObject statsJson(const EngineFigures &figures)
{
    const QueryCounts<std::uint64_t> &counts = figures.counts;
    return {{"time", toQString(isoTime(currentTime()))},
            {"started", toQString(isoTime(figures.startedAt))},
            {"revision", static_cast<qint64>(figures.revision)},
            {"draining", figures.isDraining},
            {"queries", static_cast<qint64>(figures.queries())},
            {"results", namedCountsJson(outcomeNames, counts.outcomes)},
            {"jurisdictions", namedCountsJson(jurisdictionNames, counts.jurisdictions)},
            {"first-carriers", countsJson(figures.firstChoices)},
            {"customers", countsJson(figures.queriesByCustomer)},
            {"workers", countsJson(figures.queriesByWorker)},
            {"other-requests", namedCountsJson(otherRequestNames, counts.otherRequests)},
            {"dips", countsJson(figures.dips)},
            {"waiting-for-dips", static_cast<qint64>(figures.callsWaitingForDips)},
            {"latency-bounds", numbersJson(latencyBounds)},
            {"latency-counts", numbersJson(counts.latencies)},
            {"latency-sum", static_cast<qint64>(counts.latencySum)},
            {"dropped-datagrams", static_cast<qint64>(figures.droppedDatagrams)},
            {"lost-cdrs", static_cast<qint64>(figures.lostCdrs)},
            {"unsaved-changes", static_cast<qint64>(figures.unsavedChanges)}};
}

QJsonObject countsJson(const std::map<std::string, std::uint64_t> &counts)
{
    QJsonObject json;
    for (const auto &[name, count] : counts)
        json[toQString(name)] = static_cast<qint64>(count);
    return json;
}

} // namespace slcr
