#include "common/values/version.h"
#include "engine/fleet/fleet.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/management_server.h"
#include "engine/management/session.h"
#include "engine/management/status_json.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace slcr {

namespace {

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
                {"emergency-numbers",
                 QJsonArray::fromStringList(toQStringList(engine.store.data().snapshot().settings.emergencyNumbers))},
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
    const bool draining = call.command.id == CommandId(EngineCommand::Drain);
    if (!draining)
        services.alarms.clear(Alarm::Draining);
    else if (!services.draining)
        services.alarms.raise(Alarm::Draining, "by " + call.session.user());
    call.engine.setDraining(draining);
    return Reply{{"draining", draining}};
}

Result showStats(const Call &call)
{
    return statsJson(call.engine.figures());
}

Result changeLogLevel(const Call &call)
{
    call.engine.services.log.setLevel(static_cast<LogLevel>(call.arguments.integer("level")));
    return Reply{{"level", call.arguments.integer("level")}};
}

Result shutDown(const Call &call)
{
    call.engine.stop("shutdown by " + call.session.user());
    return Reply();
}

} // namespace

Handler handlerOf(EngineCommand command)
{
    switch (command) {
    case EngineCommand::Show:
        return showEngine;
    case EngineCommand::ShowStats:
        return showStats;
    case EngineCommand::Drain:
    case EngineCommand::Resume:
        return setDraining;
    case EngineCommand::ChangeLog:
        return changeLogLevel;
    case EngineCommand::Shutdown:
        return shutDown;
    }
    return nullptr;
}

} // namespace slcr
