#pragma once

#include "common/schema/field.h"

#include <QJsonObject>
#include <QStringList>

#include <initializer_list>
#include <string>

namespace slcr {

/// Values that Field::parse has checked, by field key. A field that is not set is absent.
class Record
{
public:
    struct Entry {
        FieldKey key;
        QJsonValue value;
    };

    Record() = default;
    explicit Record(std::initializer_list<Entry> entries);
    explicit Record(QJsonObject values) : m_values(std::move(values)) {}

    bool has(FieldKey key) const { return m_values.contains(key.latin1()); }
    QJsonValue value(FieldKey key) const { return m_values.value(key.latin1()); }
    /// Any value as text; empty if it is not set.
    QString text(FieldKey key) const { return valueText(value(key)); }
    std::string bytes(FieldKey key) const { return text(key).toStdString(); }
    qint64 integer(FieldKey key, qint64 fallback = 0) const { return value(key).toInteger(fallback); }
    bool flag(FieldKey key) const { return value(key).toBool(); }
    /// The items of a list, or a lone value as a list of one.
    QStringList list(FieldKey key) const { return valueItems(value(key)); }

    /// An undefined value unsets the field.
    void set(FieldKey key, const QJsonValue &value) { m_values.insert(key.latin1(), value); }

    bool isEmpty() const { return m_values.isEmpty(); }
    const QJsonObject &json() const { return m_values; }
    bool operator==(const Record &other) const { return m_values == other.m_values; }

private:
    QJsonObject m_values;
};

} // namespace slcr
