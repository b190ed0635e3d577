#include "engine/app/engine.h"

#include "common/values/version.h"
#include "engine/management/management_server.h"
#include "engine/monitoring/monitoring.h"
#include "engine/monitoring/service_manager.h"
#include "engine/reporting/cdr_writer.h"
#include "engine/sip/sip_server.h"
#include "engine/tables/compile.h"

#include <QCoreApplication>
#include <QSysInfo>

namespace slcr {

namespace {

SipSettings sipSettings(const Configuration &configuration)
{
    SipSettings settings;
    for (const IpNetwork &host : networksFrom(configuration.list("sip/address")))
        settings.addresses.push_back(host.address);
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
                                         Alarms &alarms)
{
    if (!configuration.has("cdr/directory"))
        return nullptr;
    CdrFileSettings files;
    files.directory = configuration.path("cdr/directory");
    files.host = QSysInfo::machineHostName().toStdString();
    files.maxBytes = static_cast<std::uint64_t>(configuration.integer("cdr/size"));
    files.maxAge = std::chrono::seconds(configuration.integer("cdr/time"));
    return std::make_unique<CdrWriter>(files, state.path(),
                                       static_cast<std::size_t>(configuration.integer("cdr/buffer")), alarms);
}

} // namespace

Engine::Engine(const Configuration &configuration, Store &store, const StateDirectory &state, Log &log, Alarms &alarms)
    : m_store(store),
      m_log(log),
      m_alarms(alarms),
      m_cdrWriter(makeCdrWriter(configuration, state, alarms)),
      m_cdrSearch(m_cdrWriter ? std::make_unique<CdrSearch>(configuration.path("cdr/directory")) : nullptr),
      m_services{store.snapshots(), log, alarms, m_statistics, m_cdrWriter.get()},
      m_events(m_services),
      m_files(configuration, store, log, alarms),
      m_sip(std::make_unique<SipServer>(sipSettings(configuration), m_services)),
      m_managed{configuration,
                store,
                m_services,
                m_sip->settings(),
                m_files,
                m_events,
                m_cdrSearch.get(),
                [this] { return figures(); },
                [this](const QString &reason) { stop(reason); }},
      m_management(configuration.has("management/port")
                       ? std::make_unique<ManagementServer>(m_managed, state.file("token"))
                       : nullptr),
      m_monitoring(std::make_unique<Monitoring>(configuration, m_managed.figures, alarms, log))
{
    if (m_cdrWriter)
        m_cdrWriter->setObserver([this](std::string_view lines) { m_events.offerCdrs(lines); });
    store.setObserver([this](const QString &user, const QString &action) {
        m_events.broadcast("revisions", {{"revision", m_store.revision()}, {"user", user}, {"action", action}});
    });
    connect(&m_housekeeping, &QTimer::timeout, this, [this] { keepHouse(); });
}

Engine::~Engine()
{
    m_management.reset();
    m_monitoring.reset();
    m_sip.reset();
    constexpr std::chrono::seconds patience(10);
    if (m_cdrWriter && !m_cdrWriter->finish(patience)) {
        // The thread cannot be joined, and what it holds is safe in the rings for the next start.
        std::_Exit(0);
    }
}

void Engine::start()
{
    if (m_cdrWriter)
        m_cdrWriter->start();
    m_sip->start();
    m_housekeeping.start(std::chrono::seconds(1));
    m_files.reportConflicts();
    service_manager::ready();
    m_alarms.raise(Alarm::Ready, QString("slcr %1 answers SIP on port %2, with %3 route codes")
                                     .arg(productVersion())
                                     .arg(m_sip->settings().port)
                                     .arg(m_store.data().count(tables::routeCode())));
}

void Engine::reload()
{
    service_manager::reloading();
    m_files.reload("SIGHUP", [this](const std::function<Reply()> &outcome) {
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
    figures.unsavedChanges = m_store.unsavedChanges();
    figures.lostCdrs = m_cdrWriter ? m_cdrWriter->lostLines() : 0;
    figures.waitingCdrBytes = m_cdrWriter ? m_cdrWriter->waitingBytes() : 0;
    figures.lostLogLines = m_log.lostLines();
    return figures;
}

void Engine::stop(const QString &reason)
{
    service_manager::stopping();
    m_alarms.raise(Alarm::ExitingOnCommand, reason);
    QTimer::singleShot(0, this, [] { QCoreApplication::quit(); }); // After the alarm has reached its watchers.
}

void Engine::keepHouse()
{
    m_store.snapshots().collect();
    if (m_events.isWatched("stats"))
        m_events.broadcast("stats", statsJson(figures()));
    m_alarms.clearQuiet(currentTime());
    if (m_cdrWriter)
        m_cdrWriter->watch();
    if (const std::uint64_t lost = m_log.lostLines(); lost > m_lostLogLines) {
        m_alarms.raiseSparingly(Alarm::LogWriteFailed, {}, [&] {
            m_lostLogLines = lost;
            return QString("%1 lines lost since the start").arg(lost);
        });
    }
}

} // namespace slcr
