#pragma once

#include <QJsonObject>
#include <QStringList>

// The lines by which switches find the engines that are up and answer SIP.
namespace slcr {

/// Records for a DNS zone: SRV over UDP and TCP, and each target's address.
QStringList srvRecordsOf(const std::vector<QJsonObject> &nodes, const QString &domain);
/// The list file of Kamailio's dispatcher module.
QStringList dispatcherListOf(const std::vector<QJsonObject> &nodes, qint64 set);

/// "address:port", with an IPv6 address in brackets; empty if the node has no such port.
QString endpointOf(const QJsonObject &node, const QString &portKey);

} // namespace slcr
