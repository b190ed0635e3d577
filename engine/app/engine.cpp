#include "engine/app/engine.h"

#include "common/values/version.h"
#include "engine/app/fleet_member.h"
#include "engine/calls/quality/quality_monitor.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/management_server.h"
#include "engine/management/status_json.h"
#include "engine/monitoring/monitoring.h"
#include "engine/monitoring/service_manager.h"
#include "engine/signalling/dips/dip_service.h"
#include "engine/signalling/probes/prober.h"

#include <QCoreApplication>

namespace slcr {

namespace {

std::vector<std::unique_ptr<SignallingServer>> makeServers(const Configuration &configuration, Services &services)
{
    std::vector<std::unique_ptr<SignallingServer>> servers;
    for (const ProtocolSetup &setup : protocolsOf(configuration))
        servers.push_back(setup.makeServer(configuration, services));
    return servers;
}

std::unique_ptr<DipService> makeDipService(const Configuration &configuration, Log &log, Alarms &alarms)
{
    Problems reportedAtLoad;
    const DipSettings settings = DipSettings::from(configuration, reportedAtLoad);
    return settings.servers.isEmpty() ? nullptr : std::make_unique<DipService>(settings, log, alarms);
}

} // namespace

Engine::Engine(const Configuration &configuration, Store &store, Fleet *fleet, const StateDirectory &state, Log &log,
               Alarms &alarms)
    : m_store(store),
      m_log(log),
      m_alarms(alarms),
      m_firstProtocol(protocolsOf(configuration).at(0).protocol),
      m_cdrSearch(configuration.has("cdr/directory") ? std::make_unique<CdrSearch>(configuration.path("cdr/directory"))
                                                     : nullptr),
      m_dipService(makeDipService(configuration, log, alarms)),
      m_services{store.snapshots(), log, alarms, m_statistics, openCdrWriters(configuration, state), m_dipService.get(),
                 &m_scriptEffects},
      m_events(m_services),
      m_files(configuration, store, fleet, log, alarms),
      m_quality(std::make_unique<QualityMonitor>(configuration, state.file("quality.sqlite"), store, alarms)),
      m_fleetMember(fleet ? std::make_unique<FleetMember>(*fleet, *m_quality, alarms) : nullptr),
      m_prober(std::make_unique<Prober>(configuration, alarms,
                                        [this](const auto &found) { m_quality->setProbeFindings(found); })),
      m_sipSettings(sipSettings(configuration)),
      m_servers(makeServers(configuration, m_services)),
      m_managed{configuration,
                store,
                m_services,
                m_sipSettings,
                m_files,
                m_events,
                m_cdrSearch.get(),
                fleet,
                fleet ? &m_fleetMember->cdrs() : nullptr,
                *m_quality,
                [this] { return figures(); },
                [this](const QString &reason) { stop(reason); },
                [this] { return signallingStatus(); },
                [this](bool draining) { setDraining(draining); }},
      m_management(configuration.has("management/port")
                       ? std::make_unique<ManagementServer>(m_managed, state.file("token"), runCommand)
                       : nullptr),
      m_monitoring(std::make_unique<Monitoring>(configuration, m_managed.figures, alarms, log))
{
    for (const auto &writer : m_cdrWriters)
        writer->setObserver([this](std::string_view lines) { m_events.offerCdrs(lines); });
    store.setObserver([this, fleet](const QString &user, const QString &action) {
        if (fleet) {
            fleet->noteRevision();
            if (std::exchange(m_conflicts, m_store.conflicts().size()) != m_store.conflicts().size())
                m_files.reportConflicts();
        }
        m_prober->follow(m_store.data());
        m_events.broadcast("revisions", {{"revision", m_store.revision()}, {"user", user}, {"action", action}});
    });
    connect(&m_periodicTimer, &QTimer::timeout, this, [this] { runPeriodicTasks(); });
}

Engine::~Engine()
{
    if (m_dipService) // First, so that the waiting calls get their answers.
        m_dipService->stop();
    m_management.reset();
    m_monitoring.reset();
    for (const auto &server : m_servers)
        countFailedAttempts(*server);
    while (!m_servers.empty())
        m_servers.pop_back();
    constexpr std::chrono::seconds timeout(10);
    if (std::ranges::count_if(m_cdrWriters, [&](const auto &writer) { return !writer->finish(timeout); }) > 0) {
        // The thread cannot be joined, and what it holds is safe in the rings for the next start.
        std::_Exit(0);
    }
}

void Engine::start()
{
    for (const auto &writer : m_cdrWriters)
        writer->start();
    QStringList interfaces;
    for (const auto &server : m_servers) {
        server->start();
        interfaces << server->summary();
    }
    m_prober->follow(m_store.data());
    m_periodicTimer.start(std::chrono::seconds(1));
    m_files.reportConflicts();
    m_conflicts = m_store.conflicts().size();
    sendHeartbeat();
    service_manager::ready();
    m_alarms.raise(Alarm::Ready, QString("slcr %1 answers %2; route codes: %3")
                                     .arg(productVersion(), interfaces.join(" and "))
                                     .arg(m_store.data().count(tables::routeCode())));
}

void Engine::reload()
{
    service_manager::reloading();
    m_files.reload("SIGHUP", false, [this](const std::function<Reply()> &outcome) {
        try {
            outcome();
            m_log.write(LogLevel::ManagementWrite, "SIGHUP: reload: done");
        } catch (const std::exception &error) {
            m_log.write(LogLevel::Error, QString("SIGHUP: reload: refused: ") + error.what());
        }
        service_manager::ready();
    });
}

EngineFigures Engine::figures() const
{
    const Dataset &data = m_store.data();
    EngineFigures figures;
    figures.startedAt = m_startedAt;
    figures.revision = m_store.revision();
    figures.isDraining = m_services.draining;
    addCounters(m_statistics, data.carrierIds().names(), data.customerIds().names(), figures);
    for (const Table *table : tables::all())
        figures.recordsByTable[table->noun.toStdString()] = data.count(*table);
    if (m_dipService)
        m_dipService->addTo(figures);
    figures.droppedDatagrams = signallingStatus().droppedDatagrams;
    figures.unsavedChanges = m_store.unsavedChanges();
    for (const auto &writer : m_cdrWriters) {
        figures.lostCdrs += writer->lostLines();
        figures.waitingCdrBytes += writer->waitingBytes();
    }
    figures.lostLogLines = lostLogLines();
    return figures;
}

ByProtocol<CdrWriter *> Engine::openCdrWriters(const Configuration &configuration, const StateDirectory &state)
{
    ByProtocol<CdrWriter *> writers{};
    if (!configuration.has("cdr/directory"))
        return writers;
    for (const ProtocolSetup &setup : allProtocols()) {
        if (auto writer = setup.makeCdrWriter(configuration, state, m_alarms))
            writers[indexOf(setup.protocol)] = m_cdrWriters.emplace_back(std::move(writer)).get();
    }
    return writers;
}

SignallingStatus Engine::signallingStatus() const
{
    SignallingStatus status;
    for (const auto &server : m_servers)
        server->addTo(status);
    return status;
}

void Engine::setDraining(bool draining)
{
    m_services.draining = draining;
    for (const auto &server : m_servers)
        server->setDraining(draining);
    sendHeartbeat();
}

std::uint64_t Engine::lostLogLines() const
{
    return m_log.lostLines() + signallingStatus().lostLogLines;
}

void Engine::stop(const QString &reason)
{
    service_manager::stopping();
    m_alarms.raise(Alarm::ExitingOnCommand, reason, {}, m_firstProtocol);
    QTimer::singleShot(0, this, [] { QCoreApplication::quit(); }); // After the alarm has reached its watchers.
}

void Engine::countFailedAttempts(SignallingServer &server)
{
    const FailedAttempts::Batch batch = server.takeFailedAttempts();
    if (batch.attempts.empty() && batch.lost == 0)
        return;
    const std::vector<std::string> names = m_store.data().carrierIds().names();
    const Timestamp now = currentTime();
    std::vector<CallOutcome> outcomes;
    outcomes.reserve(batch.attempts.size());
    for (const auto &[carrier, number] : batch.attempts)
        outcomes.push_back({names[indexOf(carrier)], number, now, {.calls = 1}});
    m_quality->count(outcomes);
    m_quality->countLost(batch.lost);
}

void Engine::sendHeartbeat()
{
    if (m_fleetMember)
        m_fleetMember->sendHeartbeat(figures(), signallingStatus().links);
}

void Engine::runPeriodicTasks()
{
    sendHeartbeat();
    for (const auto &server : m_servers) {
        countFailedAttempts(*server);
        server->runPeriodicTasks();
    }
    m_quality->advance(currentTime());
    m_store.snapshots().collect();
    m_rateIndexBuilder.check(currentTime());
    if (m_events.isWatched("stats"))
        m_events.broadcast("stats", statsJson(figures()));
    m_alarms.clearQuiet(currentTime());
    for (const auto &writer : m_cdrWriters)
        writer->watch();
    if (const std::uint64_t lost = lostLogLines(); lost > m_lostLogLines) {
        m_alarms.raiseRateLimited(Alarm::LogWriteFailed, {}, [&] {
            m_lostLogLines = lost;
            return QString("%1 lines lost since the start").arg(lost);
        });
    }
}

} // namespace slcr
