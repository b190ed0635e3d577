#include "common/schema/record.h"

#include "common/schema/field.h"

#include <QJsonArray>

namespace slcr {

QString Record::text(const QString &key) const
{
    return valueText(value(key));
}

QStringList Record::list(const QString &key) const
{
    const QJsonValue found = value(key);
    if (!found.isArray())
        return found.isUndefined() ? QStringList() : QStringList(valueText(found));
    QStringList items;
    for (const auto &item : found.toArray())
        items << valueText(item);
    return items;
}

} // namespace slcr
