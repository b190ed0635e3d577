#pragma once

#include "common/files/problems.h"
#include "common/schema/field.h"
#include "common/settings/setting_path.h"

#include <QHash>
#include <QJsonObject>

namespace slcr {

class XmlFile;
struct Setting;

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

    bool has(SettingPath setting) const { return m_values.contains(setting.latin1()); }
    QString text(SettingPath setting) const { return valueText(value(setting)); }
    qint64 integer(SettingPath setting) const { return value(setting).toInteger(); }
    bool flag(SettingPath setting) const { return value(setting).toBool(); }
    QStringList list(SettingPath setting) const { return valueItems(value(setting)); }
    /// An absolute path, resolved against baseDir; empty if the setting is not there.
    QString path(SettingPath setting) const;
    /// An undefined value unsets it.
    void set(SettingPath setting, const QJsonValue &value) { m_values.insert(setting.latin1(), value); }
    Place placeOf(SettingPath setting) const { return {m_file, m_lines.value(setting.toString())}; }

    /// "sip/port" as the file spells it: "<main><sip><port>".
    static QString elementsOf(SettingPath setting);

private:
    QJsonValue value(SettingPath setting) const { return m_values.value(setting.latin1()); }
    void readSection(XmlFile &xml, const QString &prefix, Problems &problems);
    void readValue(XmlFile &xml, const Setting &setting, Problems &problems);

    QString m_file;
    QJsonObject m_values;
    QHash<QString, qint64> m_lines;
    bool m_readWhole = false;
};

} // namespace slcr
