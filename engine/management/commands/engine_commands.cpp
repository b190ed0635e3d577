#include "common/values/version.h"
#include "engine/fleet/fleet.h"
#include "engine/management/events.h"
#include "engine/management/management_server.h"
#include "engine/management/session.h"

#include <QCoreApplication>

namespace slcr {

namespace {

QJsonObject countsJson(const std::map<std::string, std::uint64_t> &counts)
{
    QJsonObject json;
    for (const auto &[name, count] : counts)
        json[toQString(name)] = static_cast<qint64>(count);
    return json;
}

template <std::size_t Size>
QJsonObject countsJson(const std::array<std::string_view, Size> &names, const std::array<std::uint64_t, Size> &counts)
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

Result showEngine(const Call &call)
{
    const ManagedEngine &engine = call.engine;
    const EngineFigures figures = engine.figures();
    const RateIndex *index = engine.store.data().snapshot().rateIndex.get();
    QJsonArray listening;
    for (const IpAddress &address : engine.sip.addresses)
        listening << toQString(Endpoint{address, engine.sip.port}.toString());
    Reply reply{{"version", productVersion()},
                {"host", QSysInfo::machineHostName()},
                {"process", QCoreApplication::applicationPid()},
                {"configuration", engine.configuration.file()},
                {"started", toQString(isoTime(figures.startedAt))},
                {"draining", figures.isDraining},
                {"log-level", static_cast<int>(engine.services.log.level())},
                {"revision", engine.store.revision()},
                {"saved-revision", engine.store.journal().fact("saved-revision").toLongLong()},
                {"unsaved-changes", static_cast<qint64>(figures.unsavedChanges)},
                {"conflicts", static_cast<qint64>(engine.store.conflicts().size())},
                {"records", countsJson(figures.recordsByTable)},
                {"merged-decks", index ? static_cast<qint64>(index->members().size()) : 0},
                {"sip", listening},
                {"workers", countsJson(figures.queriesByWorker)},
                {"consoles", call.session.server().sessions(true).size()}};
    if (engine.fleet) {
        reply["node"] = engine.fleet->member().settings.node;
        reply["fleet-fault"] = engine.fleet->fault();
        reply["checkpoint"] = engine.store.checkpointRevision();
    }
    return reply;
}

Result setDraining(const Call &call)
{
    Services &services = call.engine.services;
    const bool draining = call.command.verb == u"drain";
    if (!draining)
        services.alarms.clear(Alarm::Draining);
    else if (!services.draining)
        services.alarms.raise(Alarm::Draining, "by " + call.session.user());
    call.engine.setDraining(draining);
    return Reply{{"draining", draining}};
}

} // namespace

QJsonObject statsJson(const EngineFigures &figures)
{
    const QueryCounts<std::uint64_t> &counts = figures.counts;
    return {{"time", toQString(isoTime(currentTime()))},
            {"started", toQString(isoTime(figures.startedAt))},
            {"revision", static_cast<qint64>(figures.revision)},
            {"draining", figures.isDraining},
            {"queries", static_cast<qint64>(figures.queries())},
            {"results", countsJson(outcomeNames, counts.outcomes)},
            {"jurisdictions", countsJson(jurisdictionNames, counts.jurisdictions)},
            {"first-carriers", countsJson(figures.firstChoices)},
            {"customers", countsJson(figures.queriesByCustomer)},
            {"workers", countsJson(figures.queriesByWorker)},
            {"other-requests", countsJson(otherRequestNames, counts.otherRequests)},
            {"dips", countsJson(figures.dips)},
            {"waiting-for-dips", static_cast<qint64>(figures.callsWaitingForDips)},
            {"latency-bounds", numbersJson(latencyBounds)},
            {"latency-counts", numbersJson(counts.latencies)},
            {"latency-sum", static_cast<qint64>(counts.latencySum)},
            {"dropped-datagrams", static_cast<qint64>(figures.droppedDatagrams)},
            {"lost-cdrs", static_cast<qint64>(figures.lostCdrs)},
            {"unsaved-changes", static_cast<qint64>(figures.unsavedChanges)}};
}

void addEngineCommands(Handlers &handlers)
{
    handlers["show engine"] = showEngine;
    handlers["show stats"] = [](const Call &call) { return statsJson(call.engine.figures()); };
    handlers["drain"] = handlers["resume"] = setDraining;
    handlers["change log"] = [](const Call &call) {
        call.engine.services.log.setLevel(static_cast<LogLevel>(call.arguments.integer("level")));
        return Reply{{"level", call.arguments.integer("level")}};
    };
    handlers["shutdown"] = [](const Call &call) {
        call.engine.stop("shutdown by " + call.session.user());
        return Reply();
    };
}

} // namespace slcr
