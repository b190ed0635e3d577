#pragma once

#include <QDateTime>
#include <QJsonValue>
#include <QMap>

namespace slcr::test {

/// Takes out of an answer what differs from run to run, and leaves a mark that says what kind of thing was there.
struct Mask {
    /// Times from then until now become `<time>`. Those that a sample holds are earlier, and stay.
    QDateTime since;
    /// Texts such as the site's path, by the name that takes their place.
    QMap<QString, QString> placeholders;
    /// Fields whose values become their type, such as `<number>`. Each is a key, `parent/key`, or a key's `start*`.
    QStringList varying = {};

    QJsonValue appliedTo(const QJsonValue &value, const QString &path = {}) const;
};

} // namespace slcr::test
