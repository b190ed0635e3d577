#include "engine/app/startup.h"

#include "common/schema/refusal.h"
#include "engine/app/engine.h"
#include "engine/app/process.h"
#include "engine/app/protocols.h"
#include "engine/data/files/load.h"
#include "engine/fleet/fleet.h"
#include "engine/signalling/dips/dip_settings.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <csignal>
#include <iostream>

namespace slcr {

namespace {

bool lacksInterface(const Configuration &configuration)
{
    return configuration.wasReadWhole() && protocolsOf(configuration).empty();
}

Configuration readConfiguration(const QString &file, Problems &problems)
{
    Configuration configuration = Configuration::read(file, problems);
    if (lacksInterface(configuration))
        problems.error(configuration.placeOf("useSip"),
                       "no interface is on; expected <main><useSip>true</useSip>, or <useSua>");
    for (const ProtocolSetup &setup : protocolsOf(configuration))
        setup.check(configuration, problems);
    DipSettings::from(configuration, problems);
    return configuration;
}

std::shared_ptr<SharedResources> resourcesFor(const Configuration &configuration)
{
    const auto resources = std::make_shared<SharedResources>();
    resources->bulkFiles.setDirectory(configuration.path("stateDir") + "/bulk");
    return resources;
}

DataFiles loadFiles(const Configuration &configuration, Problems &problems)
{
    const bool leavesThemToFleet =
        configuration.has("fleet/database") && !QFile::exists(configuration.path("tgCarFile"));
    if (!configuration.has("baseDir") || leavesThemToFleet)
        return {Dataset()};
    return loadDataFiles(configuration, resourcesFor(configuration), problems);
}

QString journalPath(const Configuration &configuration)
{
    return configuration.path("stateDir") + "/journal.sqlite";
}

/// The journal is private to the engine's user, so others check only the files.
void checkJournal(const QString &path, DataFiles &files, Problems &problems)
{
    if (!QFileInfo(path).isReadable() || QFileInfo(path).size() == 0)
        return;
    try {
        for (const Conflict &conflict : replayJournal(Journal(path, Journal::Access::ReadOnly), files).conflicts)
            problems.warning({path, 0}, conflict.toString());
    } catch (const Refusal &refusal) {
        problems.error({path, 0}, refusal.message());
    }
}

/// Whoever started the engine sees why it stopped, wherever the log goes.
void notifyOperator(Log &log, const QString &text)
{
    log.writeLabelled("LOAD", text.toStdString());
    if (!log.isStandardError())
        std::cerr << text.toStdString() << '\n';
}

void raiseStartAlarm(Log &log, Alarms &alarms, Alarm alarm, const QString &detail)
{
    alarms.raise(alarm, detail);
    if (!log.isStandardError())
        std::cerr << "alarm " << alarms.records().back().toString().toStdString() << '\n';
}

void reportFailedLoad(const Configuration &configuration, const Problems &problems, Log &log, Alarms &alarms)
{
    if (configuration.wasReadWhole() && !configuration.has("baseDir"))
        raiseStartAlarm(log, alarms, Alarm::NoBaseDirectory, "<main><baseDir> is not in " + configuration.file());
    if (lacksInterface(configuration))
        raiseStartAlarm(log, alarms, Alarm::NoInterface, "<main><useSip> is not true in " + configuration.file());
    const Problem &first = *std::ranges::find_if(problems.listed(), &Problem::isError);
    raiseStartAlarm(
        log, alarms, Alarm::CannotStart,
        QString("errors in the files: %1, the first at %2").arg(problems.errorCount()).arg(first.place.toString()));
}

} // namespace

int checkFiles(const QString &configurationFile)
{
    Problems problems;
    const Configuration configuration = readConfiguration(configurationFile, problems);
    const bool isInFleet = FleetSettings::from(configuration, problems).has_value();
    DataFiles files = loadFiles(configuration, problems);
    if (problems.errorCount() == 0 && !isInFleet)
        checkJournal(journalPath(configuration), files, problems);
    for (const QString &line : problems.lines())
        std::cout << line.toStdString() << '\n';
    if (problems.errorCount() == 0) {
        for (const Table *table : tables::all())
            std::cout << table->title << ": " << files.data.count(*table) << '\n';
    }
    std::cout << "Errors: " << problems.errorCount() << ", warnings: " << problems.warningCount() << '\n';
    return problems.errorCount() == 0 ? 0 : 1;
}

int runEngine(const QString &configurationFile, Joining joining)
{
    prepareProcess();
    // A SIGHUP during the first load waits for the event loop, and does not end the process.
    QObject hangUps;
    std::function<void()> reload;
    onSignal(SIGHUP, &hangUps, [&] { reload(); });

    Problems problems;
    const Configuration configuration = readConfiguration(configurationFile, problems);

    const std::optional<FleetSettings> fleetSettings = FleetSettings::from(configuration, problems);
    if (joining != Joining::AsFits && !fleetSettings)
        problems.error({configuration.file(), 0}, "there is no <main><fleet><database>");

    // The lock comes first, so that a second engine does not rename the log of the one that is running.
    std::optional<StateDirectory> state;
    std::optional<Journal> journal;
    auto log = std::make_unique<Log>();
    if (configuration.has("baseDir") && !QFileInfo(configuration.path("baseDir")).isDir()) {
        problems.error(configuration.placeOf("baseDir"), configuration.path("baseDir") + " is not a directory");
    } else if (configuration.has("baseDir")) {
        try {
            state.emplace(configuration.path("stateDir"));
            log = std::make_unique<Log>(configuration.path("log/filename"),
                                        static_cast<LogLevel>(configuration.integer("log/level")));
            Store::completeSave(journal.emplace(journalPath(configuration)));
            if (!fleetSettings && problems.errorCount() == 0)
                leaveAnyFleet(configuration, *journal);
        } catch (const Refusal &refusal) {
            problems.error({configuration.file(), 0}, refusal.message());
        }
    }
    Alarms alarms(*log);
    std::optional<Membership> member;
    DataFiles files = fleetSettings ? DataFiles{Dataset()} : loadFiles(configuration, problems);
    if (fleetSettings && journal && problems.errorCount() == 0) {
        member = membershipOf(configuration, *fleetSettings, resourcesFor(configuration), journalPath(configuration));
        files = joinFleet(*member, journal, joining, problems);
    }
    for (const QString &line : problems.lines())
        notifyOperator(*log, line);
    if (problems.errorCount() > 0 || !state || !journal) {
        reportFailedLoad(configuration, problems, *log, alarms);
        return 1;
    }

    if (joining != Joining::AsFits) {
        std::cout << "The engine is in the fleet, at revision " << journal->lastRevision() << ".\n";
        return 0;
    }

    try {
        Store store(*journal, std::move(files));
        const auto fleet = member ? std::make_unique<Fleet>(*member, store, *journal, alarms) : nullptr;
        Engine engine(configuration, store, fleet.get(), *state, *log, alarms);
        reload = [&] { engine.reload(); };
        onSignal(SIGTERM, &engine, [&] { engine.stop("SIGTERM"); });
        onSignal(SIGINT, &engine, [&] { engine.stop("SIGINT"); });
        engine.start();
        return QCoreApplication::exec();
    } catch (const Refusal &refusal) {
        raiseStartAlarm(*log, alarms, Alarm::CannotStart, refusal.message());
        return 1;
    }
}

} // namespace slcr
