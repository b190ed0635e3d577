#include "engine/signalling/probes/probe_alarms.h"

#include <QStringList>

#include <utility>

namespace slcr {

namespace {

QString failureText(const GatewayHealth &health, const GatewayHealth::Key &gateway)
{
    return QString("at %1 failed %2 probes in a row; the last: %3")
        .arg(toQString(gateway.second), QString::number(health.thresholds().failures), health.lastFaultOf(gateway));
}

QString unreachableText(const GatewayHealth &health, const std::string &carrier)
{
    QStringList failures;
    for (const std::string &gateway : health.carriers().at(carrier))
        failures << failureText(health, {carrier, gateway});
    QString text = "carrier " + toQString(carrier) + ' ' + failures.join(", and ");
    if (health.failingWithNoneAnswering() > 0)
        text += ". No probe is answered, so a call that has no other carrier still gets it";
    return text;
}

} // namespace

void ProbeAlarms::update(const GatewayHealth &health, const ProbeFindings &findings)
{
    std::set<Raised> stale = std::exchange(m_open, {});
    const auto holdOpen = [&](Alarm alarm, const QString &subject, const auto &detail) {
        m_open.emplace(alarm, subject);
        if (stale.erase({alarm, subject}) == 0)
            m_alarms.raise(alarm, detail(), subject);
    };
    for (const GatewayHealth::Key &gateway : findings.downGateways) {
        holdOpen(Alarm::CarrierGatewayDown, toQString(gateway.first + '/' + gateway.second),
                 [&] { return QString("carrier " + toQString(gateway.first) + ' ' + failureText(health, gateway)); });
    }
    for (const std::string &carrier : findings.unreachable)
        holdOpen(Alarm::CarrierUnreachable, toQString(carrier), [&] { return unreachableText(health, carrier); });
    // A lone gateway's own alarm says all that is known.
    if (const std::size_t failing = health.failingWithNoneAnswering(); failing > 1 && !findings.unreachable.empty()) {
        holdOpen(Alarm::AllProbesFailing, {}, [&] {
            return QString("none of %1 gateways answers, so a call that would have no carrier still gets its own")
                .arg(failing);
        });
    }
    for (const auto &[alarm, subject] : stale)
        m_alarms.clear(alarm, subject);
}

} // namespace slcr
