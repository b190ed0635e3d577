#pragma once

#include <QJsonObject>

namespace slcr::test {

/// `request` is a method and a path. The answer has the status and the content type; then the body, or for metrics
/// each family's type and each series' value.
QJsonObject askOverHttp(quint16 port, const QString &request);

} // namespace slcr::test
