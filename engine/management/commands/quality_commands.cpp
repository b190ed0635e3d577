#include "engine/management/commands/quality_commands.h"

#include "engine/calls/outcomes/call_report.h"
#include "engine/calls/outcomes/switch_cdrs.h"
#include "engine/calls/quality/quality_monitor.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"

#include <cmath>

namespace slcr {

namespace {

/// Outcomes are no part of a transaction, so only a committed carrier can have them.
const Carrier &reportedCarrier(const Call &call)
{
    const Dataset &data = call.engine.store.data();
    const QString name = call.arguments.text("carrier");
    const std::optional<CarrierId> id = data.carrierIds().find(name.toStdString());
    if (!id || !data.contains(tables::carrier(), name))
        throw noSuchRecord(data, tables::carrier(), "carrier", name);
    return data.snapshot().carrier(*id);
}

/// A deleted carrier can be named for as long as it has figures.
std::optional<std::string> carrierFilter(const Call &call)
{
    if (!call.arguments.has("carrier"))
        return std::nullopt;
    const std::string name = call.arguments.bytes("carrier");
    return call.engine.quality.window().select(name, {}).empty() ? reportedCarrier(call).name : name;
}

std::optional<double> decimalIn(const Record &arguments, FieldKey key)
{
    return arguments.has(key) ? std::optional(arguments.value(key).toDouble()) : std::nullopt;
}

bool reportsAnAnswer(const Record &arguments)
{
    const bool hasTalk = decimalIn(arguments, "duration") > 0;
    if (!arguments.has("answered") && !arguments.has("status")) {
        if (!arguments.has("duration"))
            throw Refusal("give answered, duration or status", "answered");
        return hasTalk;
    }
    const bool isAnswerByStatus = isAnswerStatus(arguments.integer("status"));
    const bool isAnswered = arguments.has("answered") ? arguments.flag("answered") : isAnswerByStatus;
    if (arguments.has("status") && isAnswered != isAnswerByStatus)
        throw Refusal(QString("status: %1 contradicts answered").arg(arguments.integer("status")), "status");
    if (hasTalk && !isAnswered)
        throw Refusal("duration: it runs from the answer, so an unanswered call has none", "duration");
    return isAnswered;
}

void addTally(QJsonObject &row, const Tally &tally)
{
    row["calls"] = qint64{tally.calls};
    row["answered"] = qint64{tally.answered};
    const Measures measures = tally.measures();
    for (std::size_t metric = 0; metric < measures.size(); ++metric) {
        const bool isMoney = metric == indexOf(Metric::Acc) || metric == indexOf(Metric::Tcc);
        const double scale = isMoney ? Money::ticksPerUnit : 1000;
        if (const std::optional<double> &value = measures[metric])
            row[toQString(metricNames[metric])] = std::round(*value * scale) / scale;
    }
}

QJsonObject qualityRow(const QualityMonitor &quality, const SeriesKey &key, const Tally &tally)
{
    QJsonObject row{{"carrier", toQString(key.carrier)},
                    {"destination", toQString(key.destination.toString())},
                    {"sampled", tally.calls >= quality.minSample()},
                    {"reachable", !quality.probeFindings().unreachable.contains(key.carrier)}};
    addTally(row, tally);
    return row;
}

Result reportCall(const Call &call)
{
    const Record &arguments = call.arguments;
    const std::string called = arguments.bytes("called");
    const std::string lrn = arguments.bytes("lrn");
    const std::string calling = arguments.bytes("calling");
    const Timestamp now = currentTime();
    const std::array outcome{outcomeOf(call.engine.store.data().snapshot(),
                                       {reportedCarrier(call), called, lrn, calling, reportsAnAnswer(arguments),
                                        decimalIn(arguments, "duration"), decimalIn(arguments, "pdd"),
                                        decimalIn(arguments, "cost"), timeIn(arguments, "at")},
                                       now)};
    QualityMonitor &quality = call.engine.quality;
    const bool isInWindow = quality.window().shape().holds(outcome[0].endedAt, now);
    if (isInWindow) {
        quality.requireRoomFor(outcome);
        quality.count(outcome);
    }
    Reply reply{{"counted", isInWindow},
                {"destination", toQString(quality.window().keyOf(outcome[0]).series.destination.toString())}};
    if (const std::optional<double> cost = outcome[0].tally.measures()[indexOf(Metric::Tcc)])
        reply["cost"] = *cost;
    if (!isInWindow)
        reply["warnings"] = QJsonArray{"the call ended before the window began"};
    return reply;
}

Reply concludeCdrImport(const Call &call, SwitchCdrs &cdrs)
{
    const bool isDryRun = call.arguments.flag("dry-run");
    const auto counted =
        static_cast<qint64>(call.engine.quality.countImported(std::move(cdrs.outcomes), cdrs.prints, isDryRun));
    const qint64 kept = cdrs.read - cdrs.refused;
    QJsonArray rows;
    for (const SwitchCdrs::RefusedRow &row : cdrs.refusals)
        rows << QJsonObject{{"line", row.line}, {"reason", row.reason}};
    Reply reply{{"read", cdrs.read},
                {"kept", kept},
                {"refused", cdrs.refused},
                {"counted", counted},
                {"outside-window", cdrs.outsideWindow},
                {"duplicates", kept - counted - cdrs.outsideWindow},
                {"format", cdrs.layout.format},
                {"columns", cdrs.layout.toString()},
                {"rows", rows}};
    if (isDryRun)
        reply["dry-run"] = true;
    if (cdrs.read == 0)
        reply["warnings"] = QJsonArray{"the file has no calls"};
    else if (kept > 0 && cdrs.outsideWindow == kept)
        reply["warnings"] = QJsonArray{"every call ended before the window began; check time-zone"};
    return reply;
}

Result importCdrs(const Call &call)
{
    const Upload upload = call.session.files().takeUpload(call.arguments.text("file"));
    if (call.arguments.has("carrier"))
        reportedCarrier(call);
    return TwoPartWork([upload, arguments = call.arguments, data = call.engine.store.data(),
                        window = call.engine.quality.window().shape()](const Progress &progress) -> Conclusion {
        const auto cdrs = std::make_shared<SwitchCdrs>(
            readSwitchCdrs(upload.source, arguments, data.snapshot(), window, currentTime(), progress));
        return [cdrs](const Call &finishing) { return concludeCdrImport(finishing, *cdrs); };
    });
}

Result showLiveQuality(const Call &call)
{
    if (call.arguments.has("number") && call.arguments.has("destination"))
        throw Refusal("give destination or number, not both", "number");
    const Prefix digits = call.arguments.has("number")
                              ? Prefix(numberIn(call.arguments, call.session.data().snapshot()).view())
                              : Prefix::fromText(call.arguments.bytes("destination"));
    const QualityMonitor &quality = call.engine.quality;
    Reply reply = Paging(call).replyFrom(
        quality.window().select(carrierFilter(call), digits),
        [&](const QualityWindow::Entry *entry) { return qualityRow(quality, entry->first, sumOf(entry->second)); });
    if (!quality.probeFindings().unreachable.empty())
        reply["unreachable"] = QJsonArray::fromStringList(toQStringList(quality.probeFindings().unreachable));
    QJsonArray downGateways;
    for (const auto &[carrier, gateway] : quality.probeFindings().downGateways)
        downGateways << QString(toQString(carrier) + '/' + toQString(gateway));
    if (!downGateways.isEmpty())
        reply["down-gateways"] = downGateways;
    if (quality.lost() > 0)
        reply["lost"] = static_cast<qint64>(quality.lost());
    return reply;
}

Result showQualityHistory(const Call &call)
{
    const QualityWindow &window = call.engine.quality.window();
    const Prefix number(numberIn(call.arguments, call.session.data().snapshot()).view());
    std::map<BucketKey, Tally> buckets;
    for (const QualityWindow::Entry *entry : window.select(carrierFilter(call), number)) {
        for (const auto &[start, tally] : entry->second)
            buckets[{{entry->first.carrier, {}}, start}] += tally;
    }
    Reply reply = Paging(call).replyFrom(std::vector(buckets.begin(), buckets.end()), [](const auto &bucket) {
        QJsonObject row{{"time", toQString(isoTime(bucket.first.start))},
                        {"carrier", toQString(bucket.first.series.carrier)}};
        addTally(row, bucket.second);
        return row;
    });
    reply["destination"] = toQString(window.shape().destinationOf(number).toString());
    reply["bucket-seconds"] = qint64{window.shape().bucketLength().count()};
    return reply;
}

Result clearLiveQuality(const Call &call)
{
    return Reply{{"calls", qint64{call.engine.quality.clear(carrierFilter(call))}}};
}

} // namespace

QJsonArray withLiveQuality(const QJsonArray &rows, const QualityMonitor &quality, const Digits &number)
{
    const Prefix destination = quality.window().shape().destinationOf(Prefix(number.view()));
    QJsonArray joined;
    for (const auto &offer : rows) {
        const QJsonObject row = offer.toObject();
        const SeriesKey key{row.value("carrier").toString().toStdString(), destination};
        Tally tally;
        for (const QualityWindow::Entry *entry : quality.window().select(key.carrier, destination))
            tally += sumOf(entry->second);
        joined << overlaid(row, qualityRow(quality, key, tally));
    }
    return joined;
}

Handler handlerOf(QualityCommand command)
{
    switch (command) {
    case QualityCommand::ReportCall:
        return reportCall;
    case QualityCommand::ImportCdrs:
        return importCdrs;
    case QualityCommand::ShowLive:
        return showLiveQuality;
    case QualityCommand::ShowHistory:
        return showQualityHistory;
    case QualityCommand::ClearLive:
        return clearLiveQuality;
    }
    return nullptr;
}

} // namespace slcr
