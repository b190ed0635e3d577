#pragma once

#include <QJsonValue>
#include <QStringList>

namespace slcr::test {

/// A line for each recorded field that is missing or has another value. Fields that were not recorded are allowed.
QStringList differences(const QJsonValue &recorded, const QJsonValue &actual, const QString &path = {});

} // namespace slcr::test
