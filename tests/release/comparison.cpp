#include "tests/release/comparison.h"

#include "tests/support/console.h"

namespace slcr::test {

namespace {

/// A later release may explain more and warn of more. Any other list must keep its length.
bool mayGrow(const QString &path)
{
    return path.endsWith("/steps") || path.endsWith("/warnings");
}

QStringList itemsMissingInOrder(const QJsonArray &recorded, const QJsonArray &actual, const QString &path)
{
    QStringList found;
    auto next = actual.begin();
    for (const auto &item : recorded) {
        const auto match = std::find_if(next, actual.end(),
                                        [&](const QJsonValue &other) { return differences(item, other).isEmpty(); });
        if (match == actual.end())
            found << path + " lacks " + compactJson(item);
        else
            next = match + 1;
    }
    return found;
}

QStringList differencesOfLists(const QJsonArray &recorded, const QJsonArray &actual, const QString &path)
{
    if (mayGrow(path))
        return itemsMissingInOrder(recorded, actual, path);
    if (recorded.size() != actual.size())
        return {QString("%1 had %2 items, and is %3").arg(path, QString::number(recorded.size()), compactJson(actual))};
    QStringList found;
    for (qsizetype index = 0; index < recorded.size(); ++index)
        found << differences(recorded[index], actual[index], path + '/' + QString::number(index));
    return found;
}

} // namespace

QStringList differences(const QJsonValue &recorded, const QJsonValue &actual, const QString &path)
{
    if (recorded.isArray() && actual.isArray())
        return differencesOfLists(recorded.toArray(), actual.toArray(), path);
    if (recorded.isObject() && actual.isObject()) {
        QStringList found;
        for (const QString &key : recorded.toObject().keys())
            found << differences(recorded[key], actual[key], path + '/' + key);
        return found;
    }
    if (recorded == actual)
        return {};
    return {path + " was " + compactJson(recorded) + ", and is " +
            (actual.isUndefined() ? "missing" : compactJson(actual))};
}

} // namespace slcr::test
