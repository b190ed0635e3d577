#pragma once

#include "common/settings/configuration.h"
#include "engine/monitoring/alarms.h"
#include "engine/monitoring/figures.h"

namespace slcr {

class AlarmTraps;
class HttpServer;

/// Metrics and a health check over HTTP, and alarms as SNMP traps; each only if it is configured.
/// It lives on the main thread, and calls `figures` only there.
class Monitoring
{
public:
    /// Throws a Refusal if the HTTP port cannot be used.
    Monitoring(const Configuration &configuration, std::function<EngineFigures()> figures, Alarms &alarms, Log &log);
    /// Sends the traps that still wait.
    ~Monitoring();
    Q_DISABLE_COPY_MOVE(Monitoring)

private:
    std::unique_ptr<HttpServer> m_http;
    std::unique_ptr<AlarmTraps> m_traps;
};

} // namespace slcr
