#include "engine/app/engine.h"

#include "common/values/version.h"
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

Engine::Engine(const Configuration &configuration, Dataset data, const StateDirectory &state, Log &log, Alarms &alarms)
    : m_log(log),
      m_alarms(alarms),
      m_data(std::move(data)),
      m_snapshots(std::make_shared<Snapshot>(m_data.snapshot())),
      m_cdrWriter(makeCdrWriter(configuration, state, alarms)),
      m_services{m_snapshots, log, alarms, m_statistics, m_cdrWriter.get()},
      m_sip(std::make_unique<SipServer>(sipSettings(configuration), m_services))
{
    connect(&m_housekeeping, &QTimer::timeout, this, [this] { keepHouse(); });
}

Engine::~Engine()
{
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
    m_housekeeping.start(std::chrono::milliseconds(500));
    m_alarms.raise(Alarm::Ready, QString("slcr %1 answers SIP on port %2, with %3 route codes")
                                     .arg(productVersion())
                                     .arg(m_sip->settings().port)
                                     .arg(m_data.count(tables::routeCode())));
}

void Engine::stop(const QString &reason)
{
    m_alarms.raise(Alarm::ExitingOnCommand, reason);
    QCoreApplication::quit();
}

void Engine::keepHouse()
{
    m_snapshots.collect();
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
