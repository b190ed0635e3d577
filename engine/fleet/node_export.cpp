#include "engine/fleet/node_export.h"

#include "common/schema/qt_strings.h"
#include "common/values/ip_address.h"

namespace slcr {

namespace {

bool takesSipQueries(const QJsonObject &node)
{
    return node["state"] == "up" && node["sip-port"].toInt() != 0;
}

} // namespace

QStringList srvRecordsOf(const std::vector<QJsonObject> &nodes, const QString &domain)
{
    const QString suffix = domain.isEmpty() ? "" : '.' + domain + (domain.endsWith('.') ? "" : ".");
    QStringList lines;
    for (const QJsonObject &node : nodes) {
        if (!takesSipQueries(node))
            continue;
        const QString target = node["name"].toString().replace('_', '-') + suffix;
        const QString address = node["address"].toString();
        for (const char *transport : {"udp", "tcp"})
            lines << QString("_sip._%1%2 30 IN SRV 10 10 %3 %4")
                         .arg(transport, suffix, QString::number(node["sip-port"].toInt()), target);
        lines << QString("%1 30 IN %2 %3").arg(target, address.contains(':') ? "AAAA" : "A", address);
    }
    return lines;
}

QStringList dispatcherListOf(const std::vector<QJsonObject> &nodes, qint64 set)
{
    QStringList lines;
    for (const QJsonObject &node : nodes) {
        if (takesSipQueries(node))
            lines << QString("%1 sip:%2 0 0 duid=%3")
                         .arg(QString::number(set), endpointOf(node, "sip-port"), node["name"].toString());
    }
    return lines;
}

QString endpointOf(const QJsonObject &node, const QString &portKey)
{
    const auto address = IpAddress::parse(node["address"].toString().toStdString());
    const auto port = static_cast<std::uint16_t>(node[portKey].toInt());
    return address && port != 0 ? toQString(Endpoint{*address, port}.toString()) : "";
}

} // namespace slcr
