#include "engine/app/fleet_member.h"

#include "common/values/version.h"
#include "engine/app/protocols.h"

#include <cmath>

namespace slcr {

FleetMember::FleetMember(Fleet &fleet, QualityMonitor &quality, Alarms &alarms)
    : m_fleet(fleet), m_cdrs(fleet.member().settings), m_quality(fleet.member().settings, quality)
{
    const Configuration &configuration = fleet.member().configuration;
    if (configuration.has("cdr/directory"))
        m_shipper = std::make_unique<CdrShipper>(fleet.member().settings, configuration.path("cdr/directory"),
                                                 std::chrono::days(configuration.integer("fleet/cdrDays")), alarms);
}

void FleetMember::sendHeartbeat(const EngineFigures &figures, const QJsonArray &links)
{
    const Configuration &configuration = m_fleet.member().configuration;
    const auto now = std::chrono::steady_clock::now();
    const double seconds = std::max(0.1, std::chrono::duration<double>(now - std::exchange(m_lastBeat, now)).count());
    const std::uint64_t queries = figures.queries();
    const std::clock_t processorTime = std::clock();
    const auto usedTicks = static_cast<double>(processorTime - std::exchange(m_lastProcessorTime, processorTime));
    QJsonArray services;
    for (const ProtocolSetup &setup : protocolsOf(configuration))
        services << spellingOf(setup.protocol);
    QStringList linkStates;
    for (const auto &link : links)
        linkStates << link.toObject().value("state").toString();
    linkStates.removeDuplicates();
    m_fleet.nodeRegistry().report({
        {"state", figures.isDraining ? "draining" : "up"},
        {"version", productVersion()},
        {"started", toQString(isoTime(figures.startedAt))},
        {"revision", static_cast<qint64>(figures.revision)},
        {"services", services},
        {"sip-port", configuration.flag("useSip") ? configuration.integer("sip/port") : 0},
        {"management-port", configuration.integer("management/port")},
        {"ss7", QJsonArray::fromStringList(linkStates)},
        {"queries", static_cast<qint64>(queries)},
        {"queries-per-second",
         std::round(static_cast<double>(queries - std::exchange(m_lastQueries, queries)) / seconds)},
        {"cpu", std::round(100 * usedTicks / CLOCKS_PER_SEC / seconds)},
        {"unshipped", static_cast<qint64>(m_shipper ? m_shipper->unshippedBytes() : 0)},
    });
}

} // namespace slcr
