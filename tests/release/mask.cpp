#include "tests/release/mask.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace slcr::test {

namespace {

QJsonValue typeOf(const QJsonValue &value)
{
    static const QMap<QJsonValue::Type, QString> names{
        {QJsonValue::Null, "<null>"},     {QJsonValue::Bool, "<bool>"},   {QJsonValue::Double, "<number>"},
        {QJsonValue::String, "<string>"}, {QJsonValue::Array, "<array>"}, {QJsonValue::Object, "<object>"}};
    return names[value.type()];
}

bool namesField(const QString &pattern, const QString &path)
{
    return pattern.endsWith('*') ? path.contains('/' + pattern.chopped(1)) : path.endsWith('/' + pattern);
}

QString withoutTimesSince(const QDateTime &since, QString text)
{
    static const QRegularExpression time(R"((\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?Z)");
    const QString original = text;
    for (const QRegularExpressionMatch &match : time.globalMatch(original)) {
        const QDateTime moment = QDateTime::fromString(match.captured(1) + 'Z', Qt::ISODate);
        if (moment.toSecsSinceEpoch() >= since.toSecsSinceEpoch() && moment <= QDateTime::currentDateTimeUtc())
            text.replace(match.captured(), "<time>");
    }
    return text;
}

} // namespace

QJsonValue Mask::appliedTo(const QJsonValue &value, const QString &path) const
{
    if (std::ranges::any_of(varying, [&](const QString &pattern) { return namesField(pattern, path); }))
        return typeOf(value);
    if (value.isObject()) {
        QJsonObject masked;
        for (const QString &key : value.toObject().keys())
            masked[key] = appliedTo(value[key], path + '/' + key);
        return masked;
    }
    if (value.isArray()) {
        QJsonArray masked;
        for (const auto &item : value.toArray())
            masked << appliedTo(item, path);
        return masked;
    }
    if (!value.isString())
        return value;
    QString text = withoutTimesSince(since, value.toString());
    for (const auto &[name, meaning] : placeholders.asKeyValueRange())
        text.replace(QRegularExpression(QRegularExpression::escape(meaning) + "\\b"), name);
    return text;
}

} // namespace slcr::test
