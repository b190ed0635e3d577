#include "engine/monitoring/monitoring.h"

#include "engine/monitoring/alarm_traps.h"
#include "engine/monitoring/http_server.h"
#include "engine/monitoring/metrics.h"

namespace slcr {

namespace {

HttpServer::Pages monitoringPages(std::function<EngineFigures()> figures, const Alarms &alarms)
{
    const auto metrics = [figures, &alarms] {
        return HttpReply{"200 OK", QByteArray::fromStdString(metricsText(figures(), alarms.records())),
                         metricsContentType};
    };
    const auto health = [figures = std::move(figures)] {
        return figures().isDraining ? HttpReply{"503 Service Unavailable", "draining\n"} : HttpReply{"200 OK", "ok\n"};
    };
    return {{"/metrics", metrics}, {"/health", health}};
}

} // namespace

Monitoring::Monitoring(const Configuration &configuration, std::function<EngineFigures()> figures, Alarms &alarms,
                       Log &log)
{
    if (configuration.has("http/port")) {
        m_http = std::make_unique<HttpServer>(configuration.text("http/address"),
                                              static_cast<quint16>(configuration.integer("http/port")),
                                              monitoringPages(std::move(figures), alarms), log);
    }
    if (const QStringList targets = configuration.list("snmp/targets"); !targets.isEmpty())
        m_traps = std::make_unique<AlarmTraps>(targets, configuration.text("snmp/community"), alarms, log);
}

Monitoring::~Monitoring() = default;

} // namespace slcr
