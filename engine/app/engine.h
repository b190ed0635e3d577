#pragma once

#include "engine/app/protocols.h"
#include "engine/calls/search/cdr_search.h"
#include "engine/data/journal/state_directory.h"
#include "engine/management/events.h"
#include "engine/management/file_jobs.h"
#include "engine/rates/views/rate_index_builder.h"
#include "engine/signalling/core/script_effect_runner.h"

#include <QTimer>

namespace slcr {

class DipService;
class FleetMember;
class ManagementServer;
class Monitoring;
class Prober;

/// The running engine: wires the parts together, and starts and stops them in order.
class Engine : public QObject
{
public:
    /// Opens the ports and the CDR files, and throws a Refusal if it cannot.
    Engine(const Configuration &configuration, Store &store, Fleet *fleet, const StateDirectory &state, Log &log,
           Alarms &alarms);
    ~Engine() override;

    void start();
    void reload();
    /// Ends the event loop.
    void stop(const QString &reason);

private:
    EngineFigures figures() const;
    /// Fills m_cdrWriters.
    ByProtocol<CdrWriter *> openCdrWriters(const Configuration &configuration, const StateDirectory &state);
    SignallingStatus signallingStatus() const;
    void setDraining(bool draining);
    std::uint64_t lostLogLines() const;
    void countFailedAttempts(SignallingServer &server);
    void runPeriodicTasks();
    void sendHeartbeat();

    Timestamp m_startedAt = currentTime();
    Store &m_store;
    Log &m_log;
    Alarms &m_alarms;
    SignallingProtocol m_firstProtocol; ///< Whose digit the alarm of a stop has.
    Statistics m_statistics;
    std::vector<std::unique_ptr<CdrWriter>> m_cdrWriters;
    std::unique_ptr<CdrSearch> m_cdrSearch;
    std::unique_ptr<DipService> m_dipService;
    ScriptEffectRunner m_scriptEffects{m_store.snapshots(), m_log, m_alarms};
    Services m_services;
    Events m_events;
    FileJobs m_files;
    std::unique_ptr<QualityMonitor> m_quality;
    std::unique_ptr<FleetMember> m_fleetMember;
    std::unique_ptr<Prober> m_prober;
    RateIndexBuilder m_rateIndexBuilder{m_store};
    SipSettings m_sipSettings;
    std::vector<std::unique_ptr<SignallingServer>> m_servers;
    ManagedEngine m_managed;
    std::unique_ptr<ManagementServer> m_management;
    std::unique_ptr<Monitoring> m_monitoring;
    QTimer m_periodicTimer;
    std::uint64_t m_lostLogLines = 0;
    std::size_t m_conflicts = 0;
};

} // namespace slcr
