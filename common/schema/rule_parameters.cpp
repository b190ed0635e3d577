#include "common/schema/rule_parameters.h"

#include "common/values/route_list.h"

#include <QRegularExpression>

namespace slcr {

QStringList parameterWords(const QString &parameters)
{
    static const QRegularExpression separator(R"(\s*[;,]\s*)");
    return parameters.split(separator, Qt::SkipEmptyParts);
}

QString nameInShare(const QString &share)
{
    return share.section(':', 0, 0).trimmed();
}

QStringList carriersInRule(const Record &rule)
{
    const bool hasShares = rule.text("strategy") == u"*load_distribution";
    if (!hasShares && rule.text("strategy") != u"*static")
        return {};
    QStringList carriers;
    for (const QString &word : parameterWords(rule.text("parameters"))) {
        const QString name = hasShares ? nameInShare(word) : word;
        if (isCarrierName(name.toStdString()))
            carriers << name;
    }
    return carriers;
}

} // namespace slcr
