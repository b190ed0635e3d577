#include "engine/app/engine.h"

#include "common/values/version.h"
#include "engine/app/fleet_member.h"
#include "engine/calls/cdr/cdr_writer.h"
#include "engine/calls/quality/quality_monitor.h"
#include "engine/data/tables/compile.h"
#include "engine/management/management_server.h"
#include "engine/monitoring/monitoring.h"
#include "engine/monitoring/service_manager.h"
#include "engine/signalling/dips/dip_service.h"
#include "engine/signalling/probes/prober.h"
#include "engine/signalling/sip/sip_server.h"
#include "engine/signalling/ss7/ss7_server.h"

#include <QCoreApplication>
#include <QDir>
#include <QSysInfo>

namespace slcr {

namespace {

SipSettings sipSettings(const Configuration &configuration)
{
    SipSettings settings;
    if (configuration.flag("useSip")) {
        for (const IpNetwork &host : networksFrom(configuration.list("sip/address")))
            settings.addresses.push_back(host.address);
    }
    settings.port = static_cast<std::uint16_t>(configuration.integer("sip/port"));
    settings.threads = static_cast<int>(configuration.integer("sip/threads"));
    settings.allowed = networksFrom(configuration.list("sip/allow"));
    settings.responseType = responseTypeFrom(configuration.text("sip/responseType"));
    settings.redirectCode = configuration.text("sip/redirectCode").toInt();
    settings.replyMemoryBytes = static_cast<std::size_t>(configuration.integer("sip/replyMemory"));
    settings.extendedCdrs = configuration.flag("cdr/extended");
    return settings;
}

std::unique_ptr<CdrWriter> makeCdrWriter(const Configuration &configuration, const StateDirectory &state,
                                         Alarms &alarms, SignallingProtocol protocol)
{
    const bool isSs7 = protocol == SignallingProtocol::Ss7;
    // SIP's writer is always there, for the lines that an earlier run may have left in its rings.
    if (!configuration.has("cdr/directory") || (isSs7 && !configuration.flag("useSua")))
        return nullptr;
    CdrFileSettings files;
    files.directory = configuration.path("cdr/directory");
    files.host = QSysInfo::machineHostName().toStdString();
    files.maxBytes = static_cast<std::uint64_t>(configuration.integer("cdr/size"));
    files.maxAge = std::chrono::seconds(configuration.integer("cdr/time"));
    const auto ringBytes = static_cast<std::size_t>(configuration.integer("cdr/buffer"));
    if (!isSs7)
        return std::make_unique<CdrWriter>(files, state.path(), ringBytes, alarms);
    files.aspId = static_cast<std::uint32_t>(configuration.integer("gateway/primary/aspId"));
    if (configuration.flag("useSip"))
        files.directory += "/ss7";
    QDir().mkpath(state.file("ss7"));
    return std::make_unique<CdrWriter>(files, state.file("ss7"), ringBytes, alarms, "ss7");
}

std::unique_ptr<DipService> makeDipService(const Configuration &configuration, Log &log, Alarms &alarms)
{
    Problems reportedAtLoad;
    const DipSettings settings = DipSettings::from(configuration, reportedAtLoad);
    return settings.servers.isEmpty() ? nullptr : std::make_unique<DipService>(settings, log, alarms);
}

std::unique_ptr<Ss7Server> makeSs7Server(const Configuration &configuration, Services &services)
{
    Problems reportedAtLoad;
    return configuration.flag("useSua")
               ? std::make_unique<Ss7Server>(Ss7Settings::from(configuration, reportedAtLoad), services)
               : nullptr;
}

} // namespace

Engine::Engine(const Configuration &configuration, Store &store, Fleet *fleet, const StateDirectory &state, Log &log,
               Alarms &alarms)
    : m_store(store),
      m_log(log),
      m_alarms(alarms),
      m_cdrWriter(makeCdrWriter(configuration, state, alarms, SignallingProtocol::Sip)),
      m_ss7CdrWriter(makeCdrWriter(configuration, state, alarms, SignallingProtocol::Ss7)),
      m_cdrSearch(m_cdrWriter ? std::make_unique<CdrSearch>(configuration.path("cdr/directory")) : nullptr),
      m_dipService(makeDipService(configuration, log, alarms)),
      m_services{
          store.snapshots(), log, alarms, m_statistics, m_cdrWriter.get(), m_ss7CdrWriter.get(), m_dipService.get(),
          &m_scriptEffects},
      m_events(m_services),
      m_files(configuration, store, fleet, log, alarms),
      m_quality(std::make_unique<QualityMonitor>(configuration, state.file("quality.sqlite"), store, alarms)),
      m_fleetMember(fleet ? std::make_unique<FleetMember>(*fleet, *m_quality, alarms) : nullptr),
      m_prober(std::make_unique<Prober>(configuration, alarms,
                                        [this](const auto &carriers) { m_quality->setUnreachable(carriers); })),
      m_sipSettings(sipSettings(configuration)),
      m_sip(configuration.flag("useSip") ? std::make_unique<SipServer>(m_sipSettings, m_services) : nullptr),
      m_ss7(makeSs7Server(configuration, m_services)),
      m_managed{configuration,
                store,
                m_services,
                m_sipSettings,
                m_ss7.get(),
                m_files,
                m_events,
                m_cdrSearch.get(),
                fleet,
                fleet ? &m_fleetMember->cdrs() : nullptr,
                *m_quality,
                [this] { return figures(); },
                [this](const QString &reason) { stop(reason); },
                [this] { sendHeartbeat(); }},
      m_management(configuration.has("management/port")
                       ? std::make_unique<ManagementServer>(m_managed, state.file("token"))
                       : nullptr),
      m_monitoring(std::make_unique<Monitoring>(configuration, m_managed.figures, alarms, log))
{
    for (CdrWriter *writer : cdrWriters())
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
    countFailedAttempts();
    m_ss7.reset();
    m_sip.reset();
    constexpr std::chrono::seconds patience(10);
    if (std::ranges::count_if(cdrWriters(), [&](CdrWriter *writer) { return !writer->finish(patience); }) > 0) {
        // The thread cannot be joined, and what it holds is safe in the rings for the next start.
        std::_Exit(0);
    }
}

void Engine::start()
{
    for (CdrWriter *writer : cdrWriters())
        writer->start();
    QStringList interfaces;
    if (m_sip) {
        m_sip->start();
        interfaces << QString("SIP on port %1").arg(m_sipSettings.port);
    }
    if (m_ss7) {
        m_ss7->start();
        interfaces << "SS7";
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
    addCounters(m_statistics, data.names()->carriers.names(), data.names()->customers.names(), figures);
    for (const Table *table : tables::all())
        figures.recordsByTable[table->noun.toStdString()] = data.count(*table);
    if (m_dipService)
        m_dipService->addTo(figures);
    figures.droppedDatagrams = m_sip ? m_sip->droppedDatagrams() : 0;
    figures.unsavedChanges = m_store.unsavedChanges();
    for (const CdrWriter *writer : cdrWriters()) {
        figures.lostCdrs += writer->lostLines();
        figures.waitingCdrBytes += writer->waitingBytes();
    }
    figures.lostLogLines = lostLogLines();
    return figures;
}

std::vector<CdrWriter *> Engine::cdrWriters() const
{
    std::vector writers{m_cdrWriter.get(), m_ss7CdrWriter.get()};
    std::erase(writers, nullptr);
    return writers;
}

std::uint64_t Engine::lostLogLines() const
{
    return m_log.lostLines() + (m_ss7 ? m_ss7->lostLogLines() : 0);
}

void Engine::stop(const QString &reason)
{
    service_manager::stopping();
    m_alarms.raise(Alarm::ExitingOnCommand, reason, {}, m_sip ? SignallingProtocol::Sip : SignallingProtocol::Ss7);
    QTimer::singleShot(0, this, [] { QCoreApplication::quit(); }); // After the alarm has reached its watchers.
}

void Engine::countFailedAttempts()
{
    const FailedAttempts::Batch batch = m_ss7 ? m_ss7->takeFailedAttempts() : FailedAttempts::Batch();
    if (batch.attempts.empty() && batch.lost == 0)
        return;
    const std::vector<std::string> names = m_store.data().names()->carriers.names();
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
    if (!m_fleetMember)
        return;
    QStringList linkStates;
    for (const auto &link : m_ss7 ? m_ss7->linksJson() : QJsonArray())
        linkStates << link.toObject().value("state").toString();
    linkStates.removeDuplicates();
    m_fleetMember->sendHeartbeat(figures(), linkStates);
}

void Engine::runPeriodicTasks()
{
    sendHeartbeat();
    countFailedAttempts();
    m_quality->advance(currentTime());
    m_store.snapshots().collect();
    m_rateIndexBuilder.check(currentTime());
    if (m_events.isWatched("stats"))
        m_events.broadcast("stats", statsJson(figures()));
    if (m_sip)
        m_sip->watchForOverload();
    m_alarms.clearQuiet(currentTime());
    for (CdrWriter *writer : cdrWriters())
        writer->watch();
    if (const std::uint64_t lost = lostLogLines(); lost > m_lostLogLines) {
        m_alarms.raiseRateLimited(Alarm::LogWriteFailed, {}, [&] {
            m_lostLogLines = lost;
            return QString("%1 lines lost since the start").arg(lost);
        });
    }
}

} // namespace slcr
