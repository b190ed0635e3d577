#pragma once

#include <QJsonObject>
#include <QStringList>

namespace slcr {

/// Values that Field::parse has checked, by field key. A field that is not set is absent.
class Record
{
public:
    Record() = default;
    explicit Record(QJsonObject values) : m_values(std::move(values)) {}

    bool has(const QString &key) const { return m_values.contains(key); }
    QJsonValue value(const QString &key) const { return m_values.value(key); }
    /// Any value as text; empty if it is not set.
    QString text(const QString &key) const;
    std::string bytes(const QString &key) const { return text(key).toStdString(); }
    qint64 integer(const QString &key, qint64 fallback = 0) const { return value(key).toInteger(fallback); }
    bool flag(const QString &key) const { return value(key).toBool(); }
    /// The items of a list, or a lone value as a list of one.
    QStringList list(const QString &key) const;

    /// An undefined value unsets the field.
    void set(const QString &key, const QJsonValue &value) { m_values.insert(key, value); }

    bool isEmpty() const { return m_values.isEmpty(); }
    const QJsonObject &json() const { return m_values; }
    bool operator==(const Record &other) const { return m_values == other.m_values; }

private:
    QJsonObject m_values;
};

} // namespace slcr
