#include "common/settings/configuration.h"

#include "common/files/xml_file.h"
#include "common/settings/settings.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace slcr {

namespace {

const Setting *findSetting(const QString &path)
{
    const auto found =
        std::ranges::find_if(allSettings(), [&](const Setting &setting) { return setting.path.latin1() == path; });
    return found == allSettings().end() ? nullptr : &*found;
}

/// The settings and sections directly below `prefix`.
QStringList childNames(const QString &prefix)
{
    QStringList names;
    for (const Setting &setting : allSettings()) {
        if (const QString path = setting.path.toString(); path.startsWith(prefix))
            names << path.mid(prefix.size()).section('/', 0, 0);
    }
    names.removeDuplicates();
    return names;
}

QString elementsOfPath(QString path)
{
    return "<main><" + path.replace('/', "><") + '>';
}

} // namespace

Configuration::Configuration()
{
    for (const Setting &setting : allSettings())
        set(setting.path, setting.field.defaultValue());
}

Configuration Configuration::read(const QString &file, Problems &problems)
{
    Configuration configuration;
    configuration.m_file = QFileInfo(file).absoluteFilePath();
    XmlFile xml(configuration.m_file, problems);
    configuration.readSection(xml, "", problems);
    configuration.m_readWhole = !xml.hasFailed();
    for (const Setting &setting : allSettings()) {
        const bool comesFromFleet = configuration.has("fleet/database") && setting.path != "baseDir";
        if (configuration.m_readWhole && setting.field.isRequired && !configuration.has(setting.path) &&
            !comesFromFleet) {
            problems.error(
                configuration.placeOf(setting.path),
                QString("%1 is missing; expected %2").arg(elementsOf(setting.path), setting.field.expectation()));
        }
    }
    return configuration;
}

// <main> only groups: what may stand inside it may stand beside it.
void Configuration::readSection(XmlFile &xml, const QString &prefix, Problems &problems)
{
    const QStringList known = childNames(prefix) + QStringList(prefix.isEmpty() ? 1 : 0, "main");
    while (xml.nextChild()) {
        const auto name = std::ranges::find_if(known, [&](const QString &candidate) {
            return xml.is(candidate) || (candidate == u"tierDir" && xml.is(u"tiersDir"));
        });
        if (name == known.end())
            xml.skipUnknown(known);
        else if (const Setting *setting = findSetting(prefix + *name))
            readValue(xml, *setting, problems);
        else
            readSection(xml, *name == u"main" ? prefix : prefix + *name + '/', problems);
    }
}

void Configuration::readValue(XmlFile &xml, const Setting &setting, Problems &problems)
{
    const Place place = xml.place();
    const QString path = setting.path.toString();
    const QString section = path.section('/', 0, -2);
    const QJsonValue given = xml.value(setting.field, section.isEmpty() ? "<main>" : elementsOfPath(section));
    if (given.isUndefined())
        return;
    if (m_lines.contains(path) && value(setting.path) != given) {
        problems.error(place, QString("%1 has another value on line %2; expected it once")
                                  .arg(elementsOf(setting.path))
                                  .arg(m_lines.value(path)));
    }
    set(setting.path, given);
    m_lines.insert(path, place.line);
}

QString Configuration::path(SettingPath setting) const
{
    if (!has(setting))
        return {};
    const QDir start(setting == "baseDir" ? QFileInfo(m_file).absolutePath() : path("baseDir"));
    return QDir::cleanPath(start.absoluteFilePath(text(setting)));
}

QString Configuration::elementsOf(SettingPath setting)
{
    return elementsOfPath(setting.toString());
}

} // namespace slcr
