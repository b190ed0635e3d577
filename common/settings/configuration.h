#pragma once

#include "common/files/problems.h"
#include "common/schema/record.h"

#include <QHash>

namespace slcr {

class XmlFile;

constexpr const char *defaultConfigurationFile = "/etc/opt/slcr/slnpConfig.xml";

/// The main configuration file. Settings are asked for by path, such as "sip/port", and have their defaults.
class Configuration
{
public:
    /// Only the defaults.
    Configuration();
    static Configuration read(const QString &file, Problems &problems);

    const QString &file() const { return m_file; }
    /// False if the file was missing or not XML, so that nothing follows from a setting's absence.
    bool wasReadWhole() const { return m_readWhole; }

    bool has(const QString &setting) const { return m_values.has(declared(setting)); }
    QString text(const QString &setting) const { return m_values.text(declared(setting)); }
    qint64 integer(const QString &setting) const { return m_values.integer(declared(setting)); }
    bool flag(const QString &setting) const { return m_values.flag(declared(setting)); }
    QStringList list(const QString &setting) const { return m_values.list(declared(setting)); }
    /// An absolute path, resolved against baseDir; empty if the setting is not there.
    QString path(const QString &setting) const;
    /// An undefined value unsets it.
    void set(const QString &setting, const QJsonValue &value) { m_values.set(declared(setting), value); }
    Place placeOf(const QString &setting) const { return {m_file, m_lines.value(declared(setting))}; }

    /// "sip/port" as the file spells it: "<main><sip><port>".
    static QString elementsOf(const QString &setting);

private:
    static const QString &declared(const QString &setting);
    void readSection(XmlFile &xml, const QString &prefix, Problems &problems);
    void readValue(XmlFile &xml, const QString &setting, Problems &problems);

    QString m_file;
    Record m_values;
    QHash<QString, qint64> m_lines;
    bool m_readWhole = false;
};

} // namespace slcr
