#pragma once

#include "common/settings/configuration.h"
#include "engine/serving/lane.h"
#include "engine/store/state_directory.h"
#include "engine/tables/dataset.h"

#include <QTimer>

namespace slcr {

class SipServer;

/// The running engine: wires the parts together, and starts and stops them in order.
class Engine : public QObject
{
public:
    /// Opens the ports and the CDR files, and throws a Refusal if it cannot.
    Engine(const Configuration &configuration, Dataset data, const StateDirectory &state, Log &log, Alarms &alarms);
    ~Engine() override;

    void start();
    /// Ends the event loop.
    void stop(const QString &reason);

private:
    void keepHouse();

    Log &m_log;
    Alarms &m_alarms;
    Dataset m_data;
    Published<Snapshot> m_snapshots;
    Statistics m_statistics;
    std::unique_ptr<CdrWriter> m_cdrWriter;
    Services m_services;
    std::unique_ptr<SipServer> m_sip;
    QTimer m_housekeeping;
    std::uint64_t m_lostLogLines = 0;
};

} // namespace slcr
